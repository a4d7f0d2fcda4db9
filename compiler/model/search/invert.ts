import { at, SPACE, TermTable } from './term-table.ts';
import { WEIGHT_ORIGIN } from './terms.ts';

/** Every term's postings, one list after the other. The list of term `n` lies from `starts[n]` to `starts[n + 1]`. */
export interface Inverted {
  table: TermTable;
  starts: Int32Array;
  /** Each is a post's position, followed by `WEIGHT_BITS` bits of weight. */
  postings: Int32Array;
}

export const WEIGHT_BITS = 6;
export const WEIGHT_MASK = (1 << WEIGHT_BITS) - 1;

/** Postings in the order of their posts, each with its term's number. */
interface Unsorted {
  numbers: Int32Array;
  postings: Int32Array;
  count: number;
}

function addPost(unsorted: Unsorted, table: TermTable, text: string, position: number): void {
  for (let start = 0, end = 2; end < text.length; start = end + 1, end += 3) {
    while (text.charCodeAt(end) > SPACE) end++;
    unsorted.numbers[unsorted.count] = table.numberOf(text, start, end - 1);
    unsorted.postings[unsorted.count++] = (position << WEIGHT_BITS) | (text.charCodeAt(end - 1) - WEIGHT_ORIGIN);
  }
}

function listEnds({ numbers, count }: Unsorted, terms: number): Int32Array {
  const ends = new Int32Array(terms + 1);
  for (let next = 0; next < count; next++) (ends[at(numbers, next)] as number)++;
  for (let term = 1; term <= terms; term++) ends[term] = at(ends, term) + at(ends, term - 1);
  return ends;
}

/** A counting sort, which keeps each list in the order of posts. It turns the lists' ends into their starts. */
function sortByTerm({ numbers, postings, count }: Unsorted, ends: Int32Array): Int32Array {
  const sorted = new Int32Array(count);
  for (let next = count - 1; next >= 0; next--) sorted[--(ends[at(numbers, next)] as number)] = at(postings, next);
  return sorted;
}

/** From each post's terms to each term's posts. */
export function invert(members: readonly string[]): Inverted {
  const table = new TermTable();
  // A term takes at least three characters, with its weight and the space.
  const most = Math.ceil(members.reduce((sum, text) => sum + text.length, 0) / 3);
  const unsorted = { numbers: new Int32Array(most), postings: new Int32Array(most), count: 0 };
  members.forEach((text, position) => addPost(unsorted, table, text, position));
  const starts = listEnds(unsorted, table.size);
  return { table, starts, postings: sortByTerm(unsorted, starts) };
}
