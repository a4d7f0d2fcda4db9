import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parse } from 'yaml';
import { readUrlList } from '../../../../compiler/cli/migrate/urls/url-list.ts';
import { migration, movedSite } from '../../../support/moved-site.ts';
import { makeSite, post, runCommand } from '../../../support/site.ts';

const sitemap = (urls) => `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;

test('old URLs are matched to files, their patterns inferred, and the rest written down', async () => {
  const at = (title, day, keys = {}) => post({ title, date: `2024-03-${day}`, ...keys });
  const expected = {
    'content/blog/01/index.md': '/2024/03/rye-bread-2.html',
    'content/blog/02/index.md': '/2024/03/java-script-oats.html',
    'content/blog/03/index.md': '/2024/03/creme-brulee.html',
    'content/blog/odd.md': '/misc/blog-odd/',
    'content/blog/renamed.md': '/2023/baking-sour-dough-at-home/',
    'content/blog/til/a.md': '/til/a/',
    'content/blog/til/b.md': '/til/b/',
    'content/blog/til/c.md': '/til/c/',
    'content/bits/colophon.md': '/colophon/',
  };
  const lists = ['/', '/tag/web-3/', '/blog/page/2/', '/2024/03/', '/feed.xml'];
  const site = await movedSite(
    {
      'gatsby-config.js': 'module.exports = {};',
      'content/blog/01/index.md': at('Rye bread 2', 11, { tags: ['Web3'] }),
      'content/blog/02/index.md': at('JavaScript oats', 12),
      'content/blog/03/index.md': at('Crème brûlée', 13),
      'content/blog/odd.md': at('Something else', 14),
      'content/blog/renamed.md': at('Baking sour dough', 15),
      'content/blog/unlisted.md': at('Unlisted', 16),
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`content/blog/til/${name}.md`, at(`On ${name}`, 17)])),
      'content/bits/colophon.md': post({ title: 'Colophon' }),
      'content/bits/footer.md': post({ title: 'Footer' }),
    },
    { urls: { paths: [...Object.values(expected), ...lists, '/shop/'], url: 'https://me.example/' } },
  );
  assert.deepEqual(site.urls(), { ...expected, 'content/blog/unlisted.md': '/2024/03/unlisted.html' });
  const { posts, urls, url } = parse(site.found.config);
  assert.deepEqual(
    posts.slice(0, 2).map(({ permalink }) => permalink),
    ['/:year/:month/:title_kebab.html', '/til/:path/'],
  );
  assert.deepEqual(Object.keys(urls).sort(), ['content/blog/odd.md', 'content/blog/renamed.md']);
  assert.equal(url, 'https://me.example/');
  assert.deepEqual(['tag/web-3', 'blog/page/2', '2024/03'].map(site.leadsTo), [
    '/tags/web3/',
    '/',
    '/archive/2024-03/',
  ]);
  assert.deepEqual([site.found.urls.lost.map((one) => one.url), site.found.urls.guessed], [['/shop/'], false]);
  assert.match(
    site.found.todo.join('\n'),
    /No old URL was found for 1 file: content\/blog\/unlisted\.md[^]*Check these.*renamed\.md/,
  );
});

test('the list is a sitemap, an index of them, or lines; anything else is refused with its line', async () => {
  const { root } = makeSite({
    'index.xml': '<sitemapindex><sitemap><loc>https://me.github.io/b/part.xml.gz</loc></sitemap></sitemapindex>',
    'part.xml.gz': gzipSync(sitemap(['https://me.github.io/b/', 'https://me.github.io/b/caf%C3%A9&amp;t/?x'])),
    'lines.txt': '# Old\r\n/a/\r\n\r\nhttps://me.example/b\r\n',
    'wrong.txt': '/a/\nhello',
  });
  assert.deepEqual(readUrlList(join(root, 'index.xml')), {
    paths: ['/b/', '/b/café&t/'],
    url: 'https://me.github.io/b/',
  });
  assert.deepEqual(readUrlList(join(root, 'lines.txt')), { paths: ['/a/', '/b'], url: 'https://me.example/' });
  assert.throws(() => readUrlList(join(root, 'none.txt')), /is not a file/);
  const { status, stderr } = await runCommand(['migrate', root, '--urls', join(root, 'wrong.txt')]);
  assert.equal(status, 2);
  assert.match(stderr, /wrong\.txt:2: "hello" is not a URL/);
});

test('the prefixes of the old URLs tell the languages, and one pattern serves them all', async () => {
  const names = ['en/rye', 'en/oat', 'ko/rye', 'ko/oat'];
  const { root } = makeSite(
    Object.fromEntries(names.map((name) => [`src/content/blog/${name}.md`, post({ title: name, date: '2024-03-25' })])),
  );
  const found = await migration(root, { urls: { paths: ['/b/rye/', '/b/oat/', '/ko/b/rye/', '/ko/b/oat/'] } });
  const { posts, languages, urls } = parse(found.config);
  assert.deepEqual(
    [posts[0].permalink, languages, urls, found.urls.direct],
    ['/:prefix/b/:path/', ['en', 'ko'], undefined, 4],
  );
});

test('a draft at an old URL stays there unlisted, and a folder with no old URL is left out', async () => {
  const at = (title, keys) => post({ title, date: '2024-03-25', ...keys });
  const site = await movedSite(
    {
      '.eleventyignore': '',
      'posts/rye.md': at('Rye'),
      'posts/oat.md': at('Oat', { draft: true, status: 'draft' }),
      'posts/bun.md': at('Bun', { draft: true }),
      'posts/key.md': at('Key', { draft: true, password: 'word' }),
      'attic/rye.md': at('Old rye'),
    },
    { urls: { paths: ['/posts/rye/', '/posts/oat/', '/posts/key/', '/b/bun/'] } },
  );
  assert.deepEqual(site.urls(), { 'posts/rye.md': '/posts/rye/', 'posts/oat.md': '/posts/oat/' });
  assert.doesNotMatch(site.read('atom.xml'), /Oat/);
  assert.match(site.found.todo.join('\n'), /These drafts have old URLs.*: posts\/oat\.md\.[^]*attic\//);
});

test('a key of the front matter may be a folder of the pattern', async () => {
  const shelves = { rye: 'bread', oat: 'bread', bun: 'sweet' };
  const each = Object.entries(shelves);
  const { root } = makeSite(
    Object.fromEntries(
      each.map(([name, shelf]) => [`src/content/blog/${name}.md`, post({ shelf, date: '2024-03-25' })]),
    ),
  );
  const { config } = await migration(root, { urls: { paths: each.map(([name, shelf]) => `/on/${shelf}/${name}/`) } });
  assert.equal(parse(config).posts[0].permalink, '/on/:shelf/:path/');
});
