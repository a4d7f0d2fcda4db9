import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { migration, movedSite } from '../../../support/moved-site.ts';
import { makeSite, post } from '../../../support/site.ts';

const raw = (...keys) => `---\n${keys.join('\n')}\n---\n\nSome text.\n`;

const site = await movedSite({
  '_config.yml': `
title: Kitchen &amp; garden
url: https://me.example
baseurl: /blog
timezone: Asia/Seoul
author: { name: Ann }
github_username: ann
exclude: [skip]
paginate: 2
collections:
  notes: { output: true }
  data: {}
defaults:
  - { scope: { path: food, type: posts }, values: { categories: [meals], author: bo } }
  - { scope: { path: _posts/secret }, values: { published: false } }
jekyll-archives: { enabled: all }
comments: { provider: giscus, giscus: { repo: ann/talk, repo_id: R_1, category_id: C_1 } }
`,
  '_data/authors.yml': 'bo: { name: Bo Baker }',
  '_data/navigation.yml':
    'main: [{ title: Me, url: /About Me.html }, { title: Tags, url: /tags/ }, { title: Gone, url: /gone/ }]',
  '_posts/2020-01-01-Hello World.md': raw('categories: Web Dev', 'tags: C++ x'),
  '_posts/2020-01-03-late.md': raw('date: 2020-01-03 23:30:00', 'category: A b'),
  '_posts/2020-01-04-local.md': raw('date: 2020-01-04 23:30', 'url: /not/ours/') + '[Mine](config.xml)',
  '_posts/config.xml': '<password/>',
  '_posts/2020-01-06-zone.md': raw('date: 2020-01-06 20:30:00 -0800', 'slug: My Slug', 'redirect_from: old/zone/'),
  '_posts/2020-03-03-own.md': raw('permalink: /x/:short_month/:y_day/:slug') + '![a](\\assets\\a.txt)',
  '_posts/2020-03-04-media.md': post({ media_subpath: '/assets', image: 'a.txt' }, '![a](a.txt)'),
  '_posts/2020-03-05-broken.md': '---js\n{}\n---\nText',
  '_posts/2020-03-06-wip.md': raw('draft: true'),
  '_posts/undated.md': raw('date: 2020-01-01'),
  '_posts/secret/2020-03-07-diary.md': raw('title: Diary'),
  'food/_posts/2020-02-02-soup.md': raw('categories: [hot]'),
  '_notes/a/B c.md': raw('title: Note'),
  '_notes/a/table.csv': '1',
  '_notes/a/_own.csv': '2',
  '_notes/a/feed.csv': '---\n---\n3',
  '_data/x.md': raw('title: No output'),
  'About Me.md': raw('title: About', 'date: 2020-01-01'),
  'archives.md': '---\nlayout: archives\n---\n',
  'away.md': '---\nredirect_to: https://else.example/\n---\n',
  'skipped.md': raw('title: Excluded by its start'),
  'README.md': '# Code',
  CNAME: 'me.example',
  Rakefile: 'task :deploy',
  'package.json': '{}',
  'assets/a.txt': 'a',
  'category/Hot/index.html': 'Made by hand',
  'assets/style.scss': '---\n---\nb {}',
  '_site/index.html': 'old output',
});

test('posts and pages have the URLs that Jekyll gives them, and nothing else is published', () => {
  assert.deepEqual(site.urls(), {
    '_posts/2020-01-01-Hello World.md': '/blog/web/dev/2020/01/01/Hello-World.html',
    '_posts/2020-01-03-late.md': '/blog/a b/2020/01/04/late.html',
    '_posts/2020-01-04-local.md': '/blog/2020/01/04/local.html',
    '_posts/2020-01-06-zone.md': '/blog/2020/01/07/My-Slug.html',
    '_posts/2020-03-03-own.md': '/blog/x/Mar/063/own/',
    '_posts/2020-03-04-media.md': '/blog/2020/03/04/media.html',
    'food/_posts/2020-02-02-soup.md': '/blog/food/meals/hot/2020/02/02/soup.html',
    '_notes/a/B c.md': '/blog/notes/a/B c.html',
    'About Me.md': '/blog/About Me.html',
  });
  assert.equal(site.post('About Me.md').published, null);
  assert.deepEqual(site.post('food/_posts/2020-02-02-soup.md').authors, [{ name: 'Bo Baker' }]);
});

test('old aliases, lists and other spellings redirect', () => {
  for (const [from, to] of Object.entries({
    'old/zone/': '/blog/2020/01/07/My-Slug.html',
    '2020/01/06/My-Slug.html': '/blog/2020/01/07/My-Slug.html',
    'x/Mar/063/own.html': '/blog/x/Mar/063/own/',
    'tag/c/': '/blog/tags/c-plus-plus/',
    'category/a-b/': '/blog/categories/a-b/',
    '2020/02/': '/blog/archive/2020-02/',
    'page4/': '/blog/',
    'archives.html': '/blog/archive/',
    'away.html': 'https://else.example/',
  })) {
    assert.equal(site.leadsTo(from), to, from);
  }
});

test('the feed is at its old address, with the ids that jekyll-feed gave', () => {
  assert.match(site.read('feed.xml'), /<id>https:\/\/me\.example\/blog\/2020\/01\/04\/local<\/id>/);
});

test('static files stay, and sources do not', () => {
  const others = site
    .files()
    .filter((file) => /CNAME|Rakefile|package|README|config|^assets|_site|\.csv|\.md/.test(file));
  assert.deepEqual(others, ['CNAME', 'assets/a.txt', 'notes/a/table.csv']);
  assert.equal(site.read('category/Hot/index.html'), 'Made by hand');
  const { html, cover } = site.post('_posts/2020-03-04-media.md');
  assert.match(html, /src="\/blog\/assets\/a\.txt"/);
  assert.match(site.post('_posts/2020-03-03-own.md').html, /src="\/blog\/assets\/a\.txt"/);
  assert.equal(cover.url, '/blog/assets/a.txt');
});

test('the settings come across, and the report says what did not', () => {
  const { title, author, menu, links, comments } = parse(site.found.config);
  assert.deepEqual(
    { title, author, menu, links, comments },
    {
      title: 'Kitchen & garden',
      author: 'Ann',
      menu: [{ title: 'Me', url: '/About Me.html' }],
      links: [{ title: 'GitHub', url: 'https://github.com/ann' }],
      comments: { giscus: { repo: 'ann/talk', repoId: 'R_1', categoryId: 'C_1' } },
    },
  );
  assert.deepEqual(site.found.leftOut, ['_posts/2020-03-05-broken.md']);
  assert.match(site.found.todo.join('\n'), /^Left out[^]*1 post with "draft: true"[^]*left out: Gone\./);
});

test('only a language that had a prefix gets one', async () => {
  const { root } = makeSite({
    '_config.yml': 'permalink: /:title/',
    '_posts/2020-01-01-a.md': post({}),
    '_posts/2020-01-01-b.md': post({}),
    '_posts/2020-01-02-c.md': post({ lang: 'de' }),
    '_posts/2020-01-03-d.md': post({ lang: 'ko', permalink: '/ko/d/' }),
  });
  const { languages, urls } = await migration(root);
  assert.deepEqual([languages, urls.direct], [['en', 'ko'], 4]);
});
