import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { movedSite } from '../../../support/moved-site.ts';
import { post } from '../../../support/site.ts';

const date = '2020-03-04 06:30:00';

const site = await movedSite({
  '_config.yml': `
title: 厨房
url: https://me.example
root: /b/
language: [zh-CN, en]
timezone: Asia/Shanghai
theme: next
permalink: :category/:i_month/:day/:title.html
new_post_name: :year-:month-:day-:title.md
category_map: { C#: csharp }
post_asset_folder: true
skip_render: raw/**
feed: { type: rss2, path: rss2.xml }
`,
  '_config.next.yml':
    'menu: { home: / || fa fa-home, about: /about/ || fa fa-user }\nsocial: { GitHub: https://github.com/ann || fab }',
  'source/_posts/2020-03-04-Hello World.md': post({ date, categories: ['Web Dév', 'C#'], tags: 'a, b', slug: 'no' }),
  'source/_posts/2020-03-04-Hello World/file.txt': 'an asset',
  'source/_posts/sub/No date.md': post({ date, categories: [['a', 'b'], 'c'], tags: 'Java' }),
  'source/_posts/2020-03-04-what?.md': post({ date: '2020-02-33 06:30:00' }),
  'source/_posts/own.md': Buffer.from('---\ndate: 2090-01-01\npermalink: my/own/\n---\n面包和黄油吧').subarray(0, -1),
  'source/_posts/off.md': post({ date, published: false }),
  'source/_drafts/draft.md': post({}),
  'source/about/index.md': post({ date }),
  'source/categories/index.md': post({ type: 'categories' }, ''),
  'source/raw/kept.html': '---\n---\nAs it is',
  'source/css/style.styl': 'b',
  'source/lib/a.js': 'c',
  'source/lib/.github/stale.yml': 'd',
  'db.json': '{}',
});

test('posts and pages have the URLs that Hexo gives them', () => {
  assert.deepEqual(site.urls(), {
    'source/_posts/2020-03-04-Hello World.md': '/b/Web-Dev/csharp/3/04/Hello World.html',
    'source/_posts/sub/No date.md': '/b/c/3/04/sub-No-date.html',
    'source/_posts/2020-03-04-what?.md': '/b/uncategorized/3/04/what.html',
    'source/_posts/own.md': '/b/my/own/',
    'source/about/index.md': '/b/about/',
  });
  assert.deepEqual(site.found.urls, { total: 5, direct: 4, redirected: 1, lost: [], guessed: false });
});

test('lists, and the day that a server in UTC gave a post, redirect', () => {
  assert.equal(site.leadsTo('c/3/03/sub-No-date.html'), '/b/c/3/04/sub-No-date.html');
  assert.equal(site.leadsTo('categories/Web-Dev/csharp/'), '/b/categories/c-sharp/');
  assert.equal(site.leadsTo('tags/a-b/'), '/b/tags/a,-b/');
  assert.equal(site.leadsTo('archives/2020/03/'), '/b/archive/2020-03/');
  assert.match(site.read('rss2.xml'), /<rss/);
});

test('a tag with capitals is still shown at its address', () => {
  assert.match(site.read('tags/Java/index.html'), /sub-No-date\.html/);
  assert.equal(site.read('tags/Java/index.html'), site.read('tags/java/index.html'));
});

test('a post with a character cut short is published, with a warning', () => {
  assert.match(site.post('source/_posts/own.md').html, /^<p>面包和黄油\ufffd/);
  const { severity, line } = site.report.diagnostics.find(({ code }) => code === 'encoding');
  assert.deepEqual([severity, line], ['warning', 5]);
});

test("assets and skipped files stay, and the theme's settings come across", () => {
  assert.equal(site.read('Web-Dev/csharp/3/04/Hello World/file.txt'), 'an asset');
  assert.equal(site.read('raw/kept.html'), '---\n---\nAs it is');
  assert.deepEqual(
    site.files().filter((file) => /\.styl|db\.json|^lib/.test(file)),
    ['lib/a.js'],
  );
  const { defaultLanguage, menu, links, markdown } = parse(site.found.config);
  assert.deepEqual([defaultLanguage, markdown.breaks], ['zh-cn', true]);
  assert.deepEqual(
    [...menu, ...links],
    [
      { title: 'About', url: '/about/' },
      { title: 'GitHub', url: 'https://github.com/ann' },
    ],
  );
});
