import { shardOf, wordListOf, writePosting } from '../../../schema/search/format.ts';
import type { SearchTerms, SearchWords } from '../../../schema/search/shapes.ts';
import type { StemsOf } from '../../../schema/search/stems.ts';
import { append } from '../../base/collections.ts';
import { invert, WEIGHT_BITS, WEIGHT_MASK, type Inverted } from './invert.ts';
import { at, SPACE, TermTable } from './term-table.ts';
import {
  afterMark,
  farStemsOf,
  isListedWord,
  isStandIn,
  shardOfName,
  shardWith,
  shortStartEnd,
  wildcardsOf,
} from './names.ts';
import { wordListCount } from './plan.ts';

/** Writes a term's list and a space into `bytes` at `from`, and returns where they end. */
function writeList(bytes: Uint8Array, from: number, { starts, postings }: Inverted, number: number): number {
  let end = from;
  for (let next = at(starts, number), expected = 0; next < at(starts, number + 1); next++) {
    const position = at(postings, next) >> WEIGHT_BITS;
    end = writePosting(bytes, end, position - expected, at(postings, next) & WEIGHT_MASK);
    expected = position + 1;
  }
  bytes[end] = SPACE;
  return end + 1;
}

/** The same for a stand-in, from each post's weight or 0. */
function writeWeights(bytes: Uint8Array, from: number, weights: Int32Array): number {
  let end = from;
  for (let position = 0, expected = 0; position < weights.length; position++) {
    if (!weights[position]) continue;
    end = writePosting(bytes, end, position - expected, at(weights, position));
    expected = position + 1;
  }
  bytes[end] = SPACE;
  return end + 1;
}

function keepBest(weights: Int32Array, { starts, postings }: Inverted, number: number): void {
  for (let next = at(starts, number); next < at(starts, number + 1); next++) {
    const position = at(postings, next) >> WEIGHT_BITS;
    weights[position] = Math.max(at(weights, position), at(postings, next) & WEIGHT_MASK);
  }
}

interface Dealt {
  /** By shard. */
  terms: string[][];
  /** Each wildcard and far stem, with the groups of terms that it stands for, by their numbers. */
  standIns: Map<string, number[][]>;
}

function deal(table: TermTable, shardCount: number, stemsOf: StemsOf): Dealt {
  const text = table.toString();
  const dealt: Dealt = { terms: Array.from({ length: shardCount }, () => []), standIns: new Map() };
  const byStart: [string, number[]][] = [];
  const starts = new TermTable();
  for (let number = 0; number < table.size; number++) {
    const start = table.startOf(number);
    const end = table.endOf(number);
    const term = text.slice(start, end);
    dealt.terms[shardOf(text, shardCount, afterMark(text, start), end)]?.push(term);
    const startEnd = shortStartEnd(text, start, end);
    (byStart[starts.numberOf(text, start, startEnd)] ??= [text.slice(start, startEnd), []])[1].push(number);
    for (const stem of farStemsOf(term, stemsOf)) append(dealt.standIns, stem, [number]);
  }
  for (const [start, numbers] of byStart) {
    for (const wildcard of wildcardsOf(start)) append(dealt.standIns, wildcard, numbers);
  }
  return dealt;
}

function wordLists(byShard: readonly string[][]): SearchWords[] {
  const lists = Array.from({ length: wordListCount(byShard.length) }, (): string[] => []);
  for (const names of byShard) {
    for (const name of names) if (isListedWord(name)) lists[wordListOf(name, lists.length)]?.push(name);
  }
  return lists.map((words) => ({ words: words.sort().join(' ') }));
}

export interface BuiltSegment {
  terms: SearchTerms[];
  words: SearchWords[];
}

/** Every shard and list of words of one segment, from the `termsOf` of its members in order. */
export function buildSegment(members: readonly string[], shardCount: number, stemsOf: StemsOf): BuiltSegment {
  const inverted = invert(members);
  const { table } = inverted;
  const { terms: byShard, standIns } = deal(table, shardCount, stemsOf);
  for (const name of standIns.keys()) byShard[shardOfName(name, shardCount)]?.push(name);

  // A posting takes at most five bytes and a space, and comes again in at most three wildcards and two stems.
  const bytes = Buffer.allocUnsafe(inverted.postings.length * 36);
  const weights = new Int32Array(members.length);
  const terms = byShard.map((names) => {
    // Sorted, a shard does not depend on the order in which terms came up, and so can be amended.
    names.sort();
    let end = 0;
    for (const name of names) {
      if (isStandIn(name)) {
        weights.fill(0);
        for (const group of standIns.get(name) ?? []) group.forEach((number) => keepBest(weights, inverted, number));
        end = writeWeights(bytes, end, weights);
      } else end = writeList(bytes, end, inverted, table.numberOf(name, 0, name.length));
    }
    return shardWith(shardCount, names, bytes.toString('latin1', 0, Math.max(end - 1, 0)));
  });
  return { terms, words: wordLists(byShard) };
}
