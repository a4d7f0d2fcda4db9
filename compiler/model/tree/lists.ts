import { LATEST } from '../../../schema/blog.ts';
import type { Summary } from '../../../schema/shapes.ts';
import { hashOf } from '../../base/hash.ts';
import type { Entry } from '../link/types.ts';
import { deferred, type Deferred, type Rendered } from './types.ts';

const versionsOf = (posts: Rendered[]): string => posts.map((post) => post.version).join();
const summariesOf = (posts: Rendered[]): Summary[] => posts.map((post) => post.summary());

/** A chunk of summaries, from entries that come oldest first. `more` gives its other fields. */
export const summaryChunk = (
  entries: readonly Entry[],
  more: () => { older?: string | null } = () => ({}),
  pinned: readonly Entry[] = [],
): Deferred =>
  deferred(pinned.length ? [...new Set([...entries, ...pinned])] : entries, (rendered) => {
    const [posts, leading] = [entries.map(rendered).reverse(), pinned.map(rendered)];
    const fields = more();
    return {
      version: hashOf(`${JSON.stringify(fields)}${versionsOf(posts)};${versionsOf(leading)}`),
      list: () => ({ items: entries.toReversed(), older: fields.older ?? null }),
      recipe: () => ({
        kind: 'value',
        value: { items: summariesOf(posts), ...fields, ...(leading.length > 0 && { pinned: summariesOf(leading) }) },
      }),
    };
  });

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
      summaryChunk(
        members,
        () => ({ older: keyAt(page - 1), newer: keyAt(page + 1), ...more }),
        page === last ? pinned : [],
      ),
    );
  }
  return chunks;
}
