import assert from 'node:assert/strict';
import { test } from 'node:test';
import { movedSite } from '../../../support/moved-site.ts';

const toml = (...keys) => `+++\n${keys.join('\n')}\n+++\n`;
const page = (...keys) => `${toml(...keys)}Some text.\n`;

const site = await movedSite({
  'config.toml': `
base_url = "https://me.example"
ignored_content = ["*.wip.md"]
taxonomies = [{ name = "Topics", feed = true, paginate_by = 1 }]
[languages.zh-Hans]
title = "厨房"
`,
  'content/_index.md': `${toml()}Welcome to the kitchen.`,
  'content/Blog/_index.md': toml('paginate_by = 2'),
  'content/Blog/2020-01-02_Crème brûlée.md': page('[taxonomies]', 'Topics = ["Süß"]'),
  'content/Blog/2020-01-02_Crème brûlée.zh-Hans.md': page('slug = "技术 Объявление"'),
  'content/Blog/bundle/index.md': page('date = 2090-01-01', 'aliases = ["old"]', '[taxonomies]', 'Topics = ["Süß"]'),
  'content/Blog/bundle/file.txt': 'a',
  'content/Blog/own.md':
    page('date = 2020-01-01', 'path = "Else/Where"') + '{{ picture(name="rye.svg") }} ![](@/Blog/oat.svg)',
  'content/Blog/oat.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>',
  'static/images/rye.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
  'content/Blog/x.wip.md': page('date = 2020-01-01'),
  'content/Blog/unrendered.md': page('render = false'),
  'content/hidden/_index.md': toml('draft = true'),
  'content/hidden/costs.txt': 'b',
  'content/Blog/list.txt': 'c',
  'content/stray/notes.txt': 'd',
  'content/hidden/deep/a.md': page(),
  'content/hidden/a.zh-Hans.md': page(),
  'content/half/_index.zh-Hans.md': toml('draft = true'),
  'content/half/a.md': page(),
  'content/about/_index.md': page('title = "About"'),
  'content/moved/_index.md': toml('redirect_to = "about"'),
});

test('pages have the URLs that Zola gives them', () => {
  assert.deepEqual(site.urls(), {
    'content/_index.md': '/home/',
    'content/Blog/2020-01-02_Crème brûlée.md': '/Blog/creme-brulee/',
    'content/Blog/2020-01-02_Crème brûlée.zh-Hans.md': '/zh-hans/Blog/ji-shu-ob-iavlenie/',
    'content/Blog/bundle/index.md': '/Blog/bundle/',
    'content/Blog/own.md': '/Else/Where/',
    'content/about/_index.md': '/about/',
  });
  assert.deepEqual(
    site.files().filter((file) => file.endsWith('.txt')),
    ['Blog/bundle/file.txt', 'Blog/list.txt', 'robots.txt'],
  );
});

test('a page is also under the prefix as Zola spelled it', () => {
  const path = 'Blog/ji-shu-ob-iavlenie/index.html';
  assert.equal(site.read(`zh-Hans/${path}`), site.read(`zh-hans/${path}`));
  assert.deepEqual(site.found.urls.lost, []);
});

test('aliases, sections and terms lead to ours', () => {
  assert.equal(site.leadsTo('old/'), '/Blog/bundle/');
  assert.equal(site.leadsTo('moved/'), '/about/');
  assert.equal(site.leadsTo('Blog/page/2/'), '/');
  assert.equal(site.leadsTo('topics/suss/page/2/'), '/topics/süß/');
  assert.match(site.read('topics/suss/atom.xml'), /<feed/);
});

test('an image that a tag names without its folder, or by @/, is found', () => {
  assert.match(site.post('content/Blog/own.md').html, /<img [^>]*src="\/[^"]*rye[^"]*\.svg"/);
  assert.ok(!site.report.diagnostics.some(({ code }) => code === 'missing-file'));
});
