import assert from 'node:assert/strict';
import { join as joinPath } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import ts from 'typescript';
import { blogSchema, keyOf } from '../../schema/blog.ts';
import { locate } from '../../schema/split/keys.ts';
import { branch, chunk, each, inline } from '../../schema/split/nodes.ts';
import { join, pathOfKey, separate, valueAt } from '../../schema/split/separate.ts';
import { keyTemplates } from '../../schema/split/templates.ts';
import { CHECKOUT, scratchFolder, writeFiles } from '../support/site.ts';

const railway = branch({
  map: chunk('map'),
  lines: inline(
    each(
      'line',
      branch({ about: inline(chunk('line')), fares: chunk('fares'), stops: inline(each('stop', chunk('stop'))) }),
    ),
  ),
  notices: each('+path', chunk('notice')),
});

test('a tree that is no blog is cut where its schema says', () => {
  const tree = {
    map: { zoom: 3 },
    lines: new Map([['red', { about: 'Red line', fares: [2, 3], stops: new Map([['harbour', { platforms: 2 }]]) }]]),
    notices: new Map([['2026/works', 'Closed on Sunday']]),
  };
  assert.deepEqual(
    separate(railway, tree).map(({ key, value }) => [key, value]),
    [
      ['map', { zoom: 3 }],
      ['red', 'Red line'],
      ['red/fares', [2, 3]],
      ['red/harbour', { platforms: 2 }],
      ['notices/2026/works', 'Closed on Sunday'],
    ],
  );
  assert.deepEqual(
    keyTemplates(railway).map(({ template }) => template),
    ['map', '{line}', '{line}/fares', '{line}/{stop}', 'notices/{+path}'],
  );
  assert.throws(() => separate(railway, { depots: 1 }), /no place for \["depots"\]/);
  assert.throws(() => locate(railway, ['lines', 'red']), /No chunk lies at/);
  assert.equal(pathOfKey(railway, 'red/harbour/platform'), null);
});

// Names that look like other parts of a key, which is where two paths could meet.
const awkward = ['', 'map', 'notices', 'fares', 'about', 'lines', 'stops', '/', '~', '~1', '~2', '__proto__', 'a'];
const name = fc.oneof(
  fc.array(fc.constantFrom(...awkward), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ unit: 'grapheme' }),
);
const mapOf = (item) =>
  fc
    .uniqueArray(fc.tuple(name, item), { selector: ([key]) => key, minLength: 1, maxLength: 5 })
    .map((pairs) => new Map(pairs));

function treeOf(node) {
  if (node.kind === 'chunk') return fc.jsonValue({ maxDepth: 1 });
  if (node.kind === 'each') return mapOf(treeOf(node.item));
  const children = Object.entries(node.children).map(([key, child]) => [key, treeOf(child)]);
  return fc.record(Object.fromEntries(children), { noNullPrototype: true });
}

for (const [title, schema, numRuns] of [
  ['a railway', railway, 300],
  ['a blog', blogSchema, 30],
]) {
  test(`the chunks of ${title} have distinct keys, and join to give back the tree`, () => {
    fc.assert(
      fc.property(treeOf(schema), (tree) => {
        const pieces = separate(schema, tree);
        assert.equal(new Set(pieces.map(({ key }) => key)).size, pieces.length);
        for (const { key, path, value } of pieces) {
          assert.equal(locate(schema, path)[0], key);
          assert.equal(valueAt(tree, pathOfKey(schema, key)), value);
        }
        assert.deepEqual(join(schema, pieces.toReversed()), tree);
      }),
      { seed: 11, numRuns },
    );
  });
}

test("the blog's keys are the documented ones", () => {
  assert.equal(keyOf(['languages', 'ko', 'posts', '2024/안녕']), 'ko/posts/2024/안녕');
  assert.equal(keyOf(['languages', 'en', 'taxonomies', 'tags', 'index']), 'en/tags');
  assert.equal(keyOf(['languages', 'en', 'taxonomies', 'tags', 'terms', 'index', 'latest']), 'en/tags/index/latest');
  assert.equal(keyOf(['languages', 'en', 'archive', 'months', '2024-05']), 'en/archive/2024-05');
  assert.equal(keyOf(['manifest', 'index']), 'manifest/index');
});

test('a wrong path into the schema is a type error', () => {
  const lines = [
    `import { keyOf, type ChunkAt } from ${JSON.stringify(joinPath(CHECKOUT, 'schema/blog.ts'))};`,
    `keyOf(['languages', 'en', 'posts', 'a']);`,
    `keyOf(['languages', 'en', 'post', 'a']);`,
    `keyOf(['languages', 'en', 'posts']);`,
    `keyOf(['index', 'more']);`,
    `export type Right = ChunkAt<['languages', 'en', 'posts', 'a']>['html'];`,
    `export type Wrong = ChunkAt<['languages', 'en', 'list', 'latest']>['html'];`,
  ];
  const file = joinPath(writeFiles(scratchFolder(), { 'use.mts': lines.join('\n') }), 'use.mts');
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);
  const wrong = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line + 1);
  assert.deepEqual(wrong, [3, 4, 5, 7]);
});
