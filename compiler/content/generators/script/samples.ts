/**
 * A list whose items only running a script would tell, such as all posts, is kept as a sample: one item that stands for
 * any, and the tests that `filter` has put the items through.
 */
import { gap, isGap } from './unknown.ts';

export type ItemTest = (args?: unknown[]) => unknown;

/** The item of a list of which nothing is known. */
export const ANY_ITEM = gap('item');

const tests = new WeakMap<unknown[], ItemTest[]>();

export const testsOf = (list: unknown): ItemTest[] => (Array.isArray(list) && tests.get(list)) || [];

export const isSample = (list: unknown): list is unknown[] => Array.isArray(list) && tests.has(list);

/** `items`, as a sample of what is made of `source`. */
export function sampleFrom(source: unknown, items: unknown[], ...added: ItemTest[]): unknown[] {
  tests.set(items, [...testsOf(source), ...added]);
  return items;
}

const REORDERING = /^(?:sort|toSorted|reverse|toReversed|slice|filter)$/;

/** `owner.name(...args)` as a sample, or undefined if it gives none. */
export function sampleCall(owner: unknown, name: string, args: unknown[]): unknown[] | undefined {
  const isTest = (value: unknown): value is ItemTest => typeof value === 'function';
  const [first, second] = args;
  if (name === 'getCollection' && isTest(second)) return sampleFrom(undefined, [ANY_ITEM], second);
  if (name === 'filter' && isTest(first) && (isGap(owner) || isSample(owner)))
    return sampleFrom(owner, isSample(owner) ? [...owner] : [ANY_ITEM], first);
  if (/^(?:map|flatMap)$/.test(name) && isTest(first) && (!Array.isArray(owner) || isSample(owner))) {
    const items = isSample(owner) ? owner : [ANY_ITEM];
    return sampleFrom(
      owner,
      items.flatMap((item) => first(item === ANY_ITEM ? undefined : [item])),
    );
  }
  if (name === 'all' && isSample(first)) return first;
  return isSample(owner) && REORDERING.test(name) ? owner : undefined;
}
