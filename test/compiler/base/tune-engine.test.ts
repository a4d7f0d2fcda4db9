import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { test } from 'node:test';
import { cachedDataVersionTag } from 'node:v8';
import { loadTuned } from '../../../compiler/base/tune-engine.ts';

const skip = !process.versions.v8.startsWith('11.') || availableParallelism() === 1;

test("after loading, the engine has Node's own flags again, and so takes Node's bytecode", { skip }, () => {
  const usual = cachedDataVersionTag();
  assert.notEqual(loadTuned(cachedDataVersionTag), usual);
  assert.equal(cachedDataVersionTag(), usual);
});
