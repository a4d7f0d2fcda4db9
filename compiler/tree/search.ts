import { hashOf } from '../hash.ts';
import type { BlobRef } from '../cache/blobs.ts';
import type { Entry } from '../link/types.ts';
import { searchTree } from '../search/plan.ts';
import { Deferred, type LanguageTree } from './types.ts';

/** The search index of one language's entries, which come oldest first. */
export function searchChunks(entries: readonly Entry[]): LanguageTree['search'] {
  const visible = entries.filter((entry) => !entry.hidden);
  const posts = visible.filter((entry) => entry.time !== null);
  const pages = visible.filter((entry) => entry.time === null);
  return searchTree(posts, pages, (members, count) => {
    let segment: { terms: (BlobRef | null)[]; version: string } | undefined;
    return (shard) =>
      new Deferred(members, (rendered) => {
        if (!segment) {
          const terms = members.map((entry) => rendered(entry).body?.terms ?? null);
          segment = { terms, version: hashOf(`${count}:${terms.map((ref) => ref?.[3]).join()}`) };
        }
        const { version, terms } = segment;
        return { version, recipe: () => ({ kind: 'shard', terms, count, shard }) };
      });
  });
}
