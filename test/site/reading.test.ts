import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { needsBrowser } from '../support/browser.ts';
import { BASE, blogFiles, FAILED_LOAD, follow, heading, link, servedSite } from './fixture.ts';

const style = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), name);
const isDark = async (page) => (await style(page, 'body', 'background-color')) !== 'rgb(255, 255, 255)';

describe('reading', needsBrowser, () => {
  const stage = servedSite(blogFiles);

  test('the theme follows the system, and a choice holds from the first paint', async (t) => {
    const page = await stage.open(t, '', { colorScheme: 'dark', allow: [FAILED_LOAD] });
    assert.ok(await isDark(page));
    await page.click('.theme-switch');
    assert.ok(!(await isDark(page)));
    const other = await page.context().newPage();
    await other.route('**/*.js', (route) => route.abort());
    await other.goto(`${stage.host.url}about/`);
    assert.ok(!(await isDark(other)));
    await page.click('.theme-switch');
    assert.ok(await isDark(page));
    await page.emulateMedia({ colorScheme: 'light' });
    assert.ok(!(await isDark(page)));
  });

  test('a long post has contents: open beside it, or folded above it', async (t) => {
    const page = await stage.open(t, 'guide/', { viewport: { width: 1400, height: 800 } });
    const entries = page.locator('.post-contents a');
    assert.deepEqual(await entries.allTextContents(), ['Code', 'Alerts', 'Tables', 'Root', '제목']);
    await entries.nth(3).click();
    assert.equal(await page.locator(':target').evaluate((element) => element.localName), 'h2');
    await page.setViewportSize({ width: 400, height: 800 });
    assert.equal(await entries.first().isVisible(), false);
    await page.click('.post-contents summary');
    assert.ok(await entries.first().isVisible());
    await follow(page, 'About');
    assert.equal(await entries.count(), 0);
  });

  test('without scripts, the open contents do not cover the heading that they lead to', async (t) => {
    const page = await stage.blank(t, { javaScriptEnabled: false, viewport: { width: 390, height: 500 } });
    await page.goto(`${stage.host.url}guide/`);
    await page.click('.post-contents summary');
    await page.click('.post-contents a >> text=Alerts');
    const [list, target] = await Promise.all(
      ['.post-contents ol', ':target'].map((one) => page.locator(one).boundingBox()),
    );
    assert.ok(target.y >= list.y + list.height, JSON.stringify({ list, target }));
  });

  test('headings have links and code has a copy button, once, also on a revisit', async (t) => {
    const page = await stage.open(t, 'guide/', { permissions: ['clipboard-read', 'clipboard-write'] });
    await follow(page, 'About');
    await follow(page, 'Field Notes');
    await follow(page, 'The guide');
    await page.getByRole('heading', { name: 'Code', exact: true }).getByRole('link').click();
    assert.ok(page.url().endsWith('/guide/#code'));
    await page.getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    assert.match(
      await page.evaluate(() => navigator.clipboard.readText()),
      /^const one = 1;\nconst sum = one \+ [1 +]+;$/,
    );
  });

  test('the link of a heading that fills its line does not widen the page', async (t) => {
    const page = await stage.open(t, 'guide/', { viewport: { width: 360, height: 740 } });
    await page.addStyleTag({ content: 'h2 { text-align: end }' });
    const { x, width } = await page.locator('#code .heading-link').boundingBox();
    assert.ok(x > 300 && x + width <= 360, `${x} + ${width}`);
  });

  test('code, alerts, footnotes, tables and tags are styled', async (t) => {
    const page = await stage.open(t, 'guide/');
    assert.equal(await page.textContent('figure.code figcaption'), 'sum.js');
    assert.equal(await style(page, 'mark.line', 'display'), 'block');
    const colours = await page
      .locator('.alert-title')
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
    assert.equal(new Set(colours).size, 5);
    for (const selector of ['.table-scroll', 'pre']) {
      assert.equal(
        await page.locator(selector).evaluate((element) => ((element.scrollLeft = 50), element.scrollLeft)),
        50,
      );
    }
    await page.click('sup a');
    assert.match(await page.textContent(':target'), /The footnote/);
    assert.notEqual(
      await style(page, '.tag-list a', 'background-color'),
      await style(page, '.tag-list a + a', 'background-color'),
    );
  });

  test('previous, next, older and newer walk the blog', async (t) => {
    const page = await stage.open(t, 'note-2/');
    await follow(page, 'Next Note 3', 'Note 3');
    await follow(page, 'Previous Note 2', 'Note 2');
    await follow(page, 'Field Notes');
    await follow(page, 'Older posts', 'Page 2');
    await follow(page, 'Older posts', 'Page 1');
    assert.equal(await link(page, 'Older posts').count(), 0);
    await follow(page, 'Newer posts', 'Page 2');
    await follow(page, 'Newer posts', 'Field Notes');
  });

  test('print is light, and has no controls', async (t) => {
    const page = await stage.open(t, 'guide/');
    await page.click('.theme-switch');
    await page.emulateMedia({ media: 'print' });
    assert.ok(!(await isDark(page)));
    for (const selector of ['.site-menu', '.site-tools', '.copy-code button', '.post-neighbours']) {
      assert.equal(await page.locator(selector).isVisible(), false, selector);
    }
    assert.ok(await page.locator('pre').evaluate((block) => block.scrollWidth <= block.clientWidth));
  });

  test("the language switch goes to the translation, else to that language's home", async (t) => {
    const page = await stage.open(t, 'ar/guide/');
    assert.equal(await style(page, '.prose p', 'direction'), 'rtl');
    assert.equal(await style(page, 'pre', 'direction'), 'ltr');
    await page.click('.language-menu summary');
    await page.keyboard.press('Escape');
    assert.equal(await link(page, 'English').isVisible(), false);
    await page.click('.language-menu summary');
    await link(page, 'English').click();
    await heading(page, 'The guide');
    assert.equal(await link(page, 'English').isVisible(), false);
    await follow(page, 'About');
    assert.equal(await page.getAttribute('.language-menu [lang=ko]', 'href'), `${BASE}ko/`);
  });

  test('a title in the other direction keeps its marks in place', () => {
    assert.match(stage.site.read('ar/archive/index.html'), /<bdi>Target<\/bdi>/);
    assert.doesNotMatch(stage.site.read('ar/archive/index.html'), /<bdi>الدليل/);
    assert.doesNotMatch(stage.site.read('archive/index.html'), /<bdi>/);
  });

  test('a list marks untranslated posts with their language, and the config can change a string', async (t) => {
    const page = await stage.open(t, 'ko/');
    assert.equal(await page.locator('.post-card', { hasText: '안내서' }).locator('.post-language').count(), 0);
    assert.equal(await page.locator('.post-card:has(h2[lang=en]) .post-language').first().textContent(), 'English');
    assert.deepEqual((await page.locator('.site-menu a').allTextContents()).slice(-2), ['지난 기록', '태그']);
  });
});
