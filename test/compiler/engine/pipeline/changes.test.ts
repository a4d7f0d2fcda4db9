/** A build that links anew holds its tree against the last one. These changes reach posts whose files are as they were. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dailyPosts } from '../../../support/output.ts';
import { assertRebuilds } from '../../../support/scope.ts';
import { builtSite, post } from '../../../support/site.ts';

const tagged = (n) => ({ tags: [`t${n % 3}`, 'all'] });
const dated = (name, date, keys = {}, body = `Words of ${name}.`) => ({
  [`posts/${name}.md`]: post({ title: name, date, ...keys }, body),
});

test('a post that comes, moves or goes reaches its neighbours, lists, feeds and the search index', async () => {
  const site = await builtSite({ 'shardpress.config.json': { pageSize: 2 }, ...dailyPosts(12, tagged) });
  await assertRebuilds(site, dated('new', '2020-02-01', tagged(1)), 'changes');
  await assertRebuilds(site, dated('new', '2020-01-04 12:00', tagged(1)), 'changes');
  await assertRebuilds(site, dated('new', '2020-01-04 12:00', { ...tagged(2), pinned: true }), 'changes');
  await assertRebuilds(site, dated('new', '2020-01-04 12:00', { slug: 'other', hidden: true }), 'changes');
  await assertRebuilds(site, { 'posts/new.md': null, 'posts/p2.md': null }, 'changes');
});

test('links follow a post to its new URL, and die and revive with it', async () => {
  const site = await builtSite({ ...dailyPosts(6), ...dated('links', '2021-01-01', {}, '[There](p1.md)') });
  // An edit in between must not forget which posts have links.
  await assertRebuilds(site, { 'posts/p4.md': `${dailyPosts(4)['posts/p4.md']}\nMore.` }, 'edits');
  await assertRebuilds(site, dated('p1', '2020-01-01', { slug: 'moved' }), 'changes');
  assert.match(site.chunk('en/posts/links').html, /"\/moved\/"/);
  await assertRebuilds(site, { 'posts/p1.md': null }, 'changes');
  await assertRebuilds(site, dated('p1', '2020-01-01'), 'changes');
  assert.match(site.chunk('en/posts/links').html, /"\/p1\/"/);
});

test("an older spelling of a tag renames it in every post, and a page's tag gets its list", async () => {
  const site = await builtSite({
    ...dailyPosts(6, tagged),
    'posts/about.md': post({ title: 'About', tags: ['rare'] }),
  });
  await assertRebuilds(site, dated('first', '2019-01-01', { tags: ['ALL'] }), 'every');
  assert.equal(site.chunk('en/posts/p4').tags[1].title, 'ALL');
  await assertRebuilds(site, dated('last', '2021-01-01', { tags: ['rare'] }), 'changes');
  assert.equal(site.chunk('en/posts/about').tags[0].unlisted, undefined);
});

test('a translation reaches its original, and the menu of every page', async () => {
  const site = await builtSite({
    'shardpress.config.json': { languages: { en: {}, ko: {} }, menu: [{ title: 'Two', url: '/p2/' }] },
    ...dailyPosts(5),
    ...dated('p5.ko', '2020-01-05'),
    ...dated('keyed', '2020-03-01', { translationKey: 'k', aliases: ['/was/'], guid: 'one' }),
  });
  await assertRebuilds(site, dated('p2.ko', '2020-01-02'), 'changes');
  await assertRebuilds(site, dated('other.ko', '2020-03-01', { translationKey: 'k' }), 'changes');
  assert.equal(site.chunk('en/posts/keyed').translations.length, 1);
});

test("a feed's path that passes to a redirect loses the post that it showed", async () => {
  const site = await builtSite({
    'shardpress.config.json': { redirects: { '/tags/old/atom.xml': '/tags/new/atom.xml' } },
    ...dailyPosts(2, (n) => ({ tags: [n === 1 ? 'old' : 'new'] })),
  });
  assert.match(site.read('tags/old/atom.xml'), /Post 1/);
  await assertRebuilds(site, { 'posts/p1.md': null }, 'changes');
  assert.doesNotMatch(site.read('tags/old/atom.xml'), /Post 1/);
});

test('a new file that makes a folder mark a language moves the posts in it', async () => {
  const site = await builtSite({ ...dailyPosts(3), ...dated('de/eins', '2020-02-01') });
  await assertRebuilds(site, dated('zwei', '2020-02-02', { lang: 'de' }), 'every');
  assert.equal(site.chunk('de/posts/eins').title, 'de/eins');
});

function setVariable(t, name, value) {
  process.env[name] = value;
  t.after(() => Reflect.deleteProperty(process.env, name));
}

test('a post that falls due is resolved, though its file is as it was', async (t) => {
  setVariable(t, 'SOURCE_DATE_EPOCH', String(Date.UTC(2020, 5) / 1000));
  const later = dated('later', '2021-01-01', {}, '[Notes](notes.txt)');
  const site = await builtSite({ ...dailyPosts(3), ...later, 'posts/notes.txt': 'Notes' });
  delete process.env.SOURCE_DATE_EPOCH;
  await assertRebuilds(site, {}, 'changes');
  assert.equal(site.read('notes.txt'), 'Notes');
});

test('the tree that is made while a second thread looks at the files still shows an edit', async (t) => {
  const site = await builtSite(dailyPosts(8, () => ({ series: 'Walks' })));
  setVariable(t, 'SHARDPRESS_THREADS', '2');
  // With no script, a part lists its whole series.
  await assertRebuilds(site, dated('p8', '2020-01-08', { series: 'Walks', hydrate: false }), 'edits');
  await assertRebuilds(site, dated('p0', '2019-01-01', { series: 'Walks' }), 'changes');
});
