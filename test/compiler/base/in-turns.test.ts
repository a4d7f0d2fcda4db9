import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { inTurns } from '../../../compiler/base/in-turns.ts';

test('items take turns only at a pause, and all end before a failure is passed on', async () => {
  const steps = [];
  const work = async (item, pause) => {
    await setTimeout(item === 'a' ? 20 : 0);
    steps.push(`${item}1`);
    if (item === 'b') throw new Error('b failed');
    await pause();
    steps.push(`${item}2`);
    return item.toUpperCase();
  };
  await assert.rejects(inTurns(['a', 'b', 'c'], work), /b failed/);
  assert.deepEqual(steps, ['a1', 'b1', 'c1', 'a2', 'c2']);
  assert.deepEqual(await inTurns(['a', 'c'], work), ['A', 'C']);
});
