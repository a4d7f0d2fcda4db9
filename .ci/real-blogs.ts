/** Builds each public blog in a folder with no config, and checks the counts in the table of that folder's README. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../compiler/index.ts';
import { fitsOpenApi } from '../test/support/fits-openapi.ts';
import { listFiles, scratchFolder } from '../test/support/site.ts';

const blogs = process.argv[2];
const rows = [...readFileSync(join(blogs, 'README.md'), 'utf8').matchAll(/^\| `(\w+)` \|.*\| ([^|;]+).*\|$/gm)];
assert.ok(rows.length > 0, 'The README lists no blog.');

for (const [, name, expected] of rows) {
  const root = scratchFolder();
  const out = join(root, 'dist');
  const { ok, diagnostics } = await build({ root, posts: join(blogs, name) });
  assert.ok(ok, `${name}: ${JSON.stringify(diagnostics.filter(({ severity }) => severity === 'error'))}`);
  const counts = {};
  for (const [, lang] of listFiles(out)
    .join('\n')
    .matchAll(/^api\/v1\/([^/]+)\/posts\//gm))
    counts[lang] = (counts[lang] ?? 0) + 1;
  const pairs = [...expected.matchAll(/([\w-]+) (\d+)/g)].map(([, lang, count]) => [lang, Number(count)]);
  assert.deepEqual(counts, Object.fromEntries(pairs), name);
  const { chunks, problems } = await fitsOpenApi(out);
  assert.deepEqual(problems, [], name);
  console.log(`${name}: ${expected.trim()}; ${chunks} chunks fit the OpenAPI file`);
}
