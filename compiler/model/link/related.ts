/**
 * Finds each post's related ones by shared tags. Posts are taken from the oldest, and weigh tags as they stood then,
 * so a new post changes no choice but the few that it is offered to.
 */
import { memoised } from '../../base/collections.ts';
import type { Entry } from './types.ts';

const SHOWN = 3;
/** Of each tag's posts, only this many of the latest are looked at. */
const CANDIDATES = 8;
/** Up to this many posts, a new one is offered to all of its matches, and then to the best alone. */
const YOUNG_SITE = 200;
/** A post that rewrites more pages of lists than this has used up the 40 files that a new post may change. */
const MOST_LIST_PAGES = 6;

interface Tag {
  posts: Tagged[];
  /** What sharing it counts for, while `owner` is being matched. */
  weight: number;
  owner?: Tagged;
}

interface Tagged {
  entry: Entry;
  tags: Tag[];
  matches: Tagged[];
  seenBy?: Tagged;
}

/** The best matches of one post at a time. */
class Ranking {
  private readonly best: Tagged[] = [];
  private readonly scores: number[] = [];
  private count = 0;
  private owner?: Tagged;

  begin(owner: Tagged, total: number): void {
    this.owner = owner;
    this.count = 0;
    for (const tag of owner.tags) {
      tag.owner = owner;
      tag.weight = Math.log(1 + total / tag.posts.length);
    }
  }

  /** Says whether `other` is among the best so far. An earlier one wins a tie. */
  add(other: Tagged): boolean {
    const { best, scores, owner } = this;
    let score = 0;
    for (const tag of other.tags) if (tag.owner === owner) score += tag.weight;
    let at = this.count;
    for (; at > 0 && score > (scores[at - 1] as number); at--) {
      best[at] = best[at - 1] as Tagged;
      scores[at] = scores[at - 1] as number;
    }
    if (at === SHOWN) return false;
    best[at] = other;
    scores[at] = score;
    if (this.count < SHOWN) this.count++;
    return true;
  }

  result(): Tagged[] {
    return this.best.slice(0, this.count);
  }
}

function matchWithOlder(ranking: Ranking, post: Tagged, total: number): void {
  const series = post.entry.placing?.series?.slug;
  ranking.begin(post, total);
  post.seenBy = post;
  for (const { posts } of post.tags) {
    for (let at = posts.length - 2; at >= 0 && at >= posts.length - 1 - CANDIDATES; at--) {
      const other = posts[at] as Tagged;
      // The parts of its series are listed already.
      if (other.seenBy === post || (series && other.entry.placing?.series?.slug === series)) continue;
      other.seenBy = post;
      ranking.add(other);
    }
  }
  post.matches = ranking.result();
}

function offer(ranking: Ranking, post: Tagged, older: Tagged, total: number): void {
  ranking.begin(older, total);
  for (const other of older.matches) ranking.add(other);
  if (ranking.add(post)) older.matches = ranking.result();
}

/** The pages that a list's newest post rewrites, counting a page that fills up as one more. */
const pagesTouched = (length: number, pageSize: number): number =>
  length > pageSize && length % pageSize === 0 ? 2 : 1;

/** Sets `related` on the listed posts among `entries`, which come oldest first. */
export function linkRelated(entries: readonly Entry[], pageSize: number): void {
  const languageOf = memoised<string, { listed: number; total: number; tagOf(slug: string): Tag }>(() => ({
    listed: 0,
    total: 0,
    tagOf: memoised(() => ({ posts: [], weight: 0, owner: undefined })),
  }));
  const all: Tagged[] = [];
  const ranking = new Ranking();
  for (const entry of entries) {
    if (entry.time === null || entry.hidden) continue;
    const language = languageOf(entry.lang);
    let listPages = pagesTouched(++language.listed, pageSize);
    const { tags } = entry.terms;
    if (!tags?.length) continue;
    const post: Tagged = { entry, tags: tags.map(({ slug }) => language.tagOf(slug)), matches: [], seenBy: undefined };
    const total = ++language.total;
    all.push(post);
    for (const tag of post.tags) listPages += pagesTouched(tag.posts.push(post), pageSize);
    matchWithOlder(ranking, post, total);
    // A new part of a series has rewritten some of the other parts already.
    const offers = total <= YOUNG_SITE ? SHOWN : entry.placing?.series || listPages > MOST_LIST_PAGES ? 0 : 1;
    for (const older of post.matches.slice(0, offers)) offer(ranking, post, older, total);
  }
  for (const { entry, matches } of all) entry.related = matches.map((match) => match.entry);
}
