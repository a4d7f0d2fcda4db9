import { API_FOLDER, keyOf } from '../../../schema/blog.ts';
import type { Manifest } from '../../../schema/shapes.ts';
import { hashOf } from '../../base/hash.ts';
import { deferred, type Deferred, type MetadataTree } from './types.ts';

export const MANIFEST_FOLDER = `${API_FOLDER}manifest/`;
const KEYS_IN_SHARD = 256;
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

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
  // As text, since a shard is only hashed and written.
  const members = new Array<string>(count).fill('');
  hashes.forEach(([key, hash]) => {
    members[manifestShardOf(key, count)] += `,${NEEDS_ESCAPE.test(key) ? JSON.stringify(key) : `"${key}"`}:"${hash}"`;
  });
  const shards = new Map<string, Deferred>();
  const index: Manifest = {};
  for (let number = 0; number < count; number++) {
    const text = `{${members[number]?.slice(1)}}`;
    const version = hashOf(text);
    shards.set(
      String(number),
      deferred([], () => ({ version, recipe: () => ({ kind: 'json', text }) })),
    );
    index[keyOf(['manifest', 'shards', String(number)])] = version;
  }
  return { manifest: { index, shards } };
}
