import assert from 'node:assert/strict';
import { test } from 'node:test';
import { migration, movedSite } from '../../../support/moved-site.ts';
import { makeSite, post } from '../../../support/site.ts';

const date = '2024-03-25';

const ELEVENTY_SITE = {
  '.eleventy.js': `
    const { DateTime } = require('luxon');
    module.exports = function (config) {
      config.addFilter('yearPath', (value) => DateTime.fromJSDate(value, { zone: 'utc' }).toFormat('yyyy/LL'));
      ['src/img', 'src/robots.txt'].forEach((path) => config.addPassthroughCopy(path));
      config.addPassthroughCopy({ 'icons/*.ico': '/' });
      // config.addPassthroughCopy('src/secret');
      config.ignores.add('src/ignored.md');
      return { dir: { input: 'src' }, pathPrefix: '/site/', markdownTemplateEngine: 'njk' };
    };`,
  '.eleventyignore': 'src/private',
  'src/_data/site.js': "module.exports = { title: 'Crumbs', url: process.env.URL || 'https://me.example' };",
  'src/_includes/talk.njk': '---\npermalink: /talk/{{ page.fileSlug }}.html\n---\n{{ content | safe }}',
  'src/_includes/part.md': 'A part.',
  'src/posts/posts.json': JSON.stringify({
    tags: ['posts', 'Food'],
    permalink: '/{{ page.date | yearPath }}/{{ title | slugify }}/',
  }),
  'src/posts/a.md': post({ title: "Ünsere Bread & Jam's", date: '2024-03-31T23:30:00-02:00', tags: ['C++ Tips'] }),
  'src/posts/b.md': post({ title: 'Own', date, permalink: 'own/{{ title | slug }}/index.html' }),
  'src/posts/c.md': post({ title: 'Off', date, permalink: false }),
  'src/notes/notes.11tydata.js': `module.exports = { eleventyComputed: { permalink(data) {
    if (data.wip) return false;
    return \`/n/\${data.page.fileSlug}/\`;
  } } };`,
  'src/notes/2024-03-25-rye.md': post({ title: 'Rye' }),
  'src/notes/later.md': post({ title: 'Later', date, wip: true }),
  'src/days/days.11tydata.js': `export default { permalink: ({ page }) =>
    \`/\${page.date.toISOString().slice(0, 7)}/\${String(page.date.getDate()).padStart(2, '0')}\` +
    page.filePathStem.replace(/^\\/days|\\/index$/g, '') + '/' };`,
  'src/days/tin/index.md': post({ title: 'Tin', date: '2024-03-05' }),
  'src/log/2024-03-25-oat.md': post({ title: 'Oat' }),
  'src/log/bun/bun.md': post({ title: 'Bun', date: 'Last Modified' }),
  'src/slides.md': post({ title: 'Slides', layout: 'talk.njk' }),
  'src/about.md': "---js\nconst title = 'About ' + 'me';\n---\nHello from {{ site.title }}.",
  'src/ignored.md': post({ title: 'Ignored' }),
  'src/private/diary.md': post({ title: 'Diary', date }),
  'src/feed.njk': '---\npermalink: /feed/feed.xml\n---\n',
  'src/img/a.txt': 'a',
  'src/robots.txt': 'User-agent: *',
  'src/secret/key.txt': 'key',
  'icons/favicon.ico': 'icon',
};

test('an Eleventy site keeps the URLs that its data cascade gave', async () => {
  const site = await movedSite(ELEVENTY_SITE);
  assert.deepEqual(site.urls(), {
    'src/posts/a.md': '/site/2024/04/uensere-bread-and-jams/',
    'src/posts/b.md': '/site/own/own/',
    'src/notes/2024-03-25-rye.md': '/site/n/rye/',
    'src/log/2024-03-25-oat.md': '/site/log/2024-03-25-oat/',
    'src/days/tin/index.md': '/site/2024-03/05/tin/',
    'src/log/bun/bun.md': '/site/log/bun/',
    'src/slides.md': '/site/talk/slides.html',
    'src/about.md': '/site/about/',
  });
  assert.match(site.found.config, /^title: Crumbs\nurl: https:\/\/me\.example\/site\/$/m);
  assert.match(site.post('src/about.md').html, /Hello from Crumbs\./);
  assert.equal(site.post('src/about.md').title, 'About me');
  assert.deepEqual(
    site.post('src/posts/a.md').tags.map(({ title }) => title),
    ['Food', 'C++ Tips'],
  );
  assert.equal(site.leadsTo('tags/c-tips'), '/site/tags/c-plus-plus-tips/');
  assert.match(site.read('feed/feed.xml'), /<id>https:\/\/me\.example\/site\/n\/rye\/<\/id>/);
  assert.deepEqual(
    site
      .files()
      .filter((file) => /\.(?:txt|ico)$/.test(file))
      .sort(),
    ['favicon.ico', 'img/a.txt', 'robots.txt'],
  );

  site.write({ 'src/log/log.json': '{ "permalink": "/l/{{ page.fileSlug }}/" }' });
  await site.build();
  assert.equal(site.urls()['src/log/2024-03-25-oat.md'], '/site/l/oat/');
});

const pubDate = '2024-03-25';

test('an Astro site keeps the URLs that its routes gave its collections', async () => {
  const site = await movedSite({
    'astro.config.mjs': `
      import { defineConfig } from 'astro/config';
      import { SITE } from './src/consts';
      export default defineConfig({ site: SITE.website, redirects: { '/old': '/me/', '/p/[id]': '/w/[id]' } });`,
    'src/consts.ts': "export const SITE = { title: 'Crumbs', website: 'https://me.example' } as const;",
    'src/content.config.ts': `
      const blog = defineCollection({ loader: glob({ base: './src/writing', pattern: '**/[^_]*.md' }) });
      export const collections = { blog, people: defineCollection({}), spec: defineCollection({}) };`,
    'src/lib/posts.ts': "export const all = () => getCollection('blog');",
    'src/pages/w/[year]/[...slug].astro': `---
      import { all } from '@/lib/posts';
      export async function getStaticPaths() {
        return (await all()).map((post) => ({ params: { year: post.data.pubDate.getFullYear(), slug: post.id } }));
      }\n---`,
    'src/pages/tag/[tag]/[...page].astro': '---\nconst paths = paginate(kebabCase(tag));\n---',
    'src/pages/feed.xml.js': 'export const GET = () => rss({});',
    'src/pages/me.astro': "---\nconst entry = await getEntry('spec', 'about');\n---",
    'src/pages/Uses.md': post({ title: 'Uses' }),
    'src/pages/_part.md': post({ title: 'Part' }),
    'src/writing/Rye & Spelt v1.2/index.md': post({ title: 'Rye', pubDate, tags: ['Web3'] }),
    'src/writing/_old/oat.md': post({ title: 'Oat', pubDate }),
    'src/writing/deep/bun.md': post({ title: 'Bun', pubDate, slug: 'Buns', url: '/elsewhere/' }),
    'src/writing/_draft.md': post({ title: 'Draft', pubDate }),
    'src/content/people/ann.md': post({ title: 'Ann' }),
    'src/content/spec/about.md': post({ title: 'About' }),
    'src/content/spec/unused.md': post({ title: 'Unused' }),
    'public/a.txt': 'a',
  });
  assert.deepEqual(site.urls(), {
    'src/writing/Rye & Spelt v1.2/index.md': '/w/2024/rye--spelt-v12/',
    'src/writing/_old/oat.md': '/w/2024/oat/',
    'src/writing/deep/bun.md': '/w/2024/Buns/',
    'src/pages/Uses.md': '/Uses/',
    'src/content/spec/about.md': '/me/',
  });
  assert.deepEqual(['old', 'tag/web-3', 'w'].map(site.leadsTo), ['/me/', '/tags/web3/', '/']);
  assert.match(site.read('feed.xml'), /https:\/\/me\.example\/w\/2024\/oat\//);
  assert.equal(site.read('a.txt'), 'a');
  assert.match(site.found.todo.join('\n'), /these are a guess[^]*src\/content\/people\/[^]*\/p\/\[id\]/);
});

test('with no code to read, the folders tell the generator and its usual URLs', async () => {
  const dated = post({ title: 'A', date: pubDate });
  const sites = {
    astro: [{ 'src/content/blog/a.md': dated }, '/blog/:path/'],
    gatsby: [{ 'content/blog/a/index.md': dated, 'static/a.txt': 'a' }, '/:path/'],
    next: [{ '_posts/a.md': dated, 'public/a.txt': 'a' }, '/posts/:path'],
    docusaurus: [{ 'blog/a.md': dated, 'static/a.txt': 'a' }, '/blog/:path'],
    quartz: [{ 'content/a.md': 'See [[b]].' }, '/:path'],
  };
  for (const [name, [files, permalink]] of Object.entries(sites)) {
    const { from, config, urls } = await migration(makeSite(files).root);
    assert.deepEqual([from, /permalink: ([^}\n]*)/.exec(config)[1], urls.guessed], [name, permalink, true]);
  }
});

test('a Gatsby site keeps the URLs and feed ids that its code made', async () => {
  const date = '2024-03-25';
  const site = await movedSite({
    'gatsby-config.js': `module.exports = {
      siteMetadata: { title: 'Crumbs', siteUrl: 'https://me.example/', social: { twitter: 'crumbs' } },
      plugins: [
        { resolve: 'gatsby-source-filesystem', options: { path: \`\${__dirname}/content/blog\` } },
        { resolve: 'gatsby-transformer-remark', options: { plugins: ['gatsby-remark-smartypants'] } },
        { resolve: 'gatsby-plugin-feed', options: { feeds: [{
          output: '/feed.xml',
          serialize: ({ query: { site, allMarkdownRemark } }) =>
            allMarkdownRemark.nodes.map((node) => ({ guid: site.siteMetadata.siteUrl + node.fields.slug })),
        }] } },
      ],
    };`,
    'gatsby-node.js': `
      exports.onCreateNode = ({ node, actions, getNode }) => {
        actions.createNodeField({ node, name: 'slug', value: '/writing' + createFilePath({ node, getNode }) });
      };
      exports.createPages = async ({ actions: { createPage, createRedirect } }) => {
        posts.forEach((post) => createPage({ path: post.fields.slug }));
        tags.forEach((tag) => createPage({ path: \`/topics/\${_.kebabCase(tag)}/\` }));
        createRedirect({ fromPath: '/old', toPath: '/writing/Rye/' });
      };`,
    'content/blog/Rye/index.md': post(
      { title: 'Rye', date, slug: 'unused', tags: ['JavaScript'] },
      '"Hi" ![](/loaf.svg)',
    ),
    'content/blog/Rye/loaf.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'content/unsourced/oat.md': post({ title: 'Oat', date }),
  });
  assert.deepEqual(site.urls(), { 'content/blog/Rye/index.md': '/writing/Rye/' });
  assert.match(site.post('content/blog/Rye/index.md').html, /“Hi”/);
  assert.deepEqual(['old', 'topics/java-script'].map(site.leadsTo), ['/writing/Rye/', '/tags/javascript/']);
  assert.match(site.read('feed.xml'), />https:\/\/me\.example\/\/writing\/Rye\/</);
  assert.ok(!site.report.diagnostics.some(({ code }) => code === 'missing-file'));
  assert.match(site.found.config, /https:\/\/twitter\.com\/crumbs/);
});

test('a Next site keeps the URLs of its routes, and a page in MDX its exported title', async () => {
  const site = await movedSite({
    'next.config.mjs': `
      const nextConfig = { basePath: '/b', redirects: async () => [{ source: '/old', destination: '/uses' }] };
      export default withMDX(nextConfig);`,
    'app/layout.tsx':
      "export const metadata = { metadataBase: new URL('https://me.example'), title: { default: 'Crumbs' } };",
    'app/(site)/writing/[slug]/page.tsx': "import { read } from '../../../../lib/posts';",
    'lib/posts.ts': "export const read = () => readdirSync('content/posts');",
    'app/(site)/uses/page.mdx': "export const metadata = {\n  title: 'What I use',\n};\n\nAn oven.",
    'app/(site)/uses/part.mdx': 'A part.',
    'content/posts/2024/Rye.md': post(
      { title: 'Rye', publishedAt: '2024-03-25', authors: ['ann'] },
      '![](./a.svg) ![](b.svg)',
    ),
    'public/img/Rye/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'public/img/Rye/b.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'content/authors/ann.md': post({ name: 'Ann Baker' }),
    'app/now/page.tsx': "const text = readText('now');",
    'texts/now.md': post({ title: 'Now' }),
    'texts/footer.md': 'A footer.',
    'README.md': '# Code',
  });
  assert.deepEqual(site.urls(), {
    'content/posts/2024/Rye.md': '/b/writing/Rye/',
    'app/(site)/uses/page.mdx': '/b/uses/',
    'texts/now.md': '/b/now/',
  });
  assert.equal(site.post('app/(site)/uses/page.mdx').title, 'What I use');
  assert.deepEqual(site.post('content/posts/2024/Rye.md').authors, [{ name: 'Ann Baker' }]);
  assert.equal(site.leadsTo('old'), '/b/uses/');
  assert.match(site.found.config, /mediaFolder: public\/img\/:name/);
  assert.ok(!site.report.diagnostics.some(({ code }) => code === 'missing-file'));
  assert.match(site.read('feed.xml'), />https:\/\/me\.example\/b\/writing\/Rye<\/(?:id|guid)>/);
  assert.match(site.found.config, /^title: Crumbs$/m);
});

test('a Docusaurus site keeps the URLs of its blog, docs, versions and locales', async () => {
  const site = await movedSite({
    'docusaurus.config.ts': `
      const config: Config = {
        title: 'Crumbs', url: 'https://me.example', baseUrl: '/',
        i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
        presets: [['classic', { blog: { routeBasePath: 'news' } } satisfies Preset.Options]],
        plugins: [['@docusaurus/plugin-client-redirects', { redirects: [{ from: ['/old'], to: '/about' }] }]],
      };
      export default config;`,
    'blog/authors.yml': 'ann: { name: Ann Baker }',
    'blog/2024-03-25-rye/index.md': post({ title: 'Rye', authors: 'ann', tags: ['Web3'] }),
    'blog/food/2024-03-26-oat.mdx': post({ title: 'Oat', date: '2023-01-01' }),
    'blog/2024-03-27-bun.md': post({ title: 'Bun', slug: 'buns' }),
    'blog/2024-03-28-draft.md': post({ title: 'Draft', draft: true }),
    'blog/_part.md': 'A part.',
    'i18n/fr/docusaurus-plugin-content-blog/2024-03-25-rye/index.md': post({ title: 'Seigle' }),
    'versions.json': '["1.0"]',
    'docs/01-start/02-oven.md': post({ title: 'Oven', id: 'heat', date: '2024-01-01' }),
    'versioned_docs/version-1.0/01-start/README.md': post({ title: 'Start' }),
    'versioned_docs/version-1.0/01-start/1.2-tin.md': post({ title: 'Tin', slug: '../tin' }),
    'src/pages/about.md': post({ title: 'About' }),
  });
  assert.deepEqual(site.urls(), {
    'blog/2024-03-25-rye/index.md': '/news/2024/03/25/rye/',
    'blog/food/2024-03-26-oat.mdx': '/news/2024/03/26/food/oat/',
    'blog/2024-03-27-bun.md': '/news/buns/',
    'i18n/fr/docusaurus-plugin-content-blog/2024-03-25-rye/index.md': '/fr/news/2024/03/25/rye/',
    'docs/01-start/02-oven.md': '/docs/next/start/heat/',
    'versioned_docs/version-1.0/01-start/README.md': '/docs/start/',
    'versioned_docs/version-1.0/01-start/1.2-tin.md': '/docs/tin/',
    'src/pages/about.md': '/about/',
  });
  const rye = site.post('blog/2024-03-25-rye/index.md');
  assert.deepEqual([rye.authors, rye.translations.map(({ title }) => title)], [[{ name: 'Ann Baker' }], ['Seigle']]);
  assert.equal(site.post('docs/01-start/02-oven.md').published, null);
  assert.deepEqual(['old', 'news/tags/web-3', 'fr/news/buns'].map(site.leadsTo), [
    '/about/',
    '/tags/web3/',
    '/news/buns/',
  ]);
  assert.match(site.read('news/atom.xml'), /<id>https:\/\/me\.example\/news\/buns<\/id>/);
  assert.equal(site.found.urls.guessed, false);
});

test('Docusaurus in a folder is moved with the docs beside it, and a copied version from its source', async () => {
  const site = await movedSite({
    'website/docusaurus.config.js': `module.exports = {
      presets: [['classic', { docs: { path: '../docs', routeBasePath: '/', includeCurrentVersion: false } }]],
    };`,
    'website/versions.json': '["2"]',
    'website/blog/rye.md': post({ title: 'Rye', date }, "import Part from '@site/src/_part.md';\n\n<Part />"),
    'website/src/_part.md': 'A part.',
    'website/static/a.txt': 'a',
    'docs/oven.md': post({ title: 'Oven' }),
  });
  assert.deepEqual(site.urls(), { 'website/blog/rye.md': '/blog/rye/', 'docs/oven.md': '/oven/' });
  assert.match(site.post('website/blog/rye.md').html, /A part\./);
  assert.equal(site.read('a.txt'), 'a');
});

const patternsOf = async (files) =>
  Array.from((await migration(makeSite(files).root)).config.matchAll(/permalink: ([^,}\n]*)/g), ([, one]) => one);

test('Gatsby’s pattern is that of a file’s page, or of its theme wherever the posts lie', async () => {
  const posts = { 'content/a/a.md': post({ title: 'A', date }) };
  const node = `
    createNodeField({ name: 'slug', value: path.parse(file.relativePath).name });
    createPage({ path: \`/posts/\${toSlug(word)}\` });
    createPage({ path: \`/b/\${node.fields.slug}\` });`;
  assert.deepEqual(await patternsOf({ ...posts, 'gatsby-config.js': '', 'gatsby-node.js': node }), ['/b/:name']);
  const themed = {
    'gatsby-config.js': "module.exports = { plugins: ['gatsby-theme-advanced'] };",
    'themes/content/a.md': post({ title: 'A', date }),
  };
  assert.deepEqual(await patternsOf(themed), ['/:named_kebab']);
});

test('Next’s routes that share a helper are told apart by the functions that they call', async () => {
  const files = {
    'next.config.js': '',
    'lib/api.js': "const folders = ['_essays', '_recipes'];",
    'pages/eat/[slug].js': "import { getAllRecipes } from '../../lib/api'; import Page from '../../Essay/Page';",
    'pages/read/[slug].js': "import { getAllEssays } from '../../lib/api';",
    '_essays/a.md': post({ title: 'A', date }),
    '_recipes/b.md': post({ title: 'B', date }),
  };
  assert.deepEqual(await patternsOf(files), ['/read/:name', '/eat/:name']);
});

test('an Astro route that names one collection does not show a larger one', async () => {
  const files = {
    'astro.config.mjs': '',
    'src/pages/notes/[id].astro': "---\nconst notes = await getCollection('notes');\n---",
    ...Object.fromEntries(['notes/a', 'old/a', 'old/b'].map((name) => [`src/content/${name}.md`, post({ date })])),
  };
  assert.deepEqual(await patternsOf(files), ['/notes/:path/']);
});

test('Next’s locales get their prefixes, and files with no mark are in the one that is left', async () => {
  const files = ['index.ko', 'index.ja', 'index'].map((name) => [`_posts/rye/${name}.md`, post({ title: name, date })]);
  const { root } = makeSite({
    'next.config.js': "module.exports = { i18n: { defaultLocale: 'ko', locales: ['ko', 'en', 'ja'] } };",
    ...Object.fromEntries(files),
  });
  const { config, urls } = await migration(root, { urls: { paths: ['/posts/rye', '/en/posts/rye', '/ja/posts/rye'] } });
  assert.match(config, /unmarkedLanguage: en/);
  assert.doesNotMatch(config, /^urls:/m);
  assert.equal(urls.direct, 3);
});

test('a Quartz 4 site keeps its URLs and aliases, and what it ignored stays out', async () => {
  const site = await movedSite({
    'quartz.config.ts': `export default {
      configuration: { pageTitle: 'Crumbs', baseUrl: 'me.example', ignorePatterns: ['secret'] },
      plugins: { filters: [Plugin.RemoveDrafts()] },
    };`,
    'content/Food Notes/Rye & 100% Oat?.md': post(
      { date: '2024-03-25', aliases: ['Old Name'], permalink: 'short' },
      '[[Plain]]',
    ),
    'content/Food Notes/index.md': post({ title: 'Food' }, ''),
    'content/Plain.md': 'Words.',
    'content/secret/diary.md': 'Private.',
    'content/secret/photo.txt': 'Private.',
  });
  const [file, url] = ['content/Food Notes/Rye & 100% Oat?.md', '/Food-Notes/Rye--and--100-percent-Oat/'];
  assert.deepEqual(site.urls(), { [file]: url, 'content/Plain.md': '/Plain/' });
  assert.equal(site.post(file).title, 'Rye & 100% Oat?');
  assert.match(site.post(file).html, /href="\/Plain\/"/);
  assert.deepEqual(['Old-Name', 'short', 'Food-Notes'].map(site.leadsTo), [url, url, '/archive/']);
  assert.ok(site.read('index.xml').includes(`>https://me.example${url.slice(0, -1)}</guid>`));
  assert.ok(!site.files().some((path) => path.includes('secret')));
});

test('Quartz 5 has its URLs in lower case, and may publish only what asks for it', async () => {
  const site = await movedSite({
    'quartz.config.yaml': 'plugins:\n  - { source: "github:quartz-community/explicit-publish", enabled: true }',
    'content/Rye Bread.md': post({ publish: true }),
    'content/Diary.md': 'Private.',
    'content/scan.txt': 'Private.',
  });
  assert.deepEqual(site.urls(), { 'content/Rye Bread.md': '/rye-bread/' });
  assert.equal(site.leadsTo('Rye-Bread'), '/rye-bread/');
  assert.ok(!site.files().includes('scan.txt'));
});
