import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Mix } from '../../../compiler/base/mix.ts';

const same = (number) => number;

test('a mix tells where one piece ends and the next begins', () => {
  const mixes = [
    new Mix(),
    new Mix().text(''),
    new Mix().text(null),
    new Mix().text('ab').text('c'),
    new Mix().text('a').text('bc'),
    new Mix().text('abc'),
    new Mix().each([1, 2], same).each([], same),
    new Mix().each([1], same).each([2], same),
    new Mix().each([2, 1], same).each([], same),
    new Mix().number(1),
    new Mix().number(2 ** 32),
    new Mix().number(2 ** 52),
  ];
  assert.equal(new Set(mixes.map((mix) => mix.version)).size, mixes.length);
  assert.equal(new Mix().text('abc').version, mixes[5].version);
});

test('texts that differ little get values of their own, which are safe whole numbers', () => {
  const values = Array.from({ length: 300_000 }, (_, at) => new Mix().text(`posts/${at}`).text(`題${at % 7}`).value);
  assert.equal(new Set(values).size, values.length);
  assert.ok(values.every(Number.isSafeInteger));
});
