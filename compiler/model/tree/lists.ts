import { LATEST } from '../../../schema/blog.ts';
import type { Summary } from '../../../schema/shapes.ts';
import { Mix } from '../../base/mix.ts';
import { areSameEntries } from '../link/entry.ts';
import type { Entry } from '../link/types.ts';
import { Deferred, type Content, type RenderedOf } from './types.ts';

/** A chunk of summaries, from entries that come oldest first. `more` gives its other fields. */
export class SummaryChunk extends Deferred {
  readonly needs: readonly Entry[];

  constructor(
    private readonly entries: readonly Entry[],
    private readonly more: () => { older?: string | null } = () => ({}),
    private readonly pinned: readonly Entry[] = [],
  ) {
    super();
    this.needs = pinned.length ? [...new Set([...entries, ...pinned])] : entries;
  }

  override isLike(earlier: unknown): boolean {
    return (
      earlier instanceof SummaryChunk &&
      areSameEntries(this.entries, earlier.entries) &&
      areSameEntries(this.pinned, earlier.pinned) &&
      JSON.stringify(this.more()) === JSON.stringify(earlier.more())
    );
  }

  make(rendered: RenderedOf): Content {
    const { entries, pinned } = this;
    const versionOf = (entry: Entry): number => rendered(entry).version;
    const summariesOf = (some: readonly Entry[]): Summary[] => some.map((entry) => rendered(entry).summary());
    const fields = this.more();
    return {
      version: new Mix().text(JSON.stringify(fields)).each(entries, versionOf).each(pinned, versionOf).version,
      list: () => ({ items: entries.toReversed(), older: fields.older ?? null }),
      recipe: () => ({
        kind: 'value',
        value: {
          items: summariesOf(entries).reverse(),
          ...fields,
          ...(pinned.length > 0 && { pinned: summariesOf(pinned) }),
        },
      }),
    };
  }
}

const rankOf = (entry: Entry): number => entry.placing?.pinned ?? 0;

/** The highest rank first, and then the newest. */
export const pinnedAmong = (entries: readonly Entry[]): Entry[] =>
  entries
    .filter(rankOf)
    .reverse()
    .sort((one, other) => rankOf(other) - rankOf(one));

/** A list's chunks by page. They are numbered from the oldest post, so a new post changes only the newest. */
export function listChunks(
  entries: readonly Entry[],
  pageSize: number,
  keyOfPage: (page: string) => string,
  more: object = {},
  pinned: readonly Entry[] = [],
): Map<string, Deferred> {
  const last = Math.max(1, Math.floor(entries.length / pageSize));
  const nameOf = (page: number): string => (page === last ? LATEST : String(page));
  const keyAt = (page: number): string | null => (page < 1 || page > last ? null : keyOfPage(nameOf(page)));
  const chunks = new Map<string, Deferred>();
  for (let page = last; page >= 1; page--) {
    const members = entries.slice((page - 1) * pageSize, page === last ? undefined : page * pageSize);
    chunks.set(
      nameOf(page),
      new SummaryChunk(
        members,
        () => ({ older: keyAt(page - 1), newer: keyAt(page + 1), ...more }),
        page === last ? pinned : [],
      ),
    );
  }
  return chunks;
}
