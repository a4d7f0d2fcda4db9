import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { migration } from '../../../support/moved-site.ts';
import { makeSite, post } from '../../../support/site.ts';

const postsIn = (folder, keys) =>
  Object.fromEntries(
    Object.entries(keys).map(([name, own]) => [
      `${folder}/${name}.md`,
      post({ title: name, date: '2024-03-25', ...own }),
    ]),
  );

async function excluded(files, options) {
  const { config, todo } = await migration(makeSite(files).root, options);
  return {
    names: parse(config)
      .posts.flatMap(({ exclude = [] }) => exclude)
      .sort(),
    todo: todo.join('\n'),
  };
}

const ASTRO_SITE = {
  'astro.config.mjs': '',
  'src/content.config.ts': 'const schema = z.object({\n  live: z.boolean().default(true),\n});',
  'src/lib/posts.ts': `export async function all() {
    const posts = await getCollection('blog', ({ data }) => (import.meta.env.PROD ? data.stage !== 'seed' : true));
    return posts.filter((post) => post.data.live && post.data.date < new Date()).sort(byDate);
  }`,
  'src/pages/blog/[id].astro': `---
    import { all } from '../../lib/posts';
    export async function getStaticPaths() {
      const posts = await all();
      const starred = posts.filter((post) => post.data.starred);
      return posts.map((post) => ({ params: { id: post.id }, props: { post, starred } }));
    }\n---`,
  ...postsIn('src/content/blog', { a: {}, b: { starred: true, live: true }, c: { stage: 'seed' }, d: { live: false } }),
};

test('only the filters on the way to an Astro route’s paths keep posts back', async () => {
  const { names, todo } = await excluded(ASTRO_SITE);
  assert.deepEqual(names, ['c.md', 'd.md']);
  assert.match(todo, /A filter of src\/pages\/blog\/\[id\]\.astro kept back 2 files/);
});

test('an old URL outranks a filter', async () => {
  const { names } = await excluded(ASTRO_SITE, { urls: { paths: ['/blog/a/', '/blog/b/', '/blog/c/'] } });
  assert.deepEqual(names, ['d.md']);
});

test('a text that its page did not show is kept back, though the page had a URL', async () => {
  const names = async (template) => {
    const files = {
      ...ASTRO_SITE,
      'src/pages/blog/[id].astro': `---
        import { isSealed } from '../../seal';
        export const getStaticPaths = () => getCollection('blog');
        const { post } = Astro.props;
        const sealed = isSealed(post);\n---\n<Page title={post.data.title}>${template}</Page>`,
      'src/seal.ts': "export const isSealed = ({ data }) => data.stage === 'seed';",
    };
    return (await excluded(files, { urls: { paths: [...'abcd'].map((name) => `/blog/${name}/`) } })).names;
  };
  assert.deepEqual(await names('{sealed ? (<p>Soon: {post.id}</p>) : (<Content />)}'), ['c.md']);
  assert.deepEqual(await names('{!sealed && <div><Content /></div>}'), ['c.md']);
  assert.deepEqual(await names('{sealed && <p>Old</p>}<Content />'), []);
});

test('a filter of Next keeps back what no route shows', async () => {
  const route = (test) => `export const getStaticPaths = () => ({
    paths: readdirSync('posts').filter((name) => name.endsWith('.md')).map(read).filter(${test}).map(paramsOf),
  });
  const read = (name) => ({ ...matter(name).data });
  const paramsOf = ({ slug }) => ({ params: { slug } });`;
  const { names } = await excluded({
    'next.config.js': '',
    'pages/posts/[slug].js': route("(post) => post.kind === 'essay'"),
    'pages/notes/[slug].js': route("({ kind }) => ['note'].includes(kind)"),
    ...postsIn('posts', { a: { kind: 'essay' }, b: { kind: 'note' }, c: { kind: 'idea' } }),
  });
  assert.deepEqual(names, ['c.md']);
});

test('a Gatsby file that no query lists is kept back', async () => {
  const { names } = await excluded({
    'gatsby-config.js':
      "module.exports = { plugins: [{ resolve: 'gatsby-source-filesystem', options: { path: 'content' } }] };",
    'gatsby-node.js': `const ready = process.env.NODE_ENV === 'production' ? 'ready: { eq: true }' : '';
    exports.createPages = ({ graphql }) => graphql(\`{
      posts: allMarkdownRemark(
        sort: { fields: [frontmatter___date], order: DESC }
        filter: { fileAbsolutePath: { regex: "/blog/" } frontmatter: { \${ready}, topic: { ne: null } } }
      ) { nodes { id } }
      pages: allMarkdownRemark(filter: { frontmatter: { kind: { in: ["page", "legal"] } } }) { nodes { id } }
      tags: allMarkdownRemark { group(field: frontmatter___tags) { fieldValue } }
    }\`);`,
    ...postsIn('content/blog', { a: { ready: true, topic: 'x' }, b: { ready: true }, c: { topic: 'x' } }),
    ...postsIn('content/other', { d: { ready: true, topic: 'x' }, e: { kind: 'legal' } }),
  });
  assert.deepEqual(names, ['blog/b.md', 'blog/c.md', 'other/d.md']);
});

test('so is one for which Gatsby’s loops make no page', async () => {
  const { names } = await excluded({
    'gatsby-config.js': '',
    'gatsby-node.js': `exports.createPages = async ({ graphql, actions: { createPage } }) => {
      const { edges } = await graphql(QUERY);
      edges.filter(({ node }) => node.frontmatter.kind === 'post').forEach((edge) => {
        if (_.get(edge, 'node.frontmatter.partOf')) return;
        createPage({ path: edge.node.fields.slug });
      });
      for (const { node } of edges) if (node.frontmatter.kind === 'page') createPage({ path: node.fields.slug });
      tags.forEach((tag) => createPage({ path: '/tags/' + tag }));
    };`,
    ...postsIn('content', { a: { kind: 'post' }, b: { kind: 'post', partOf: 'a' }, c: { kind: 'page' }, d: {} }),
  });
  assert.deepEqual(names, ['b.md', 'd.md']);
});

test('what a preprocessor of Eleventy skips is kept back', async () => {
  const { names } = await excluded({
    'eleventy.config.js': `export default (config) => {
      config.addPreprocessor('unripe', '*', (data) => {
        if (data.unripe && process.env.ELEVENTY_RUN_MODE === 'build') return false;
      });
    };`,
    ...postsIn('posts', { a: {}, b: { unripe: true }, c: { unripe: false } }),
  });
  assert.deepEqual(names, ['posts/b.md']);
});

test('with no code, a file without an old URL is kept back if its front matter sets it apart', async () => {
  const listed = [...'abcdefghijklm'];
  const files = postsIn('src/content/blog', {
    ...Object.fromEntries(listed.map((name) => [name, { ripe: true }])),
    green: { ripe: false },
    bare: {},
    quiet: { ripe: true, noindex: true },
    fresh: { ripe: true },
    raw: { ripe: true, status: 'writing' },
  });
  const paths = listed.map((name) => `/blog/${name}/`);
  const { names, todo } = await excluded(files, { urls: { paths } });
  assert.deepEqual(names, ['bare.md', 'green.md', 'raw.md']);
  assert.match(todo, /green\.md \("ripe: false"\), .*bare\.md \(no "ripe"\)[^]*No old URL was found for 2 files/);
  assert.deepEqual((await excluded(files, { urls: { paths: paths.slice(0, 5) } })).names, ['raw.md']);
});
