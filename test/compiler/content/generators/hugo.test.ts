import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { parse } from 'yaml';
import { migration, movedSite } from '../../../support/moved-site.ts';
import { makeSite, post } from '../../../support/site.ts';

const date = '2020-03-04T23:30:00-08:00';

const site = await movedSite({
  'config/_default/hugo.toml': `
baseURL = "https://me.example/"
title = "Notes"
ignoreFiles = ['\\.wip\\.md$']
disableLanguages = ["fr"]
[permalinks]
posts = "/:year/:monthname/:slug/"
[permalinks.page]
notes = "/:sections[1:]/:contentbasename/"
`,
  'config/_default/languages.yaml': 'en: { weight: 1 }\nfr: {}',
  'config/_default/languages.ko.yaml': '{ weight: 2, title: 노트, contentDir: content.ko }',
  'config/_default/menus.en.toml':
    '[[main]]\nname = "Notes"\nurl = "/notes/"\n[[main]]\nname = "Me"\npageRef = "About"',
  'content/About.md': post({ title: 'About', date }),
  'content/posts/a.md': post({ title: "Q & A: C++ - it's é?", date, tags: ['C++'], aliases: ['beside'] }),
  'content/posts/a.fr.md': post({ title: 'Off', date }),
  'content/posts/x.wip.md': post({ title: 'Ignored', date }),
  'content/posts/own.md': post({ title: 'Own', date, url: '/As Written/x.html' }),
  'content/posts/loose.md': post({ title: 'Loose', date: '2020-03-04T10:00:00+50:00' }),
  'content/posts/expired.md': post({ title: 'Expired', date, expiryDate: '2021-01-01' }),
  'content/posts/later.md': post({ title: 'Not - yet', date, expiryDate: '2090-01-01' }),
  'content/posts/b/index.md': post({ title: 'B', date, slug: 'My Slug' }, '[Data](data.csv), [all](@/notes/_index.md)'),
  'content/posts/b/part.md': post({ title: 'A resource', date }),
  'content/posts/b/data.csv': '1',
  'content/posts/b/unnamed.txt': '2',
  'content/posts/b/misnamed.jpg': await sharp({ create: { width: 2, height: 2, channels: 3, background: 'red' } })
    .png()
    .toBuffer(),
  'content/posts/draft/index.md': post({ title: 'Draft', date, draft: true }),
  'content/posts/draft/private.txt': '3',
  'content/posts/files/loose.txt': '4',
  'content/notes/_index.md': post(
    { cascade: [{ _target: { path: '/notes/wip/**' }, draft: true }, { tags: ['note'] }] },
    '',
  ),
  'content/notes/deep/_index.md': post({}, ''),
  'content/notes/deep/N.md': post({ title: 'N', date, aliases: ['/deep/N/'] }),
  'content/notes/wip/w.md': post({ title: 'W', date }),
  'content/plans/_index.md': post({ draft: true }),
  'content/plans/p.md': post({ title: 'P' }),
  'content/plans/costs.txt': '5',
  'content.ko/posts/a.md': post({ title: '질문과 답', date, aliases: ['/qa/'] }),
  'content/posts/#backup.md': post({ title: 'Backup', date }),
  'static/robots.txt': 'User-agent: *',
  'static/index.html': 'In the way',
  'public/old.html': 'The old output',
});

test('pages have the URLs that Hugo gives them, and what it would not publish is not', () => {
  assert.deepEqual(site.urls(), {
    'content/About.md': '/about/',
    'content/posts/a.md': '/2020/march/q-a-c-its-é/',
    'content/posts/own.md': '/As Written/x.html',
    'content/posts/loose.md': '/2020/march/loose/',
    'content/posts/later.md': '/2020/march/not-yet/',
    'content/posts/b/index.md': '/2020/march/my-slug/',
    'content/notes/deep/N.md': '/deep/n/',
    'content.ko/posts/a.md': '/ko/2020/march/질문과-답/',
  });
  assert.equal(site.post('content/About.md').published, null);
  assert.equal(site.post('content/posts/a.md').translations[0].lang, 'ko');
});

test("a bundle's files lie beside its page, unless it is a draft", () => {
  assert.deepEqual(
    site.files().filter((file) => /\.(?:csv|txt)$|old\.html/.test(file)),
    ['2020/march/my-slug/data.csv', '2020/march/my-slug/unnamed.txt', 'posts/files/loose.txt', 'robots.txt'],
  );
  assert.ok(site.files().includes('2020/march/my-slug/misnamed.jpg'));
  assert.match(site.post('content/posts/b/index.md').html, /"\/2020\/march\/my-slug\/data\.csv".*"\/notes\/"/);
});

test('aliases, sections, terms and their feeds lead to ours', () => {
  for (const path of ['qa/', 'ko/qa/']) assert.equal(site.leadsTo(path), '/ko/2020/march/질문과-답/');
  assert.equal(site.leadsTo('2020/march/beside/'), '/2020/march/q-a-c-its-é/');
  assert.equal(site.leadsTo('2020/march/not---yet/'), '/2020/march/not-yet/');
  assert.equal(site.leadsTo('deep/N/'), '/deep/n/');
  assert.equal(site.leadsTo('notes/'), '/sections/notes/');
  assert.equal(site.leadsTo('tags/c++/'), '/tags/c-plus-plus/');
  assert.match(site.read('ko/index.xml'), /<rss[^]*질문과 답/);
  assert.match(site.read('tags/note/index.xml'), /<guid[^>]*>https:\/\/me\.example\/deep\/n\/</);
  assert.deepEqual(parse(site.found.config).menu, [
    { title: 'Notes', url: '/sections/notes/' },
    { title: 'Me', url: '/about/' },
  ]);
});

test('a changed cascade, a changed file and an expiry each reach the next build', async (context) => {
  site.write({ 'content/posts/b/unnamed.txt': 'changed' });
  await site.build();
  assert.equal(site.read('2020/march/my-slug/unnamed.txt'), 'changed');

  context.after(() => delete process.env.SOURCE_DATE_EPOCH);
  process.env.SOURCE_DATE_EPOCH = String(Date.parse('2091-01-01') / 1000);
  await site.build();
  assert.equal(site.post('content/posts/later.md'), undefined);

  site.write({ 'content/notes/_index.md': post({ cascade: { draft: true } }, '') });
  await site.build();
  assert.equal(site.post('content/notes/deep/N.md'), undefined);
});

test('ugly URLs, a prefix for the default language and dates in names are followed', async () => {
  const { root } = makeSite({
    'hugo.yaml':
      'uglyURLs: true\ndefaultContentLanguageInSubdir: true\nfrontmatter: { date: [":filename", ":default"] }',
    'content/posts/2020-01-02-Dated.md': post({}),
    'content/posts/dated.md': post({ date }),
  });
  const { urls, diagnostics } = await migration(root);
  assert.deepEqual(urls.lost, [{ url: '/en/posts/dated.html', file: 'content/posts/2020-01-02-Dated.md' }]);
  assert.match(diagnostics[0].message, /so this is at \/en\/posts\/dated-2\.html/);
});
