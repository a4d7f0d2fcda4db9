import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { needsBrowser } from '../support/browser.ts';
import { dailyPosts } from '../support/output.ts';
import { BASE, follow, link, servedSite } from './fixture.ts';

const siteWith = (config) => () => ({
  'shardpress.config.json': { url: `https://blog.example${BASE}`, ...config },
  ...dailyPosts(2),
});

describe('a site with hydrate: false', needsBrowser, () => {
  const stage = servedSite(siteWith({ hydrate: false }));

  test('is read and followed with no script', async (t) => {
    const page = await stage.blank(t);
    await page.goto(stage.host.url);
    await follow(page, 'Post 1');
    await follow(page, 'Archive');
    assert.deepEqual(stage.requests(), ['', 'p1/', 'archive/']);
    assert.equal(await page.locator('script:not([type="application/ld+json"])').count(), 0);
  });
});

describe('a site with search: false and no tags', needsBrowser, () => {
  const stage = servedSite(siteWith({ search: false }));

  test('leads to neither', async (t) => {
    const page = await stage.open(t, 'p1/');
    await page.keyboard.press('/');
    await follow(page, 'Archive');
    assert.deepEqual(stage.requests(), ['api/v1/en/archive.json']);
    assert.deepEqual([await link(page, 'Search').count(), await link(page, 'Tags').count()], [0, 0]);
  });
});
