import { ChunkError } from '../fetch-chunk.ts';
import type { Manifest } from '../shapes.ts';
import type { Changes, ChangesState, Read } from './types.ts';

const ATTEMPTS = 6;

/** A chunk's file is its `JSON.stringify`, so this is the hash that the manifest has for it. */
async function hashOf(value: unknown): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(JSON.stringify(value)));
  return new DataView(digest).getBigUint64(0).toString(16).padStart(16, '0');
}

const merged = (state: ChangesState): Manifest => Object.assign({}, ...Object.values(state)) as Manifest;

/**
 * Shards are kept by their own hash, and count only when one `manifest/index` names them all. So the state is always
 * the whole manifest of one deploy, whatever a cache answers and wherever the keys have moved.
 */
export async function changesSince(
  read: Read,
  get: typeof fetch,
  url: string,
  previous: ChangesState,
): Promise<Changes> {
  const known = { ...previous };
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    // A CDN may ignore `no-cache`, but seldom a query that it has not seen.
    const query = attempt ? `?${Date.now()}` : '';
    const fresh = { cache: 'no-cache', fetch: (file, init) => get(file + query, init) } satisfies Parameters<Read>[1];
    const shards = Object.entries((await read(['manifest', 'index'], fresh)) ?? {});
    const state: ChangesState = {};
    await Promise.all(
      shards.map(async ([key, hash]) => {
        const shard = !known[hash] && (await read(['manifest', 'shards', key.slice('manifest/'.length)], fresh));
        if (shard) known[await hashOf(shard)] = shard;
        if (known[hash]) state[hash] = known[hash];
      }),
    );
    const [before, now] = [merged(previous), merged(state)];
    // Every site has `index`: without it this is no manifest, and a mirror must not be told to delete everything.
    if (now.index && shards.every(([, hash]) => state[hash])) {
      const changed = Object.keys(now).filter((key) => now[key] !== before[key]);
      const removed = Object.keys(before).filter((key) => !now[key]);
      return { changed: changed.sort(), removed: removed.sort(), state };
    }
    await new Promise((resolve) => setTimeout(resolve, attempt * 100));
  }
  throw new ChunkError('unsettled', url, 'has a manifest in pieces; try again after the deploy');
}
