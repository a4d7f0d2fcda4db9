/** On a large site another thread looks at the files, and this one passes the wait with work that any change needs. */
import { setImmediate } from 'node:timers/promises';
import { FORMATS } from '../../content/formats.ts';
import type { LastSite } from './last-site.ts';

export async function preparingMeanwhile<Result>(result: Promise<Result>, last: LastSite | null): Promise<Result> {
  let isAwaited = true;
  const settled = result.finally(() => (isAwaited = false));
  async function prepare(): Promise<void> {
    for (const step of last ? [last.outline, last.tree, FORMATS[0].renderer] : []) {
      await setImmediate();
      if (isAwaited) await step();
    }
  }
  return (await Promise.all([settled, prepare()]))[0];
}
