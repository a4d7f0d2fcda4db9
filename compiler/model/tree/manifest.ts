import { API_FOLDER, keyOf } from '../../../schema/blog.ts';
import type { Manifest } from '../../../schema/shapes.ts';
import { append } from '../../base/collections.ts';
import { hashOf } from '../../base/hash.ts';
import { deferred, type Deferred, type MetadataTree } from './types.ts';

export const MANIFEST_FOLDER = `${API_FOLDER}manifest/`;
const KEYS_IN_SHARD = 256;

/** By FNV-1a, with its high bits folded in, since only the low ones choose the shard. */
export function manifestShardOf(key: string, count: number): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return ((hash ^ (hash >>> 16)) >>> 0) % count;
}

/** The manifest of these chunks. A key's shard depends on the key and on the number of shards, a power of two. */
export function manifestTree(hashes: readonly (readonly [key: string, hash: string])[]): MetadataTree {
  let count = 1;
  while (count * KEYS_IN_SHARD < hashes.length) count *= 2;
  const groups = new Map<number, (typeof hashes)[number][]>();
  for (const pair of hashes) append(groups, manifestShardOf(pair[0], count), pair);
  const shards = new Map<string, Deferred>();
  const index: Manifest = {};
  for (let number = 0; number < count; number++) {
    // As text, since most shards are up to date and need only their hash.
    const text = `{${(groups.get(number) ?? []).map(([key, hash]) => `${JSON.stringify(key)}:"${hash}"`).join()}}`;
    const version = hashOf(text);
    shards.set(
      String(number),
      deferred([], () => ({ version, recipe: () => ({ kind: 'json', text }) })),
    );
    index[keyOf(['manifest', 'shards', String(number)])] = version;
  }
  return { manifest: { index, shards } };
}
