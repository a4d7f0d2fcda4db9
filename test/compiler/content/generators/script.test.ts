import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readScript } from '../../../../compiler/content/generators/script/read-script.ts';
import { knownData } from '../../../../compiler/content/generators/script/unknown.ts';

const known = (files) => knownData(readScript({ text: (path) => files[path] }, 'a').exports.default);

test('a script gives what its text says, through imports, and nothing that needs running', () => {
  const files = {
    'a.ts': `import { name } from './b';
      globalThis.wasRun = true;
      export default { title: \`\${name}!\`, ...require('./c.json'), key: readFileSync('.env'), live: process.env.NODE_ENV === 'production' };`,
    'b.js': "export const name = 'Crumbs';",
    'c.json': '{ "size": 3 }',
  };
  assert.deepEqual(known(files), { title: 'Crumbs!', size: 3, live: true });
  assert.equal(globalThis.wasRun, undefined);
});

test('circles, endless calls and broken code end with nothing known', () => {
  for (const code of [
    "export default require('./a');",
    'const a = b, b = a; export default a;',
    'const f = () => f() + f(); export default f();',
    'export default {',
  ]) {
    assert.equal(known({ 'a.js': code }), undefined, code);
  }
});

test('text is cut and searched, but not by a pattern that could take without end', () => {
  const code = `export default [
    '/a/b/index'.replace(/\\/index$/, '').split('/').pop(),
    'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!'.split(/(a+)+$/),
    path.basename('a/c.md', path.extname('c.md')),
    'd/index'.split('/').filter((name) => name !== 'index').join('/'),
    DateTime.fromJSDate('2024-03-05').toFormat('yyyy/LL'),
  ];`;
  assert.deepEqual(known({ 'a.js': code }), ['b', 'c', 'd', '2024/03']);
});
