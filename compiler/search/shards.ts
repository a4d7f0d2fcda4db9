import { shardOf, WILDCARD, writePosting } from '../../schema/search/format.ts';
import type { SearchTerms } from '../../schema/search/shapes.ts';
import { keyLength } from '../../schema/search/tokenize.ts';
import { termTable } from './term-table.ts';
import { WEIGHT_ORIGIN } from './terms.ts';

/** A posting is packed into one number: the post's position, then its weight in these low bits. */
const WEIGHT_BITS = 6;
const SPACE = 32;

/** Every term's postings, one list after the other. The list of term `n` lies from `starts[n]` to `starts[n + 1]`. */
interface Inverted {
  terms: readonly string[];
  starts: Int32Array;
  postings: Int32Array;
}

/** A counting sort of postings by their term's number, which keeps each list in the order of posts. */
function sortByTerm(terms: readonly string[], numbers: Int32Array, unsorted: Int32Array): Inverted {
  const starts = new Int32Array(terms.length + 1);
  for (let at = 0; at < numbers.length; at++) (starts[numbers[at] as number] as number)++;
  for (let at = 1; at < starts.length; at++) (starts[at] as number) += starts[at - 1] as number;
  const postings = new Int32Array(numbers.length);
  for (let at = numbers.length - 1; at >= 0; at--) {
    postings[--(starts[numbers[at] as number] as number)] = unsorted[at] as number;
  }
  return { terms, starts, postings };
}

function invert(members: readonly string[]): Inverted {
  const table = termTable(members.length * 64);
  // A term takes at least three characters, with its weight and the space.
  const most = Math.ceil(members.reduce((sum, text) => sum + text.length, 0) / 3);
  const [numbers, postings] = [new Int32Array(most), new Int32Array(most)];
  let count = 0;
  members.forEach((text, position) => {
    for (let start = 0, end; (end = text.indexOf(' ', start)) > 0; start = end + 1) {
      numbers[count] = table.numberOf(text, start, end - 1);
      postings[count++] = (position << WEIGHT_BITS) | (text.charCodeAt(end - 1) - WEIGHT_ORIGIN);
    }
  });
  return sortByTerm(table.terms, numbers.subarray(0, count), postings);
}

/** For each start that is too short to choose a shard, every post's best weight among the terms that have it. */
function wildcardWeights({ terms, starts, postings }: Inverted, posts: number): Map<string, Uint8Array> {
  const wildcards = new Map<string, Uint8Array>();
  terms.forEach((term, number) => {
    for (let length = Math.min(keyLength(term), term.length) - 1; length > 0; length--) {
      const start = term.slice(0, length);
      let weights = wildcards.get(start);
      if (!weights) wildcards.set(start, (weights = new Uint8Array(posts)));
      for (let at = starts[number] as number; at < (starts[number + 1] as number); at++) {
        const posting = postings[at] as number;
        const weight = posting & ((1 << WEIGHT_BITS) - 1);
        if (weight > (weights[posting >> WEIGHT_BITS] as number)) weights[posting >> WEIGHT_BITS] = weight;
      }
    }
  });
  return wildcards;
}

function writeList(bytes: Uint8Array, from: number, { starts, postings }: Inverted, number: number): number {
  let end = from;
  for (let at = starts[number] as number, next = 0; at < (starts[number + 1] as number); at++) {
    const posting = postings[at] as number;
    end = writePosting(bytes, end, (posting >> WEIGHT_BITS) - next, posting & ((1 << WEIGHT_BITS) - 1));
    next = (posting >> WEIGHT_BITS) + 1;
  }
  return end;
}

function writeWeights(bytes: Uint8Array, from: number, weights: Uint8Array): number {
  let end = from;
  for (let position = 0, next = 0; position < weights.length; position++) {
    if (!weights[position]) continue;
    end = writePosting(bytes, end, position - next, weights[position] as number);
    next = position + 1;
  }
  return end;
}

/** Every shard of one segment, from the `termsOf` of its members in order. */
export function buildShards(members: readonly string[], shardCount: number): SearchTerms[] {
  const inverted = invert(members);
  const wildcards = [...wildcardWeights(inverted, members.length)];
  const names = [...inverted.terms, ...wildcards.map(([start]) => start + WILDCARD)];
  const shards = Array.from({ length: shardCount }, (): number[] => []);
  names.forEach((name, number) => shards[shardOf(name, shardCount)]?.push(number));

  // A posting takes at most five bytes and a space, and adds at most two more to wildcards.
  const bytes = Buffer.allocUnsafe(inverted.postings.length * 18);
  return shards.map((numbers) => {
    let end = 0;
    for (const number of numbers) {
      if (end) bytes[end++] = SPACE;
      const wildcard = number < inverted.terms.length ? undefined : wildcards[number - inverted.terms.length];
      end = wildcard ? writeWeights(bytes, end, wildcard[1]) : writeList(bytes, end, inverted, number);
    }
    const terms = numbers.map((number) => names[number]).join(' ');
    return { shards: shardCount, terms, postings: bytes.toString('latin1', 0, end) };
  });
}
