/** On a large site another thread looks at the files, and this one passes the wait with work that will be needed. */
import { setImmediate } from 'node:timers/promises';
import { slices } from '../../base/collections.ts';
import { FORMATS } from '../../content/formats.ts';
import { dateFormats, languageInfo } from '../../model/link/language-info.ts';
import type { State } from '../cache/state.ts';

const RECORDS_AT_A_TIME = 200;

/** Each step is short. First comes what any change needs, and then the records, which all but an edit need. */
function* steps({ posts, last }: State): Generator<unknown> {
  if (!last) return;
  for (const lang of last.languages) yield [languageInfo(lang), dateFormats(lang)];
  yield FORMATS[0].renderer();
  for (const some of slices([...posts.values()], RECORDS_AT_A_TIME)) yield some.map((record) => record.head);
}

export async function preparingMeanwhile<Result>(result: Promise<Result>, previous: State): Promise<Result> {
  let isAwaited = true;
  const settled = result.finally(() => (isAwaited = false));
  async function prepare(): Promise<void> {
    await setImmediate();
    if (!isAwaited) return;
    for (const step of steps(previous)) {
      await Promise.all([step, setImmediate()]);
      if (!isAwaited) return;
    }
  }
  return (await Promise.all([settled, prepare()]))[0];
}
