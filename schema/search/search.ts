// Only types come from outside this folder: shared code would split the client's bundle and take it over its size.
import type { ChunkAt, ChunkPath } from '../blog.ts';
import { shardOf } from './format.ts';
import { hitOf, type SearchHit } from './hit.ts';
import { parseQuery } from './query.ts';
import { rank, type Ranked } from './rank.ts';
import type { SearchIndex, SearchTerms } from './shapes.ts';

export type { SearchHit };

export interface SearchResult {
  /** The best posts, best first. */
  hits: SearchHit[];
  /** How many posts match in all. */
  total: number;
}

/** The index is not there, or its parts do not fit each other. */
export class SearchIndexError extends Error {
  readonly isMissing: boolean;

  constructor(isMissing: boolean, lang: string) {
    super(isMissing ? `has no search index for "${lang}"` : 'has a search index in pieces; try again after the deploy');
    this.isMissing = isMissing;
  }
}

type Read = <const Path extends ChunkPath>(path: Path) => Promise<ChunkAt<Path> | undefined>;

/** How many hits may prove wrong before a query stops fetching others in their place. */
const MOST_REJECTED = 20;

function readingOnce(read: (path: ChunkPath) => Promise<unknown>): Read {
  const asked = new Map<string, Promise<unknown>>();
  return ((path: ChunkPath) => {
    const key = path.join('/');
    if (!asked.has(key)) asked.set(key, read(path));
    return asked.get(key);
  }) as Read;
}

/** The segment's shard for `term`, or undefined if a deploy has removed the whole segment. */
async function shardFor(
  read: Read,
  lang: string,
  { name, shards }: SearchIndex['segments'][number],
  term: string,
): Promise<SearchTerms | undefined> {
  const pathFor = (count: number) =>
    ['languages', lang, 'search', 'segments', name, 'terms', String(shardOf(term, count))] as const;
  const expected = await read(pathFor(shards));
  if (expected?.shards === shards) return expected;
  // The segment has been dealt out anew since the index was written. Any shard says into how many.
  const witness = expected ?? (await read(pathFor(1)));
  if (!witness) return undefined;
  const shard = await read(pathFor(witness.shards));
  if (shard?.shards === witness.shards) return shard;
  throw new SearchIndexError(false, lang);
}

/** Finds the posts of one language that hold every word of `query`. `read` gives undefined for a missing chunk. */
export async function searchPosts(
  readChunk: (path: ChunkPath) => Promise<unknown>,
  lang: string,
  query: string,
  { limit = 10 }: { limit?: number } = {},
): Promise<SearchResult> {
  const terms = parseQuery(query);
  if (!terms.length) return { hits: [], total: 0 };
  const read = readingOnce(readChunk);
  const index = await read(['languages', lang, 'search', 'index']);
  if (!index) throw new SearchIndexError(true, lang);
  const { segments, blockSize } = index;
  const shards = await Promise.all(
    terms.map(({ text }) => Promise.all(segments.map((segment) => shardFor(read, lang, segment, text)))),
  );
  if (segments.length && !shards.flat().some(Boolean)) throw new SearchIndexError(false, lang);
  const postCount = segments.reduce((sum, { posts }) => sum + posts, 0);
  const ranked = rank(terms, shards, postCount);

  async function hitAt({ segment, position }: Ranked): Promise<SearchHit | null> {
    const block = String(Math.floor(position / blockSize));
    const found = await read(['languages', lang, 'search', 'segments', segments[segment]?.name ?? '', 'ids', block]);
    const id = found?.ids[position % blockSize];
    const post = id === undefined ? undefined : await read(['languages', lang, 'posts', id]);
    return post ? hitOf(post, terms) : null;
  }

  const hits = new Map<string, SearchHit>();
  let tried = 0;
  while (hits.size + 1 <= limit && tried < ranked.length && tried - hits.size <= MOST_REJECTED) {
    const batch = ranked.slice(tried, tried + limit - hits.size);
    tried += batch.length;
    for (const hit of await Promise.all(batch.map(hitAt))) if (hit) hits.set(hit.id, hit);
  }
  return { hits: [...hits.values()], total: ranked.length - tried + hits.size };
}
