import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { rehearse } from '../../../../compiler/cli/package/rehearse.ts';
import { scratchFolder } from '../../../support/site.ts';

test('the rehearsal, whose failure compiling ignores, builds its site to the end', async () => {
  const root = scratchFolder();
  assert.equal(await rehearse(root), true);
  assert.match(readFileSync(join(root, 'dist/third/index.html'), 'utf8'), /<table>/);
});
