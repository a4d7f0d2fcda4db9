import type { PlacedFile } from './place-file.ts';
import type { Entry } from './types.ts';

export function toEntry({ file, head, lang, id, path, neutralFile, time }: Omit<PlacedFile, 'foldedPath'>): Entry {
  const { published = '', hidden = false, terms, placing } = head;
  const month = published.slice(0, 7);
  return { file, head, lang, id, path, neutralFile, time, month, hidden, terms, placing, translations: [] };
}

/** Whether two entries, of sites with one layout, are the same content at the same URL. Two absent ones are too. */
export const isSameEntry = (one: Entry | undefined, other: Entry | undefined): boolean =>
  one?.head === other?.head && one?.path === other?.path;

export const areSameEntries = (ones: readonly Entry[] = [], others: readonly Entry[] = []): boolean =>
  ones.length === others.length && ones.every((one, at) => isSameEntry(one, others[at]));
