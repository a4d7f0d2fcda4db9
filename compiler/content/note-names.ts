/** How Obsidian picks among the files that a name could mean. */
import { posix } from 'node:path';
import { append, compareText } from '../base/collections.ts';

type Index<Found> = Map<string, { path: string; found: Found }[]>;

export const nameIndex = <Found>(): Index<Found> => new Map();

/** Quartz writes a space as a dash, and links to either. */
export const keyOf = (path: string): string =>
  path
    .normalize()
    .toLowerCase()
    .replace(/[\s-]+/g, '-');

export function put<Found>(index: Index<Found>, path: string, found: Found): void {
  append(index, posix.basename(keyOf(path)), { path: keyOf(path), found });
}

/** Of those whose path ends so: the one beside the note, else at the top, else the nearest to the top. */
export function closest<Found>(index: Index<Found>, folder: string, name: string): Found | undefined {
  const rooted = posix.join('/', name).slice(1).replace(/\/$/, '');
  const beside = name.startsWith('/') ? rooted : posix.join(folder, name).replace(/\/$/, '');
  const rank = (path: string): number => (path === beside ? -1 : path.split('/').length);
  return (index.get(posix.basename(rooted)) ?? [])
    .filter(({ path }) => path === beside || `/${path}`.endsWith(`/${rooted}`))
    .sort((one, other) => rank(one.path) - rank(other.path) || compareText(one.path, other.path))[0]?.found;
}
