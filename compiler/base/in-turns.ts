import { allOrFirstFailure } from './all-or-first-failure.ts';

/** Lets every other item catch up. */
export type Pause = () => Promise<void>;

/**
 * Does `work` on one item at a time, and turns to the next item at each pause. So one step is taken for all before the
 * next begins, and its code stays in the processor's caches, which cannot hold that of all steps.
 */
export function inTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item, pause: Pause) => Promise<Result>,
): Promise<Result[]> {
  const waiting: (() => void)[] = [];
  const turn = (): Promise<void> => new Promise((resume) => waiting.push(resume));
  const passOn = (): void => waiting.shift()?.();
  function pause(): Promise<void> {
    const next = turn();
    passOn();
    return next;
  }
  const results = items.map(async (item) => {
    await turn();
    try {
      return await work(item, pause);
    } finally {
      passOn();
    }
  });
  passOn();
  return allOrFirstFailure(results);
}
