import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { needsBrowser, visit } from '../support/browser.ts';
import { listFiles, post } from '../support/site.ts';
import { BASE, FAILED_LOAD, follow, heading, link, servedSite } from './fixture.ts';

const config = (more) => ({ 'shardpress.config.json': { url: `https://blog.example${BASE}`, ...more } });
const posts = Object.fromEntries(
  ['One', 'Two', 'Three', 'Four'].map((title, at) => [
    `posts/${title.toLowerCase()}.md`,
    post({ title, date: `2024-01-0${at + 1}` }),
  ]),
);

/** `waitForFunction` does not await a promise before it judges it. */
async function until(page, check, argument) {
  for (let tries = 0; !(await page.evaluate(check, argument)); tries += 1) {
    assert.ok(tries < 400, `Never true: ${check} ${argument}`);
    await setTimeout(50);
  }
}
const cached = (page, path) => until(page, async (url) => !!(await caches.match(url)), BASE + path);
const removed = (page) =>
  until(page, async () => !(await navigator.serviceWorker.getRegistrations()).length && !(await caches.keys()).length);

describe('offline', needsBrowser, () => {
  const stage = servedSite(() => ({ ...config({ offline: true }), ...posts }));
  const deploys = { off: { title: 'Renamed' }, scriptless: { hydrate: false } };
  const folderOf = (name) => join(stage.site.root, name);

  before(async () => {
    for (const [name, more] of Object.entries(deploys)) {
      stage.site.write(config(more));
      assert.ok((await stage.site.build({ out: folderOf(name) })).ok);
    }
  });

  async function openControlled(t) {
    const page = await stage.open(t, '', { allow: [FAILED_LOAD] });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const scripts = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    for (const path of ['', '_shell/', ...scripts.map((url) => url.replace(stage.host.url, ''))])
      await cached(page, path);
    return page;
  }

  test('what was opened or prefetched reads without a network', async (t) => {
    const page = await openControlled(t);
    await link(page, 'Two').focus();
    await follow(page, 'One');
    for (const id of ['one', 'two']) await cached(page, `api/v1/en/posts/${id}.json`);
    stage.host.intercept = (request) => request.socket.destroy();
    await visit(page, page.url());
    await heading(page, 'One');
    await follow(page, 'Next Two', 'Two');
    await follow(page, 'Blog');
    await link(page, 'Four').click();
    await page.getByRole('button', { name: 'Try again' }).waitFor();
  });

  test('the network comes first, and turning it off removes the worker and its cache', async (t) => {
    const page = await openControlled(t);
    stage.host.folder = folderOf('off');
    await visit(page, stage.host.url);
    await heading(page, 'Renamed');
    await removed(page);
  });

  test('the worker removes itself from a site that has no script left', async (t) => {
    const page = await openControlled(t);
    stage.host.folder = folderOf('scriptless');
    await page.reload();
    await removed(page);
    assert.equal(await page.locator('script:not([type="application/ld+json"]), button, [href*="search"]').count(), 0);
    assert.ok(!listFiles(stage.host.folder).includes('sw.js'));
  });
});
