import { hashOfBlob, type BlobRef } from '../../base/blobs.ts';
import { hashOf } from '../../base/hash.ts';
import { areSameEntries } from '../link/entry.ts';
import type { Entry } from '../link/types.ts';
import { searchTree, type SegmentPart } from '../search/plan.ts';
import { Deferred, type Content, type LanguageTree, type RenderedOf } from './types.ts';

/** What the shards of one segment share, and work out once. */
export interface Segment {
  lang: string;
  name: string;
  members: readonly Entry[];
  shardCount: number;
  made?: { terms: (BlobRef | null)[]; version: string };
  asked?: { entries: ReadonlySet<Entry>; shows: boolean };
  /** As the segment of its name in the one earlier tree that it is held against. */
  hasSameMembers?: boolean;
}

export const segmentVersion = ({ shardCount }: Segment, terms: readonly (BlobRef | null)[]): string =>
  hashOf(`${shardCount}:${terms.map(hashOfBlob).join()}`);

/** A shard of terms, or a list of words. */
export class ShardChunk extends Deferred {
  constructor(
    readonly segment: Segment,
    readonly part: SegmentPart,
    readonly number: number,
  ) {
    super();
  }

  get needs(): readonly Entry[] {
    return this.segment.members;
  }

  override shows(entries: ReadonlySet<Entry>): boolean {
    const { segment } = this;
    if (segment.asked?.entries !== entries) segment.asked = { entries, shows: super.shows(entries) };
    return segment.asked.shows;
  }

  override isLike(earlier: unknown): boolean {
    const { segment } = this;
    return (
      earlier instanceof ShardChunk &&
      (segment.hasSameMembers ??= areSameEntries(segment.members, earlier.segment.members))
    );
  }

  make(rendered: RenderedOf): Content {
    const { segment, part, number } = this;
    const count = segment.shardCount;
    if (!segment.made) {
      const terms = segment.members.map((entry) => rendered(entry).body?.terms ?? null);
      segment.made = { terms, version: segmentVersion(segment, terms) };
    }
    const { version, terms } = segment.made;
    return { version, recipe: () => ({ kind: 'shard', lang: segment.lang, terms, count, part, number }) };
  }
}

/** The search index of one language's entries, which come oldest first. */
export function searchChunks(lang: string, entries: readonly Entry[]): LanguageTree['search'] {
  const visible = entries.filter((entry) => !entry.hidden);
  const posts = visible.filter((entry) => entry.time !== null);
  const pages = visible.filter((entry) => entry.time === null);
  return searchTree(posts, pages, (members, shardCount, name) => {
    const segment = { lang, name, members, shardCount };
    return (part, number) => new ShardChunk(segment, part, number);
  });
}
