import { wordListOf, writePosting } from '../../../schema/search/format.ts';
import type { SearchTerms, SearchWords } from '../../../schema/search/shapes.ts';
import type { StemsOf } from '../../../schema/search/stems.ts';
import { append } from '../../base/collections.ts';
import { invert, WEIGHT_BITS, WEIGHT_MASK, type Inverted } from './invert.ts';
import { at, SPACE, TermTable } from './term-table.ts';
import { isListedWord, rememberedFarStems, shardOfName, shardWith, shortStartEnd, wildcardsOf } from './names.ts';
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

function keepBest(weights: Int32Array, { starts, postings }: Inverted, numbers: readonly number[]): void {
  for (const number of numbers) {
    for (let next = at(starts, number), end = at(starts, number + 1); next < end; next++) {
      const position = at(postings, next) >> WEIGHT_BITS;
      weights[position] = Math.max(at(weights, position), at(postings, next) & WEIGHT_MASK);
    }
  }
}

/** Each wildcard and far stem, with the groups of terms that it stands for, by their numbers. */
function standInsOf(terms: readonly string[], stemsOf: StemsOf): Map<string, number[][]> {
  const standIns = new Map<string, number[][]>();
  const byStart: [string, number[]][] = [];
  const starts = new TermTable();
  const farStems = rememberedFarStems(stemsOf);
  terms.forEach((term, number) => {
    const startEnd = shortStartEnd(term);
    (byStart[starts.numberOf(term, 0, startEnd)] ??= [term.slice(0, startEnd), []])[1].push(number);
    for (const stem of farStems(term)) append(standIns, stem, [number]);
  });
  for (const [start, numbers] of byStart) {
    for (const wildcard of wildcardsOf(start)) append(standIns, wildcard, numbers);
  }
  return standIns;
}

export interface BuiltSegment {
  terms: SearchTerms[];
  words: SearchWords[];
}

/** Every shard and list of words of one segment, from the `termsOf` of its members in order. */
export function buildSegment(members: readonly string[], shardCount: number, stemsOf: StemsOf): BuiltSegment {
  const inverted = invert(members);
  const { table } = inverted;
  // By number: the terms, and then the stand-ins.
  const names = table.terms();
  const termCount = names.length;
  const standIns = standInsOf(names, stemsOf);
  for (const name of standIns.keys()) names[table.numberOf(name, 0, name.length)] = name;
  const groups = [...standIns.values()];
  const nameOf = (number: number): string => names[number] as string;

  const shards = Array.from({ length: shardCount }, (): number[] => []);
  const lists = Array.from({ length: wordListCount(shardCount) }, (): number[] => []);
  names.forEach((name, number) => {
    shards[shardOfName(name, shardCount)]?.push(number);
    if (isListedWord(name)) lists[wordListOf(name, lists.length)]?.push(number);
  });

  // A posting takes at most five bytes and a space, and comes again in at most three wildcards and two stems.
  const bytes = Buffer.allocUnsafe(inverted.postings.length * 36);
  const weights = new Int32Array(members.length);
  const terms = shards.map((numbers) => {
    let end = 0;
    // Sorted, a shard does not depend on the order in which terms came up, and so can be amended.
    for (const number of table.sort(numbers)) {
      if (number < termCount) end = writeList(bytes, end, inverted, number);
      else {
        weights.fill(0);
        for (const group of groups[number - termCount] ?? []) keepBest(weights, inverted, group);
        end = writeWeights(bytes, end, weights);
      }
    }
    return shardWith(shardCount, numbers.map(nameOf), bytes.toString('latin1', 0, Math.max(end - 1, 0)));
  });
  return { terms, words: lists.map((numbers) => ({ words: table.sort(numbers).map(nameOf).join(' ') })) };
}
