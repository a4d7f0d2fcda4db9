import type { Head } from '../../content/read/types.ts';
import type { HeadedFile } from './types.ts';

export const timeOf = ({ published }: Head): number | null => (published ? Date.parse(published) : null);

/** The moment from which a post may be published. */
export const dueAt = (head: Head, time = timeOf(head)): number =>
  head.draft ? Infinity : head.due ? Date.parse(head.due) : (time ?? -Infinity);

export const expiresAt = ({ expires }: Head): number => (expires ? Date.parse(expires) : Infinity);

/** The first moment after `now` at which a post falls due or expires, or null if none will. */
export function nextChange(files: readonly (HeadedFile & { due: number })[], now: number | null): number | null {
  if (now === null) return null;
  let first = Infinity;
  for (const { due, head } of files) {
    const next = due > now ? due : expiresAt(head);
    if (next > now && next < first) first = next;
  }
  return first === Infinity ? null : first;
}

/** Whether just the posts that were held back `then` still are `now`. At a time of null, none is. */
export const sameAreDue = (then: number | null, until: number | null, now: number | null): boolean =>
  now === null || then === null ? now === then : now >= then && now < (until ?? Infinity);
