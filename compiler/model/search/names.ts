/** The names under which a term is listed besides its own, and how a shard's names are published. */
import { shardOf, SHORTEST_FORGIVEN, STEM, WILDCARD } from '../../../schema/search/format.ts';
import type { SearchTerms } from '../../../schema/search/shapes.ts';
import { hasStems, NO_STEMS, type StemsOf } from '../../../schema/search/stems.ts';
import { keyLength } from '../../../schema/search/tokenize.ts';

/** Opens a name that is published under `implied`, which older clients do not read. It sorts before any term. */
export const IMPLIED = '!';

const afterMark = (name: string): number => (name[0] === IMPLIED ? 1 : 0);

/** A query that is too short to choose a shard finds terms through a wildcard. This is where the longest one ends. */
export function shortStartEnd(term: string): number {
  const from = afterMark(term);
  return Math.min(from + keyLength(term, from) - 1, term.length);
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

const NONE: readonly string[] = [];
const MOST_REMEMBERED = 50_000;
let remembered: { stemsOf: StemsOf; stems: Map<string, readonly string[]> } | undefined;

/** `farStemsOf` for segment after segment of one language, which have most of their words in common. */
export function rememberedFarStems(stemsOf: StemsOf): (term: string) => readonly string[] {
  if (stemsOf === NO_STEMS) return () => NONE;
  if (remembered?.stemsOf !== stemsOf) remembered = { stemsOf, stems: new Map() };
  const { stems } = remembered;
  return (term) => {
    if (term.length > LONGEST_WITH_FAR_STEM || !hasStems(term)) return NONE;
    let far = stems.get(term);
    if (!far) {
      far = farStemsOf(term, stemsOf);
      if (stems.size < MOST_REMEMBERED) stems.set(term, far.length ? far : NONE);
    }
    return far;
  };
}

const isStandIn = (name: string): boolean => name.endsWith(WILDCARD) || name.endsWith(STEM);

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
