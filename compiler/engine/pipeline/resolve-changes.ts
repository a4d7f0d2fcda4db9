/** Resolves the posts whose links may lead elsewhere than in the last build, and tells which of them show otherwise. */
import { hashOf } from '../../base/hash.ts';
import type { Entry } from '../../model/link/types.ts';
import type { OpenSite } from '../../model/open-site.ts';
import type { Resolved } from '../../model/resolve/resolver.ts';
import type { Resolution } from '../cache/notes.ts';

/** What still holds of the last build. */
export interface Known {
  resolutions: readonly Resolution[];
  /** Whether it had this entry, from the same content. */
  had(entry: Entry): boolean;
  hasSameOutline: boolean;
}

const versionOf = ({ version, fills }: Resolved): string => hashOf([version, ...fills].join('\0'));

export async function resolveChanges(
  { entries, resolver }: OpenSite,
  known: Known | null,
): Promise<{ changed(): Set<Entry>; resolutions(): Resolution[] }> {
  const before = new Map(known?.resolutions.map((resolution) => [resolution[0], resolution]));
  function isInDoubt(entry: Entry): boolean {
    if (!known?.had(entry)) return true;
    const restsOn = before.get(entry.file)?.[1];
    return restsOn === 'more' || (restsOn === 'outline' && !known.hasSameOutline);
  }
  const doubtful = entries.filter(isInDoubt);
  await resolver.resolve(doubtful);
  return {
    changed: () =>
      new Set(doubtful.filter((entry) => before.get(entry.file)?.[2] !== versionOf(resolver.rendered(entry)))),
    resolutions() {
      const after = new Map(known?.hasSameOutline ? before : []);
      for (const entry of doubtful) {
        const post = resolver.rendered(entry);
        if (post.restsOn === 'itself') after.delete(entry.file);
        else after.set(entry.file, [entry.file, post.restsOn, versionOf(post)]);
      }
      return [...after.values()];
    },
  };
}
