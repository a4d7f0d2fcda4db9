import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Position } from '../problems/diagnostic.ts';

const FRAME = /(file:\/\/.*\/config-[\da-f]{16}\.mjs)[^:\n]*:(\d+):(\d+)/g;

function originOf(url: string, line: number, column: number): Position | null {
  try {
    const map = new SourceMap(JSON.parse(readFileSync(`${fileURLToPath(url)}.map`, 'utf8')));
    const entry = map.findEntry(line - 1, column - 1);
    return 'originalSource' in entry
      ? { file: decodeURIComponent(entry.originalSource), line: entry.originalLine + 1 }
      : null;
  } catch {
    // The cache was emptied meanwhile, or the stack is not one that the engine wrote.
    return null;
  }
}

/** Where in the config's own files an error was thrown, relative to the site's root; null if it was elsewhere. */
export function positionInConfig(thrown: unknown): Position | null {
  const stack = (thrown instanceof Error && thrown.stack) || '';
  for (const [, url = '', line, column] of stack.matchAll(FRAME)) {
    const position = originOf(url, Number(line), Number(column));
    if (position) return position;
  }
  return null;
}
