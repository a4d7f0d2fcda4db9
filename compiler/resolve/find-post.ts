import { posix } from 'node:path';
import { append, once } from '../collections.ts';
import type { Entry, HeadedFile } from '../link/types.ts';

const EXTENSION = /\.(md|markdown)$/i;

export const isMarkdownName = (path: string): boolean => EXTENSION.test(path);

/** A file's name for links: no extension, and a folder stands for its index. */
const stemOf = (path: string): string =>
  path
    .normalize()
    .replace(EXTENSION, '')
    .replace(/(^|\/)(_?index)?$/, '');

/** Finds posts by the files that they come from. */
export interface PostFinder {
  /** The post from the file at this path in the posts folder; the extension is optional. */
  atFile(path: string): Entry | undefined;
  /** Like `atFile`, but for another generator's reference: it may have more folders in front, or none at all. */
  byReference(reference: string): Entry | undefined;
  isHeldBack(path: string): boolean;
}

export function postFinder(entries: readonly Entry[], heldBack: readonly HeadedFile[]): PostFinder {
  const byStem = once(() => {
    const found = new Map(entries.map((entry) => [stemOf(entry.neutralFile), entry]));
    for (const entry of entries) found.set(stemOf(entry.file), entry);
    return found;
  });
  const byName = once(() => {
    const found = new Map<string, Entry[]>();
    for (const [stem, entry] of byStem()) append(found, posix.basename(stem), entry);
    return found;
  });
  const heldBackStems = once(() => new Set(heldBack.map(({ file }) => stemOf(file))));

  return {
    atFile: (path) => byStem().get(stemOf(path)),
    isHeldBack: (path) => heldBackStems().has(stemOf(path)),
    byReference(reference) {
      // References start at the generator's content folder, of which the posts folder may be a part, or the reverse.
      const parts = stemOf(reference).split('/').filter(Boolean);
      const tails = parts.map((_, at) => parts.slice(at).join('/'));
      const direct = tails.map((tail) => byStem().get(tail)).find(Boolean);
      if (direct) return direct;
      const [first, ...others] = (byName().get(parts.at(-1) ?? '') ?? []).filter((entry) =>
        [entry.file, entry.neutralFile].some((file) => stemOf(file).endsWith(`/${tails[0]}`)),
      );
      return others.every((other) => other === first || first?.translations.includes(other)) ? first : undefined;
    },
  };
}
