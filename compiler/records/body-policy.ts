import type { Head } from '../read/types.ts';

/** Whose bodies to render while reading: nobody's, everybody's, or those of the posts that are due at a time. */
export type BodyPolicy = 'none' | 'all' | number;

export function wantsBody(head: Head, policy: BodyPolicy): boolean {
  if (typeof policy === 'string') return policy === 'all';
  return !head.draft && !(head.published && Date.parse(head.published) > policy);
}
