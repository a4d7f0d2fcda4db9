import { basename } from 'node:path';
import { ASSETS_FOLDER } from '../../../schema/places.ts';
import { hashOf } from '../../base/hash.ts';
import { plainStem } from './assets.ts';
import { ENTRY } from './generated.ts';
import type { Built } from './session.ts';

export interface Chunk {
  /** Its path in the output. */
  path: string;
  text: string;
  /** The module that it was made for, as esbuild names it. Shared code has none. */
  entryPoint: string | undefined;
  /** The paths of all that must load before it can run. */
  imports: string[];
}

/** How one chunk names another when `chunkNames` is `[hash]`. */
const REFERENCE = /"\.\/([A-Z\d]{8}\.js)"/g;
const ONLY_IMPORTS = /^(?:import"\.\/[^"]+";)+\s*$/;

/**
 * esbuild's hashes take in the paths of the source files, which depend on where the package lies.
 * These take in only a chunk's text and that of the chunks it can reach.
 */
export function nameChunks({ metafile, outputFiles }: Built): Chunk[] {
  const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const entryPoints = new Map([...texts.keys()].map((name) => [name, metafile.outputs[name]?.entryPoint]));

  function reachable(name: string, lazyToo: boolean, found = new Set<string>()): string[] {
    found.add(name);
    for (const { path, kind, external } of metafile.outputs[name]?.imports ?? []) {
      if (!external && !found.has(path) && (lazyToo || kind === 'import-statement')) reachable(path, lazyToo, found);
    }
    return [...found];
  }

  // An entry that only imports would cost a request, so a chunk that loads all the same takes its place.
  for (const [name, text] of texts) {
    if (entryPoints.get(name) !== ENTRY || !ONLY_IMPORTS.test(text)) continue;
    const imported = reachable(name, false).slice(1);
    const target = imported.find((other) => reachable(other, false).length === imported.length);
    if (target && texts.delete(name)) entryPoints.set(target, ENTRY);
  }

  const renamed = (name: string, rename: (name: string) => string | undefined): string =>
    (texts.get(name) ?? '').replace(REFERENCE, (whole, other: string) =>
      texts.has(other) ? `"./${rename(other)}"` : whole,
    );

  const names = new Map(
    [...texts.keys()].map((name) => {
      const all = reachable(name, true);
      const hash = hashOf(all.map((each) => renamed(each, (other) => String(all.indexOf(other)))).join('\0'));
      const stem = plainStem(entryPoints.get(name)?.replace(/^shardpress:/, '') ?? 'chunk');
      return [name, `${stem}-${hash.slice(0, 10)}.js`];
    }),
  );
  const pathOf = (name: string): string => ASSETS_FOLDER + names.get(name);
  return [...texts.keys()].map((name) => ({
    path: pathOf(name),
    text: renamed(name, (other) => names.get(other)),
    entryPoint: entryPoints.get(name),
    imports: reachable(name, false).slice(1).map(pathOf),
  }));
}
