import { compareText } from '../../base/collections.ts';
import type { Entry } from './types.ts';

type Dated = Pick<Entry, 'time' | 'id' | 'lang'>;

/** Reversed, this is the order of lists: newest first, and equal dates by id. */
export function oldestFirst(one: Dated, other: Dated): number {
  if (one.time !== other.time) return (one.time ?? -Infinity) < (other.time ?? -Infinity) ? -1 : 1;
  return compareText(other.id, one.id) || compareText(other.lang, one.lang);
}
