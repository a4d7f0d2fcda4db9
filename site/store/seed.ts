import { keyOf, type ChunkLookup, type ChunkPath } from '../../schema/blog.ts';
import { chunkOf, type Layout, type Place } from '../../schema/places.ts';
import type { Chunks } from './state.ts';

/** A plain object would get a new shape for the key of each page that is prerendered. */
const noChunks = (): Chunks => Object.create(null);

/** The chunks that every page holds: `index` and each language's `site`. */
export function sharedChunks(layout: Layout, lookup: ChunkLookup): Chunks {
  const paths: ChunkPath[] = [['index'], ...layout.languages.map((lang) => ['languages', lang, 'site'] as const)];
  const chunks = noChunks();
  for (const path of paths) {
    const key = keyOf(path);
    chunks[key] = { path, status: 'ready', value: lookup(key) };
  }
  return chunks;
}

/** The chunk that a prerendered page holds for itself, if its place has one. */
export function ownChunk(place: Place, value: unknown, stale = false): Chunks {
  const path = chunkOf(place);
  const chunks = noChunks();
  if (path && value !== undefined) chunks[keyOf(path)] = { path, status: 'ready', value, stale };
  return chunks;
}
