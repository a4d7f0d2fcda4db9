import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { MATH_STYLES } from '../../site/body/math.ts';
import { appReady, needsBrowser } from '../support/browser.ts';
import { BASE, blogFiles, FAILED_LOAD, follow, heading, isSameDocument, link, press, servedSite } from './fixture.ts';

const scrolledTo = (page, y) => page.waitForFunction((y) => Math.abs(scrollY - y) < 2, y);
const atTop = (page, id, top = 24) =>
  page.waitForFunction(
    ([id, top]) => Math.abs(document.getElementById(id)?.getBoundingClientRect().top - top) < 3,
    [id, top],
  );
/** Gzipped, in bytes. */
const MOST_SCRIPT = { react: 100_000, preact: 45_000 };
const UNDER_CONTENTS = 48;
const chunkOf = (id) => `api/v1/en/posts/${id}.json`;

function navigationTests(runtime) {
  const stage = servedSite(() => blogFiles({ runtime }));

  test('a post stays within its budget of script', () => {
    const { site } = stage;
    const scripts = [...site.read('guide/index.html').matchAll(/"\/blog\/(_assets\/[^"]+\.js)"/g)];
    const bytes = scripts.reduce((sum, [, path]) => sum + gzipSync(site.read(path)).length, 0);
    assert.ok(bytes > 20_000 && bytes <= MOST_SCRIPT[runtime], `${bytes} bytes`);
  });

  test('the app is the entry script itself, and asks to be compiled while it downloads', () => {
    const { site } = stage;
    const script = site.read(/type="module"[^>]* src="\/blog\/([^"]+)"/.exec(site.read('guide/index.html'))[1]);
    assert.ok(script.length > 50_000 && script.startsWith('//# allFunctionsCalledOnLoad\n'), script.slice(0, 200));
    assert.doesNotMatch(site.read('guide/index.html'), /modulepreload/);
  });

  test('a navigation needs one request and a revisit none, also from a body', async (t) => {
    const page = await stage.open(t, 'guide/');
    await follow(page, 'the second note', 'Note 2');
    await follow(page, 'notes');
    await follow(page, 'Archive');
    await follow(page, 'March 2024 1', 'March 2024');
    await follow(page, 'The guide');
    await page.getByText('A quotation.').waitFor();
    await follow(page, 'the second note', 'Note 2');
    await page.goBack();
    await heading(page, 'The guide');
    await page.click('.language-menu summary');
    await follow(page, '한국어', '안내서');
    assert.deepEqual(stage.requests().map(decodeURIComponent), [
      chunkOf('note-2'),
      'api/v1/en/tags/notes/latest.json',
      'api/v1/en/archive.json',
      'api/v1/en/archive/2024-03.json',
      'api/v1/ko/posts/안내.json',
    ]);
    assert.ok(await isSameDocument(page));
  });

  test('back, forward and reload restore the scroll position', async (t) => {
    const page = await stage.open(t, 'guide/');
    await page.evaluate(() => scrollTo(0, 1500));
    await follow(page, 'the second note', 'Note 2');
    await scrolledTo(page, 0);
    await page.evaluate(() => scrollTo(0, 700));
    await page.goBack();
    await scrolledTo(page, 1500);
    await page.goForward();
    await scrolledTo(page, 700);
    await page.reload();
    await appReady(page);
    await scrolledTo(page, 700);
    await page.goBack();
    await heading(page, 'The guide');
    await scrolledTo(page, 1500);
  });

  test('back finds the place that the contents led to', async (t) => {
    const page = await stage.open(t, 'guide/', { viewport: { width: 360, height: 640 } });
    await page.click('.post-contents summary');
    await page.locator('.post-contents a', { hasText: 'Root' }).click();
    await atTop(page, 'root', UNDER_CONTENTS);
    await follow(page, 'the second note', 'Note 2');
    await page.goBack();
    await heading(page, 'The guide');
    await atTop(page, 'root', UNDER_CONTENTS);
  });

  test('#links land on their heading, within a page and across pages', async (t) => {
    const page = await stage.open(t, 'guide/');
    await page.evaluate(() => scrollTo(0, 300));
    await press(page, 'a later part');
    await atTop(page, '제목');
    await page.goBack();
    await scrolledTo(page, 300);
    await page.goForward();
    await atTop(page, '제목');
    await press(page, 'part of another post');
    await atTop(page, 'landing');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'landing');
    assert.ok(await isSameDocument(page));
  });

  test('focus moves to the new page, and its title is announced', async (t) => {
    const page = await stage.open(t, '');
    await page.keyboard.press('Tab');
    assert.equal(await page.textContent(':focus'), 'Skip to content');
    await link(page, 'About').press('Enter');
    await heading(page, 'About');
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'h1');
    assert.equal(await page.textContent('[aria-live]'), 'About · Field Notes');
    assert.equal(await link(page, 'About').getAttribute('aria-current'), 'page');
  });

  test('modified clicks, downloads, files, feeds and outside links are left to the browser', async (t) => {
    const page = await stage.open(t, 'guide/');
    const taken = (name, init = {}) =>
      link(page, name).evaluate((element, init) => {
        let prevented;
        addEventListener('click', (event) => ((prevented = event.defaultPrevented), event.preventDefault()), {
          once: true,
        });
        element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
        return prevented;
      }, init);
    for (const name of ['a file', 'elsewhere', 'new tab', 'save', 'Feed']) assert.equal(await taken(name), false, name);
    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button']) {
      assert.equal(await taken('About', { [key]: 1 }), false, key);
    }
    assert.equal(await taken('About'), true);
  });

  test('a chunk is prefetched on hover, focus and touch, once', async (t) => {
    const page = await stage.open(t, '');
    const triggers = {
      guide: () => link(page, 'The guide').hover(),
      about: () => link(page, 'About').focus(),
      target: () => link(page, 'Target').dispatchEvent('touchstart'),
    };
    for (const [id, trigger] of Object.entries(triggers)) {
      await Promise.all([page.waitForResponse(`**/${chunkOf(id)}`), trigger()]);
    }
    await link(page, 'The guide').click();
    await heading(page, 'The guide');
    assert.deepEqual(stage.requests().sort(), [...Object.keys(triggers).map(chunkOf), MATH_STYLES].sort());
  });

  test('nothing is prefetched under Save-Data', async (t) => {
    const page = await stage.open(t, '');
    await page.evaluate(() => Object.defineProperty(navigator, 'connection', { value: { saveData: true } }));
    await link(page, 'About').focus();
    await link(page, 'Target').dispatchEvent('touchstart');
    await follow(page, 'The guide');
    assert.deepEqual(stage.requests(), [chunkOf('guide'), MATH_STYLES]);
  });

  test('the old page stays with a progress line, and the last click wins', async (t) => {
    const page = await stage.open(t, '');
    const release = stage.hold(chunkOf('guide'));
    await press(page, 'The guide');
    await page.locator('.site-progress').waitFor();
    assert.deepEqual([await page.textContent('h1'), page.url()], ['Field Notes', stage.host.url]);
    await follow(page, 'About');
    await Promise.all([page.waitForEvent('requestfinished', (request) => request.url().includes('guide')), release()]);
    await follow(page, 'Tags');
    assert.equal(await page.locator('.site-progress').count(), 0);
    await page.goBack();
    await heading(page, 'About');
    await page.goBack();
    await heading(page, 'Field Notes');
  });

  const FAILURES = {
    'a server error': (response) => response.writeHead(503).end(),
    HTML: (response) => response.end('<!doctype html><p>Sign in'),
    'another shape': (response) => response.end('{"version":2}'),
  };
  for (const [what, fail] of Object.entries(FAILURES)) {
    test(`after ${what} it retries once past the cache, then loads the page`, async (t) => {
      const page = await stage.open(t, '', { allow: [FAILED_LOAD] });
      const asked = [];
      stage.host.intercept = (request, response) => {
        if (!request.url.endsWith('.json')) return false;
        asked.push(request.headers['cache-control']);
        return (asked.length === 1 || request.url.includes('about')) && fail(response);
      };
      await follow(page, 'The guide');
      assert.ok(await isSameDocument(page));
      await follow(page, 'About');
      assert.ok(!(await isSameDocument(page)));
      assert.deepEqual(asked, [undefined, 'no-cache', undefined, 'no-cache']);
    });
  }

  test('a page that has no chunk, or wants no scripts, is loaded in the ordinary way', async (t) => {
    const page = await stage.open(t, 'guide/', { allow: [FAILED_LOAD] });
    await follow(page, 'a static page', 'Static');
    await page.goBack();
    await appReady(page);
    await follow(page, 'Previous Plain', 'Plain');
    assert.equal(await page.locator('script[src]').count(), 0);
  });

  test('a tab left open over a deploy loads the page whose script or chunk it cannot use', async (t) => {
    const page = await stage.open(t, '', { allow: [FAILED_LOAD, /TypeError/] });
    let deployed = true;
    stage.host.intercept = (request, response) => {
      if (request.url === `${BASE}search/`) deployed = false;
      if (request.url.includes('about.json')) return response.end('{"title":"","html":"","tags":[],"toc":[]}');
      return deployed && request.url.endsWith('.js') && response.writeHead(404).end();
    };
    await follow(page, 'Search');
    await appReady(page);
    assert.ok(!(await isSameDocument(page)));
    await follow(page, 'About');
  });

  test('a reader who was long away gets fresh chunks', async (t) => {
    const page = await stage.open(t, '');
    await follow(page, 'About');
    await page.evaluate(() => {
      const later = Date.now() + 3_600_000;
      Date.now = () => later;
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await follow(page, 'Field Notes');
    assert.deepEqual(stage.requests(), [chunkOf('about'), 'api/v1/en/list/latest.json']);
  });

  test("a post's scripts run once on each visit, in order", async (t) => {
    const page = await stage.open(t, 'scripted/');
    for (let visits = 0; visits < 2; visits += 1) {
      await follow(page, 'Field Notes');
      await follow(page, 'Scripted');
      await page.locator('#log', { hasText: 'loaded' }).waitFor();
      assert.equal(await page.textContent('#log'), 'external inline loaded');
      await page.waitForSelector('.prose #written[title=module]');
      assert.equal(await page.locator('#written').count(), 1);
    }
    assert.ok(await isSameDocument(page));
  });

  test('a script that cannot run twice in one document gets a new one', async (t) => {
    const page = await stage.open(t, 'declares/');
    await follow(page, 'Field Notes');
    await press(page, 'Declares');
    await page.locator('#log', { hasText: /^ran$/ }).waitFor();
  });

  test('changed chunks are fetched again and shown in place', async (t) => {
    const page = await stage.open(t, 'target/');
    await page.evaluate(() => scrollTo(0, 900));
    const edited = stage.site.chunk('en/posts/target');
    stage.host.intercept = (request, response) =>
      response.end(JSON.stringify({ ...edited, title: 'Edited', html: `${edited.html}<h2 id="new">New</h2>` }));
    const send = (detail) =>
      page.evaluate(
        (detail) => dispatchEvent(new CustomEvent('shardpress:changed', { detail, cancelable: true })),
        detail,
      );
    assert.equal(await send(['en/posts/target', 'en/posts/never-opened']), false);
    await page.locator('#new .heading-link').waitFor({ state: 'attached' });
    assert.equal(await page.title(), 'Edited · Field Notes');
    assert.equal(await page.evaluate(() => scrollY), 900);
    assert.deepEqual(stage.requests(), [chunkOf('target')]);
    assert.equal(await send(['index']), true);
  });
}

for (const runtime of Object.keys(MOST_SCRIPT)) {
  describe(`navigation under ${runtime}`, needsBrowser, () => navigationTests(runtime));
}
