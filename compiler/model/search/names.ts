/** The names under which a term is listed besides its own, and how a shard's names are published. */
import { shardOf, SHORTEST_FORGIVEN, STEM, WILDCARD } from '../../../schema/search/format.ts';
import type { SearchTerms } from '../../../schema/search/shapes.ts';
import type { StemsOf } from '../../../schema/search/stems.ts';
import { keyLength } from '../../../schema/search/tokenize.ts';

/** Opens a name that is published under `implied`, which older clients do not read. It sorts before any term. */
export const IMPLIED = '!';

export const afterMark = (text: string, start = 0): number => (text[start] === IMPLIED ? start + 1 : start);

/** A query that is too short to choose a shard finds terms through a wildcard. This is where the longest one ends. */
export function shortStartEnd(text: string, start = 0, end = text.length): number {
  const from = afterMark(text, start);
  return Math.min(from + keyLength(text, from) - 1, end);
}

export function wildcardsOf(term: string): string[] {
  const from = afterMark(term);
  return Array.from({ length: shortStartEnd(term) - from }, (_, last) => term.slice(0, from + last + 1) + WILDCARD);
}

/** The stem of a longer word nearly always keeps its first four letters, and stemming every word would cost a build much. */
const LONGEST_WITH_FAR_STEM = 9;

/** The stems of a term that lie in another shard than it does. */
export function farStemsOf(term: string, stemsOf: StemsOf): string[] {
  if (term.length > LONGEST_WITH_FAR_STEM) return [];
  const far = stemsOf(term).filter((stem) => stem && stem.slice(0, 4) !== term.slice(0, 4));
  return far.map((stem) => IMPLIED + stem + STEM);
}

export const isStandIn = (name: string): boolean => name.endsWith(WILDCARD) || name.endsWith(STEM);

export const shardOfName = (name: string, shardCount: number): number =>
  shardOf(name, shardCount, afterMark(name), name.length - Number(isStandIn(name)));

/** Whether it goes in the lists from which slips are mended. */
export const isListedWord = (name: string): boolean => name.length >= SHORTEST_FORGIVEN && !/[\d!*~]/.test(name);

/** `names` are sorted, and `postings` has a list for each, with spaces between. */
export function shardWith(shards: number, names: readonly string[], postings: string): SearchTerms {
  let [count, end] = [0, 0];
  for (; names[count]?.[0] === IMPLIED; count++) end = postings.indexOf(' ', end) + 1 || postings.length + 1;
  const shard = { shards, terms: names.slice(count).join(' '), postings: postings.slice(end) };
  if (!count) return shard;
  const terms = names.slice(0, count).map((name) => name.slice(1));
  return { ...shard, implied: { terms: terms.join(' '), postings: postings.slice(0, end - 1) } };
}

export interface Lists {
  /** Sorted. */
  names: string[];
  lists: string[];
}

const cellsIn = (text = ''): string[] => (text ? text.split(' ') : []);

/** The inverse: each name, and its list. */
export const listsIn = ({ implied, terms, postings }: SearchTerms): Lists => ({
  names: cellsIn(implied?.terms)
    .map((name) => IMPLIED + name)
    .concat(cellsIn(terms)),
  lists: cellsIn(implied?.postings).concat(cellsIn(postings)),
});
