import { shardOf, WILDCARD, writePosting } from '../../schema/search/format.ts';
import type { SearchTerms } from '../../schema/search/shapes.ts';
import { keyLength } from '../../schema/search/tokenize.ts';
import { append } from '../collections.ts';
import { invert, WEIGHT_BITS, type Inverted } from './invert.ts';
import { at, SPACE, TermTable } from './term-table.ts';

const WEIGHT_MASK = (1 << WEIGHT_BITS) - 1;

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

/** The same for a wildcard, from each post's weight or 0. */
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

/** The numbers of the terms, by the start that chooses their shard. */
function groupByKey(table: TermTable, text: string): [key: string, numbers: number[]][] {
  const keys = new TermTable();
  const groups: [string, number[]][] = [];
  for (let number = 0; number < table.size; number++) {
    const start = table.startOf(number);
    const end = Math.min(start + keyLength(text, start), table.endOf(number));
    (groups[keys.numberOf(text, start, end)] ??= [text.slice(start, end), []])[1].push(number);
  }
  return groups;
}

/** Every shard of one segment, from the `termsOf` of its members in order. */
export function buildShards(members: readonly string[], shardCount: number): SearchTerms[] {
  const inverted = invert(members);
  const { table } = inverted;
  const text = table.toString();
  const termsIn = new Map<number, number[]>();
  const wildcards = new Map<string, number[][]>();
  for (const [key, numbers] of groupByKey(table, text)) {
    const shard = shardOf(key, shardCount);
    termsIn.set(shard, (termsIn.get(shard) ?? []).concat(numbers));
    for (let length = 1; length < key.length; length++) append(wildcards, key.slice(0, length) + WILDCARD, numbers);
  }
  const wildcardsIn = new Map<number, [string, number[][]][]>();
  for (const wildcard of wildcards) append(wildcardsIn, shardOf(wildcard[0], shardCount), wildcard);

  // A posting takes at most five bytes and a space, and comes again in at most two wildcards.
  const bytes = Buffer.allocUnsafe(inverted.postings.length * 18);
  const weights = new Int32Array(members.length);
  return Array.from({ length: shardCount }, (_, shard) => {
    const numbers = termsIn.get(shard) ?? [];
    const names = numbers.map((number) => text.slice(table.startOf(number), table.endOf(number)));
    let end = numbers.reduce((from, number) => writeList(bytes, from, inverted, number), 0);
    for (const [name, groups] of wildcardsIn.get(shard) ?? []) {
      weights.fill(0);
      for (const group of groups) group.forEach((number) => keepBest(weights, inverted, number));
      names.push(name);
      end = writeWeights(bytes, end, weights);
    }
    return { shards: shardCount, terms: names.join(' '), postings: bytes.toString('latin1', 0, Math.max(end - 1, 0)) };
  });
}
