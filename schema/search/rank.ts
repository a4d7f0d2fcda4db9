import { readPostings } from './format.ts';
import { matches, type QueryTerm } from './query.ts';
import type { SearchTerms } from './shapes.ts';

export interface Ranked {
  /** The segment's place in the index, and the post's in the segment. */
  segment: number;
  position: number;
}

/** How much a word counts that only starts with what was typed. */
const PREFIX_SHARE = 0.6;
/** More than any segment holds, so that one number names a post. */
const SEGMENT_SPAN = 2 ** 20;

/** BM25's inverse document frequency. A stale index may count fewer posts than a fresh shard names. */
const rarity = (found: number, posts: number): number =>
  Math.log(1 + (Math.max(posts - found, 0) + 0.5) / (found + 0.5));

/** The score of each post that has `term`, from that term's shard of each segment. */
function scoresOf(term: QueryTerm, shards: readonly (SearchTerms | undefined)[], posts: number): Map<number, number> {
  const exact = new Map<number, number>();
  const any = new Map<number, number>();
  for (const [segment, shard] of shards.entries()) {
    if (!shard) continue;
    const lists = shard.postings.split(' ');
    for (const [at, found] of shard.terms.split(' ').entries()) {
      if (!matches(term, found)) continue;
      readPostings(lists[at] ?? '', (position, weight) => {
        const post = segment * SEGMENT_SPAN + position;
        if (found === term.text) exact.set(post, weight);
        any.set(post, Math.max(weight, any.get(post) ?? 0));
      });
    }
  }
  const [exactRarity, prefixRarity] = [rarity(exact.size, posts), PREFIX_SHARE * rarity(any.size, posts)];
  for (const [post, weight] of any)
    any.set(post, Math.max((exact.get(post) ?? 0) * exactRarity, weight * prefixRarity));
  return any;
}

/** The posts that have every term, best first; of equals, the newer. `shards` is by term, then by segment. */
export function rank(
  terms: readonly QueryTerm[],
  shards: readonly (readonly (SearchTerms | undefined)[])[],
  posts: number,
): Ranked[] {
  const [rarest = [], ...others] = terms
    .map((term, at) => scoresOf(term, shards[at] ?? [], posts))
    .sort((a, b) => a.size - b.size);
  return [...rarest]
    .filter(([post]) => others.every((scores) => scores.has(post)))
    .map(([post, score]) => ({ post, score: others.reduce((sum, scores) => sum + (scores.get(post) ?? 0), score) }))
    .sort((a, b) => b.score - a.score || b.post - a.post)
    .map(({ post }) => ({ segment: Math.floor(post / SEGMENT_SPAN), position: post % SEGMENT_SPAN }));
}
