import assert from 'node:assert/strict';
import { test } from 'node:test';
import { aliasPaths } from '../../../../compiler/model/link/aliases.ts';
import { createLinker } from '../../../../compiler/model/link/link.ts';
import { brief, configWith, headedFiles, link, OWN_PATHS } from '../../../support/reading.ts';

for (const [file, keys, permalink, path] of [
  ['2024/Hello.md', '', '/:path/', '2024/Hello/'],
  ['a/_posts/b/index.markdown', '', '/:path/', 'a/b/'],
  ['a/b/index.md', 'slug: c d', '/:path/', 'a/c-d/'],
  ['a/b.md', 'slug: /x/y', '/:path/', 'x/y/'],
  ['2013-10-3-news.md', 'date:', '/:path/', '2013-10-3-news/'],
  ['a/2013-10-3-news.md', 'date:', '/:year/:month/:day/:slug.html', '2013/10/03/news.html'],
  ['a.md', 'date: 2013-09-14 23:46 -0400', ':year/:month/:day/:slug', '2013/09/14/a/'],
  ['x/about.md', 'date:', '/:year/:slug/', 'x/about/'],
  ['a.md', 'categories: [Site, Big News]', '/:categories/:slug/', 'site/big-news/a/'],
  ['a.md', '', '/:categories/:slug/', 'a/'],
  ['한글 cafe\u0301.md', '', '/:path/', '한글-caf\u00e9/'],
  ['100% "sure"? #1 <a|b>:*\\.md', '', '/:path/', '100-sure-1-ab/'],
  ['con/Aux.txt.md', '', '/:path/', 'con_/Aux_.txt/'],
  ['wait....md', '', '/:path/', 'wait..._/'],
  ['$&:year.md', '', '/:slug/', '$&year/'],
  ['a.md', 'permalink: /writing/list.html', '/:year/:slug/', 'writing/list.html'],
  ['a.md', 'url: b/index.html', '/:path/', 'b/'],
  ['a.md', 'path: /2012/%ED%95%9C/', '/:path/', '2012/한/'],
  ['2020-01-02-a.md', 'permalink: /:short_year/:i_month/:title:output_ext', '/:path/', '20/1/a.html'],
  ['a.ko.md', 'permalink: /b/', '/:path/', 'ko/b/'],
  ['a.ko.md', 'permalink: /KO/b/', '/:path/', 'ko/b/'],
  ['tags/a/b.md', '', '/:path/', 'tags/a/b/'],
]) {
  test(`${file} with "${keys}" under ${permalink} lies at ${path}`, async () => {
    const { entries, problems } = await link({ [file]: keys }, { permalink, defaultLanguage: 'en' });
    assert.deepEqual(problems, []);
    assert.deepEqual([entries[0].path, entries[0].id], [path, path.replace(/^ko\/|\/$/g, '')]);
  });
}

test('a URL that leads out of the site or is too long is an error at its key', async () => {
  const outside = [
    'slug: ../../x',
    'slug: ..\\x',
    'slug: a/%2e%2e/x',
    'permalink: //other.example/',
    'permalink: https://other.example/',
  ];
  for (const keys of [...outside, 'path: C:\\x', `slug: ${'가'.repeat(90)}`, `path: ${'abc/'.repeat(200)}`]) {
    const { entries, problems } = await link({ 'a.md': keys });
    assert.deepEqual([entries, brief(problems)], [[], ['error invalid-url 2']], keys);
  }
});

test('two files that claim one URL are an error that names both, and the first stays', async () => {
  for (const posts of [
    { 'a.md': '', 'a/index.md': '' },
    { 'A.md': '', 'a.md': '' },
    { 'a.md': '', 'b.md': 'slug: a' },
    { 'a.md': 'url: x.html', 'b.md': 'url: x.html/y' },
    { 'a.md': '', 'a.json/b.md': '' },
  ]) {
    const [first, second] = Object.keys(posts);
    const { paths, problems } = await link(posts);
    assert.deepEqual(
      [Object.keys(paths), problems.map(({ code, file }) => [code, file])],
      [[first], [['url-collision', second]]],
    );
    assert.ok(problems[0].message.includes(first) && problems[0].message.includes(second));
  }
});

const routes = ['about', 'projects/[name]'].map((pattern) => ({ pattern, hasData: false, hydrate: true, menu: null }));

test("a post in one of the site's own places is an error, and a page there is skipped", async () => {
  const own = '/ page/2 tags Tags tags/x tags/x/page/2 tags/x/rss.xml series/x archive archive/2020-01 search atom.xml';
  const files =
    '404.html sitemap.xml sitemap-2.xml robots.txt .nojekyll .git/x api/v1/x _assets/x _shell ko ko/x about projects/x';
  const settings = { routes, taxonomies: ['series'], languages: { en: {}, ko: {} } };
  for (const url of `${own} ${files}`.split(' ')) {
    const { entries, problems } = await link({ 'a.md': `url: ${url}`, 'b.md': `url: ${url}\ndate:` }, settings);
    assert.deepEqual([entries, brief(problems)], [[], ['error reserved-url 2', 'warning reserved-url 2']], url);
  }
  assert.deepEqual((await link(['search.md'], { search: false })).paths, { 'search.md': 'search/' });
});

test('drafts and future posts are held back, and leave no language, translation or collision', async () => {
  const posts = {
    'a.md': '',
    'a.ko.md': 'draft: true\ndate: 2001-01-01',
    'a/index.md': 'date: 2030-01-01',
    'due.md': 'publishDate: 2030-01-01',
    'tags.md': 'draft: true',
  };
  const { layout, translations, heldBack, diagnostics } = await link(posts);
  assert.deepEqual([layout.languages, translations, diagnostics], [['en'], { 'a.md': [] }, []]);
  assert.deepEqual(
    heldBack.map(({ file }) => file),
    Object.keys(posts).slice(1),
  );
});

test('showing or publishing a draft moves no other post', async () => {
  const posts = (keys) => ({ 'en/a.md': '', 'it/b.md': keys });
  for (const now of [null, Date.UTC(2025, 0)]) {
    assert.equal((await link(posts('draft: true\ndate: 2001-01-01'), { now })).paths['en/a.md'], 'a/');
  }
  assert.equal((await link(posts(''))).paths['en/a.md'], 'a/');
});

test('reversed, entries are newest first with equal dates by id, and pages last', async () => {
  const { entries } = await link({
    'b.md': '',
    'Z.md': '',
    'a.md': '',
    'page.md': 'date:',
    'old.md': 'date: 2020-01-02T08:00+09:00',
  });
  assert.deepEqual(entries.map(({ id }) => id).reverse(), ['Z', 'a', 'b', 'old', 'page']);
});

test('a linker that is called again gives what a new one gives', async () => {
  const files = await headedFiles({ 'a.md': '', 'en/b.md': '', 'it/b.md': '', 'z.ko.md': 'date: 2001-01-01' });
  const linker = createLinker(configWith(), [], OWN_PATHS, true);
  for (const count of [1, 2, 3, 4, 2, 4, 1]) {
    const some = files.slice(0, count);
    assert.deepEqual(linker(some, null), createLinker(configWith(), [], OWN_PATHS)(some, null));
  }
});

test("aliases are from the site's root, or beside the post in its language", async () => {
  const good =
    '/old/, 2014/x.html, old-name, ../up, ../../../top, /a%20b/index.html, https://me.example/blog/full, /ko/a/b/c';
  const bad = '"/?p=1", //other.example/x, /a/../../x';
  const settings = { defaultLanguage: 'en', url: 'https://me.example/blog/' };
  const { entries, layout } = await link({ 'a/b/c.ko.md': `aliases: [${good}, ${bad}]` }, settings);
  const { paths, diagnostics } = aliasPaths(entries[0], layout, configWith(settings));
  assert.equal(layout.base, '/blog/');
  assert.deepEqual(paths, ['old/', '2014/x.html', 'ko/a/b/old-name/', 'ko/a/up/', 'ko/top/', 'a b/', 'full/']);
  assert.deepEqual(brief(diagnostics), Array(3).fill('warning invalid-alias 2'));
});

test('an alias that a translation copied from its original stays with the original', async () => {
  const { entries, layout } = await link({ 'a.md': 'aliases: [/old/, was]', 'a.ja.md': 'aliases: [/old/, was]' });
  const paths = entries.map((entry) => [entry.lang, aliasPaths(entry, layout, configWith()).paths]);
  assert.deepEqual(Object.fromEntries(paths), { en: ['old/', 'was/'], ja: ['ja/was/'] });
});
