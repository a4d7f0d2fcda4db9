/**
 * The written list names the files that we wrote, which are the only ones that we may remove.
 * It lies in the output, so that it outlives the cache.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const WRITTEN_LIST = '.shardpress-files';

/** One path a line. Only a name that holds a line break or opens with a quote is written as JSON. */
export const writtenListText = (paths: Iterable<string>): string =>
  `${Array.from(paths, (path) => (/^"|[\r\n]/.test(path) ? JSON.stringify(path) : path)).join('\n')}\n`;

export function readWrittenList(out: string): string {
  try {
    return readFileSync(join(out, WRITTEN_LIST), 'utf8');
  } catch {
    return '';
  }
}

function pathOfLine(line: string): string {
  try {
    return line.startsWith('"') ? String(JSON.parse(line)) : line;
  } catch {
    return '';
  }
}

const MOST_INSERTED = 16;

/** The list's paths that are not among `current`. One that would lead out of the output is ignored. */
export function stalePaths(list: string, current: readonly string[]): string[] {
  // Most builds leave most lines in their order, with a few new ones between.
  let next = 0;
  const moved = list.split(/\r?\n/).filter((line) => {
    for (let at = next; at < next + MOST_INSERTED; at++) {
      if (current[at] !== line) continue;
      next = at + 1;
      return false;
    }
    return true;
  });
  const stale = new Set(moved.map(pathOfLine));
  for (const path of current) stale.delete(path);
  return [...stale].filter((path) => path.split(/[/\\]/).every((part) => !/^\.{0,2}$/.test(part)));
}

const MOST_SEARCHES = 100;

/** Those of `paths` that the list does not name, in any letter case. */
export function notListed(list: string, paths: readonly string[]): string[] {
  // Most of a rebuild's paths are listed, and come in the list's order, so searching on is quicker than reading every line.
  let [from, searchesLeft] = [0, MOST_SEARCHES];
  const doubtful = paths.filter((path) => {
    if (!searchesLeft) return true;
    const line = `\n${path}\n`;
    let at = list.indexOf(line, from);
    if (at === -1) {
      searchesLeft--;
      at = list.lastIndexOf(line, from);
    }
    if (at !== -1) from = at;
    return at === -1;
  });
  if (!doubtful.length) return [];
  const missing = new Set(doubtful.map((path) => path.toLowerCase()));
  for (const line of list.split(/\r?\n/)) missing.delete(pathOfLine(line).toLowerCase());
  return doubtful.filter((path) => missing.has(path.toLowerCase()));
}
