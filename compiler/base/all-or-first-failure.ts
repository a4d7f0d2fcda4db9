/** Like `Promise.all`, but no work is still under way, and writing, when a failure is passed on. */
export const allOrFirstFailure = <Result>(work: readonly Promise<Result>[]): Promise<Result[]> =>
  Promise.allSettled(work).then(() => Promise.all(work));
