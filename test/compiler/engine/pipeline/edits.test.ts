/** A build after mere edits takes the last one's outline and plan. These are the cases at the edge of that. */
import assert from 'node:assert/strict';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertSameFiles, cleanBuild, contentsOf, dailyPosts } from '../../../support/output.ts';
import { ageFiles, assertRebuilds, scopedBuild } from '../../../support/scope.ts';
import { builtSite, post, runCommand } from '../../../support/site.ts';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="5"/>`;
const third = (keys, body) => ({ 'posts/p3.md': post({ title: 'Post 3', date: '2020-01-03', ...keys }, body) });

test('an edit reaches neighbours, translations, feeds, and posts that quote its title or headings', async () => {
  const site = await builtSite({
    'shardpress.config.json': { pageSize: 2, fallback: true },
    ...dailyPosts(9),
    ...third({}, '## Old'),
    'posts/p3.ko.md': post({ title: '셋', date: '2020-01-03' }),
    'posts/quotes.md': post({ title: 'Quotes' }, '{% post_link p3 %}'),
    'posts/heading.md': post({ title: 'Heading' }, '[There](p3.md#old)'),
  });
  await assertRebuilds(site, third({ title: 'Renamed', description: 'New' }, '## New'), 'edits');
  assert.match(site.chunk('en/posts/quotes').html, /Renamed/);
  await assertRebuilds(site, third({}, '## Old\n\n[Nowhere](/nowhere/) and [here](p1.md)'), 'edits');
  await assertRebuilds(site, {}, 'edits');
  await assertRebuilds(site, third({ tags: ['new'] }, '## Old'), 'changes');
});

test('files that posts use are looked at in every build', async () => {
  const site = await builtSite({
    ...dailyPosts(4),
    ...third({}, '[Notes](notes.txt) ![Far](/far.svg)'),
    'posts/notes.txt': 'One',
  });
  await assertRebuilds(site, { 'posts/notes.txt': 'Two' }, 'edits');
  await assertRebuilds(site, { 'static/far.svg': svg(1) }, 'changes');
  await assertRebuilds(site, { 'static/far.svg': svg(2) }, 'changes');
  await assertRebuilds(site, third({}, 'No files.'), 'changes');
});

test('a file in public/ keeps the place of ours, and a change to it shows', async (t) => {
  ageFiles(t);
  const site = await builtSite({ ...dailyPosts(4), 'public/404.html': 'Mine', 'public/robots.txt': 'Mine' });
  await assertRebuilds(site, third({}, 'Edited.'), 'edits');
  await assertRebuilds(site, { 'public/404.html': 'Mine again' }, 'every');
});

test("a previewed draft's problems stay out of a build that holds it back", async () => {
  const site = await builtSite({ ...dailyPosts(2), ...third({ draft: true }, '{% unknown %}') }, { drafts: true });
  assert.ok(site.report.diagnostics.some(({ code }) => code === 'unknown-tag'));
  await assertRebuilds(site, {}, 'changes');
});

test('a title that decides a language is no mere edit', async () => {
  const titled = (title) => ({ 'posts/shop.de.md': post({ title, date: '2020-02-02' }) });
  const site = await builtSite({ ...dailyPosts(2), ...titled('Ein Laden') });
  await assertRebuilds(site, titled('About Shop.de'), 'every');
});

test("a route's data follows an edit, and afterBuild gets every key", async () => {
  const site = await builtSite({
    ...dailyPosts(4),
    'routes/third.tsx': `export const getData = async ({ get }) => (await get('en/posts/p3')).title;
      export default ({ data }) => <p>{data}</p>;`,
    'shardpress.config.js': 'export default { afterBuild: ({ keys }) => void (globalThis.keys = keys) };',
  });
  const { keys } = globalThis;
  site.write(third({ title: 'Renamed' }));
  assert.equal((await scopedBuild(site)).scope, 'edits');
  assert.deepEqual(globalThis.keys, keys);
  assert.equal(site.chunk('routes/third'), 'Renamed');
  await assertRebuilds(site, {}, 'edits');
});

test('more edits than are worth amending build the search segment anew', async () => {
  const site = await builtSite(dailyPosts(20));
  await assertRebuilds(
    site,
    dailyPosts(20, (n) => ({ description: `Word${n}` })),
    'edits',
  );
});

test('a file that a killed build left in the written list is removed', async () => {
  const site = await builtSite(dailyPosts(2));
  appendFileSync(join(site.out, '.shardpress-files'), 'left.txt\n');
  await assertRebuilds(site, { 'dist/left.txt': 'Left' }, 'changes');
});

test('an edit is published by the build after a failed one', async () => {
  const site = await builtSite(dailyPosts(4));
  const first = readFileSync(join(site.root, 'posts/p1.md'));
  site.write({ ...third({}, 'Edited.'), 'posts/p1.md': '---\ntitle: [\n---\n' });
  assert.equal((await site.build()).ok, false);
  await assertRebuilds(site, { 'posts/p1.md': first }, 'every');
});

test('a second thread finds the edit and the deleted file', async () => {
  const site = await builtSite(dailyPosts(4));
  const build = async () => {
    const { status, stderr } = await runCommand(['build', site.root], { env: { SHARDPRESS_THREADS: '2' } });
    assert.equal(status, 0, stderr);
  };
  writeFileSync(join(site.root, 'posts/p3.md'), third({}, 'Edited.')['posts/p3.md']);
  await build();
  assert.match(site.chunk('en/posts/p3').html, /Edited/);
  site.write({ 'dist/p1': null });
  await build();
  assert.ok(existsSync(join(site.out, 'p1/index.html')));
});

test('a second thread amends the search index and renders the pages after a new post or another date', async () => {
  const site = await builtSite(dailyPosts(12, (n) => ({ tags: [`t${n % 3}`] })));
  const changes = [
    { 'posts/new.md': post({ title: 'New', date: '2021-01-01' }, 'Newest words') },
    third({ date: '2020-01-09 12:00' }, 'Moved and edited'),
    { 'posts/old.md': post({ title: 'Old', date: '2019-01-01' }, 'Oldest words') },
  ];
  for (const files of changes) {
    site.write(files);
    const { status, stderr } = await runCommand(['build', site.root], { env: { SHARDPRESS_THREADS: '2' } });
    assert.equal(status, 0, stderr);
    assertSameFiles(contentsOf(site.out), (await cleanBuild(site)).files);
  }
});

test("an extension's hooks see one post at a time", async () => {
  const site = await builtSite({
    'shardpress.config.js': `let text;
      const preprocess = (markdown) => (text = markdown);
      const postprocess = (html) => html + '<p>Of ' + text.trim() + '</p>';
      export default { markdown: { extensions: [{ hooks: { preprocess, postprocess } }] } };`,
    'posts/a.md': post({ title: 'A' }, 'first'),
    'posts/b.md': post({ title: 'B' }, 'second'),
  });
  assert.match(site.chunk('en/posts/a').html, /Of first/);
  assert.match(site.chunk('en/posts/b').html, /Of second/);
});
