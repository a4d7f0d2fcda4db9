import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertSameFiles, cleanBuild, contentsOf } from '../../../support/output.ts';
import { ageFiles, scopedBuild } from '../../../support/scope.ts';
import { makeSite, post } from '../../../support/site.ts';

// Few names, so that posts often link to, translate, replace and collide with each other.
const NAMES = ['a', 'A', 'b', 'c', 'd', 'e', 'f', 'deep/g', 'deep/index', 'a.ko', 'b.ko', 'c.ar'];
const name = fc.constantFrom(...NAMES);
const paragraph = fc.oneof(
  fc.lorem({ maxCount: 8 }),
  fc.lorem({ maxCount: 2 }).map((words) => `## ${words}`),
  name.map((target) => `[link](/${target}.md)`),
  name.map((target) => `[heading](/${target}.md#part) {% post_link ${target} %}`),
  name.map((target) => `[[${target}]] [[${target}#Part|there]] [[old]]`),
  fc.constantFrom(
    '![[shape.svg|3]] [[notes.txt]] %%aside%% ==marked==',
    'Term\n: "Quoted" :smile:\nnext',
    '\\eqref{a}\n\n$$\\R \\label{a}$$',
    '```mermaid\nflowchart LR\n  A --> B\n```',
    '## Part',
    'import Shared from "/posts/_shared.mdx"\n\n<Shared />',
    '<Callout>{frontmatter.title} <Odd image="/shape.svg" /></Callout>',
    '![shape](/shape.svg)',
    '[file](/notes.txt)',
    '[tag](/tags/red/)',
    '[old](/old/)',
    '> [!TIP]\n> Hm.',
    '검색엔진을',
  ),
);
const KEYS = {
  title: fc.lorem({ maxCount: 3 }),
  description: fc.constantFrom(undefined, 'Short.', 'Another one.'),
  date: fc.constantFrom(
    undefined,
    '2019-12-31',
    '2020-01-01',
    '2020-01-02',
    '2020-02-10T08:00:00+09:00',
    '2021-05-05',
    '2999-01-01',
  ),
  tags: fc.subarray(['red', 'Blue', 'blue', 'C++']),
  pinned: fc.constantFrom(undefined, undefined, true, 2),
  series: fc.constantFrom(undefined, 'Walks', 'walks'),
  ending: fc.constantFrom('md', 'md', 'mdx', 'html'),
  draft: fc.constantFrom(false, false, true),
  hidden: fc.constantFrom(false, false, false, true),
  aliases: fc.constantFrom([], [], ['/old/'], ['/b/']),
  cover: fc.constantFrom(undefined, undefined, '/shape.svg'),
  body: fc.array(paragraph, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('\n\n')),
};
const EVERY_OPTION = { breaks: true, definitionLists: true, typography: true, emoji: true, wikilinks: true };
const CONFIG = {
  title: fc.constantFrom('One', 'Two'),
  pageSize: fc.constantFrom(1, 2, 3),
  permalink: fc.constantFrom('/:path/', '/:year/:slug.html'),
  url: fc.constantFrom('https://a.example/', 'https://a.example/base/'),
  markdown: fc.constantFrom({}, EVERY_OPTION, { wikilinks: true, diagrams: false, macros: { R: 'y' } }),
  formats: fc.constantFrom(['mdx', 'html'], ['mdx'], []),
  fallback: fc.boolean(),
  search: fc.boolean(),
  headless: fc.constantFrom(false, false, false, true),
};
const oneOfKeys = (keys) => fc.oneof(...Object.entries(keys).map(([key, value]) => fc.record({ [key]: value })));
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="5"/>`;
const at = fc.nat();

const change = fc.oneof(
  { weight: 8, arbitrary: fc.record({ at, edit: oneOfKeys(KEYS) }) },
  { weight: 6, arbitrary: fc.record({ at, edit: oneOfKeys({ title: KEYS.title, body: KEYS.body }) }) },
  { weight: 3, arbitrary: fc.record({ add: name, data: fc.record(KEYS) }) },
  { weight: 2, arbitrary: fc.record({ at, remove: fc.constant(true) }) },
  { weight: 2, arbitrary: fc.record({ at, rename: name }) },
  { weight: 2, arbitrary: fc.record({ config: oneOfKeys(CONFIG) }) },
  { weight: 1, arbitrary: fc.record({ drafts: fc.boolean() }) },
  {
    weight: 3,
    arbitrary: fc.record({
      file: fc.constantFrom(
        'posts/shape.svg',
        'posts/notes.txt',
        'posts/_shared.mdx',
        'public/notes.txt',
        'public/404.html',
      ),
      content: fc.option(fc.integer({ min: 1, max: 9 }).map(svg), { freq: 3 }),
    }),
  },
);

function applied(model, step) {
  const posts = new Map(model.posts);
  const chosen = [...posts.keys()][step.at % posts.size];
  const data = posts.get(chosen);
  if (data && (step.remove || step.rename)) posts.delete(chosen);
  if (data && step.rename) posts.set(step.rename, data);
  if (data && step.edit) posts.set(chosen, { ...data, ...step.edit });
  if (step.add) posts.set(step.add, step.data);
  return {
    posts,
    config: { ...model.config, ...step.config },
    drafts: step.drafts ?? model.drafts,
    files: step.file ? { ...model.files, [step.file]: step.content } : model.files,
  };
}

function filesOf({ posts, config, files }) {
  const texts = [...posts].map(([path, { body, ending, ...keys }]) => [
    `posts/${path}.${ending}`,
    post(JSON.parse(JSON.stringify(keys)), body),
  ]);
  const others = Object.entries(files).filter(([, content]) => content !== null);
  return Object.fromEntries([
    ...texts,
    ...others,
    ['posts/.keep', ''],
    ['shardpress.config.json', JSON.stringify(config)],
  ]);
}

test("after any change the output equals a clean build's, byte for byte", async (t) => {
  ageFiles(t);
  const start = fc.tuple(...NAMES.slice(2, 10).map((path) => fc.tuple(fc.constant(path), fc.record(KEYS))));
  const taken = { edits: 0, changes: 0, every: 0 };
  await fc.assert(
    fc.asyncProperty(start, fc.array(change, { minLength: 30, maxLength: 30 }), async (posts, steps) => {
      let model = {
        posts: new Map(posts),
        config: { markdown: EVERY_OPTION, formats: ['mdx', 'html'], pageSize: 2 },
        drafts: false,
        files: { 'posts/shape.svg': svg(1) },
      };
      let written = filesOf(model);
      const site = makeSite(written);
      await site.build();
      for (const step of steps) {
        model = applied(model, step);
        const wanted = filesOf(model);
        const paths = Object.keys({ ...written, ...wanted }).filter((path) => wanted[path] !== written[path]);
        site.write(Object.fromEntries(paths.map((path) => [path, wanted[path] ?? null])));
        written = wanted;
        const report = await scopedBuild(site, { drafts: model.drafts });
        const clean = await cleanBuild(site, { drafts: model.drafts });
        assert.deepEqual(report.diagnostics, clean.report.diagnostics);
        if (!report.ok) continue;
        assertSameFiles(contentsOf(site.out), clean.files);
        taken[report.scope]++;
      }
    }),
    { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 3), endOnFailure: true },
  );
  const { edits, changes, every } = taken;
  assert.ok(edits + changes + every >= 40, 'Too few builds were good enough to compare.');
  assert.ok(Math.min(edits, changes) >= 10, `Too few builds took a short way: ${JSON.stringify(taken)}`);
});
