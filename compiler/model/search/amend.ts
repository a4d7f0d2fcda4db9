/** Brings a segment's shards up to date from the published ones, which costs far less than all its posts' terms. */
import { readPostings, wordListOf, writePosting } from '../../../schema/search/format.ts';
import type { SearchTerms, SearchWords } from '../../../schema/search/shapes.ts';
import type { StemsOf } from '../../../schema/search/stems.ts';
import { append, memoised } from '../../base/collections.ts';
import { WEIGHT_BITS, WEIGHT_MASK } from './invert.ts';
import { WEIGHT_ORIGIN } from './terms.ts';
import { farStemsOf, isListedWord, listsIn, shardOfName, shardWith, wildcardsOf, type Lists } from './names.ts';
import { wordListCount } from './plan.ts';

/** A member of a segment whose `termsOf` has changed. A new one had none before, and one that has left has none after. */
interface TermsEdit {
  position: number;
  before: string;
  after: string;
}

export interface SegmentChanges {
  /** By each member's old position, its new one. Null if none has moved. */
  order: number[] | null;
  /** By their new positions. */
  edits: TermsEdit[];
}

/** A term or stand-in with a post's new weight in it, or 0 if the post no longer has it. */
type Amendment = [name: string, position: number, weight: number];

/** A post's weight in each term and stand-in. */
function weightsOf(terms: string, stemsOf: StemsOf): Map<string, number> {
  const weights = new Map<string, number>();
  for (const written of terms.split(' ').slice(0, -1)) {
    const [term, weight] = [written.slice(0, -1), written.charCodeAt(written.length - 1) - WEIGHT_ORIGIN];
    weights.set(term, weight);
    for (const name of [...wildcardsOf(term), ...farStemsOf(term, stemsOf)]) {
      weights.set(name, Math.max(weights.get(name) ?? 0, weight));
    }
  }
  return weights;
}

/** What changes, by part and number. One that is not there stays as it is. */
export interface Amendments extends Pick<SegmentChanges, 'order'> {
  terms: Map<number, Amendment[]>;
  /** The words that may come or go. */
  words: Map<number, string[]>;
}

export function amendmentsFor({ order, edits }: SegmentChanges, shardCount: number, stemsOf: StemsOf): Amendments {
  const amendments: Amendments = { order, terms: new Map(), words: new Map() };
  if (order) for (let shard = 0; shard < shardCount; shard++) amendments.terms.set(shard, []);
  for (const { position, before, after } of edits) {
    const [old, now] = [weightsOf(before, stemsOf), weightsOf(after, stemsOf)];
    for (const name of new Set([...old.keys(), ...now.keys()])) {
      if (old.get(name) === now.get(name)) continue;
      append(amendments.terms, shardOfName(name, shardCount), [name, position, now.get(name) ?? 0]);
      if (isListedWord(name)) append(amendments.words, wordListOf(name, wordListCount(shardCount)), name);
    }
  }
  return amendments;
}

function withWeight(list: string, position: number, weight: number): string {
  // One more posting takes at most five bytes.
  const bytes = Buffer.allocUnsafe(list.length + 5);
  let end = 0;
  let expected = 0;
  function write(other: number, held: number): void {
    if (!held) return;
    end = writePosting(bytes, end, other - expected, held);
    expected = other + 1;
  }
  readPostings(list, (other, held) => {
    if (other > position && expected <= position) write(position, weight);
    if (other !== position) write(other, held);
  });
  if (expected <= position) write(position, weight);
  return bytes.toString('latin1', 0, end);
}

/** Makes a function that gives a list with its posts in their new places. */
function reorderer(order: readonly number[]): (list: string) => string {
  const postings = new Int32Array(order.length);
  const bytes = Buffer.allocUnsafe(order.length * 5);
  let count = 0;
  let [hasMoved, isSorted] = [false, true];
  function take(position: number, weight: number): void {
    const moved = order[position] as number;
    if (moved !== position) hasMoved = true;
    const posting = (moved << WEIGHT_BITS) | weight;
    if (count && (postings[count - 1] as number) > posting) isSorted = false;
    postings[count++] = posting;
  }
  return (list) => {
    count = 0;
    hasMoved = false;
    isSorted = true;
    readPostings(list, take);
    if (!hasMoved) return list;
    if (!isSorted) postings.subarray(0, count).sort();
    let end = 0;
    for (let at = 0, expected = 0; at < count; at++) {
      const posting = postings[at] as number;
      end = writePosting(bytes, end, (posting >> WEIGHT_BITS) - expected, posting & WEIGHT_MASK);
      expected = (posting >> WEIGHT_BITS) + 1;
    }
    return bytes.toString('latin1', 0, end);
  };
}

/** Where a name is among sorted ones, or would be. */
function placeOf(names: readonly string[], name: string): number {
  let low = 0;
  for (let high = names.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((names[middle] as string) < name) low = middle + 1;
    else high = middle;
  }
  return low;
}

const holds = (names: readonly string[], name: string): boolean => names[placeOf(names, name)] === name;

function amend({ names, lists }: Lists, [name, position, weight]: Amendment): void {
  const at = placeOf(names, name);
  const old = Number(names[at] === name);
  const list = withWeight(old ? (lists[at] as string) : '', position, weight);
  names.splice(at, old, ...(list ? [name] : []));
  lists.splice(at, old, ...(list ? [list] : []));
}

/** A segment's values, by part and number. */
export interface SegmentParts {
  terms(shard: number): SearchTerms;
  words(list: number): SearchWords;
}

/** Gives the values that `buildSegment` would. */
export function amendSegment(amendments: Amendments, shardCount: number, published: SegmentParts): SegmentParts {
  const reordered = amendments.order && reorderer(amendments.order);
  const listsOf = memoised((shard: number) => {
    const lists = listsIn(published.terms(shard));
    if (reordered) lists.lists = lists.lists.map(reordered);
    for (const amendment of amendments.terms.get(shard) ?? []) amend(lists, amendment);
    return lists;
  });
  return {
    terms(shard) {
      const { names, lists } = listsOf(shard);
      return shardWith(shardCount, names, lists.join(' '));
    },
    words(list) {
      const words = published.words(list).words.split(' ').filter(Boolean);
      for (const word of amendments.words.get(list) ?? []) {
        const at = placeOf(words, word);
        const isUsed = holds(listsOf(shardOfName(word, shardCount)).names, word);
        words.splice(at, Number(words[at] === word), ...(isUsed ? [word] : []));
      }
      return { words: words.join(' ') };
    },
  };
}
