/** Rendered bodies wait on disk in a few large files, so that they neither pile up in memory nor travel between threads. */
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from './hash.ts';
import { borrowedUtf8, fromUtf8 } from './utf8.ts';

export type BlobRef = readonly [pack: string, offset: number, length: number, hash: string];

export const hashOfBlob = (ref?: BlobRef | null): string | undefined => ref?.[3];

export const DAMAGED_CACHE = 'SHARDPRESS_DAMAGED_CACHE';

/** Thrown, it starts the build again without the cache. */
export const damagedCache = (what: string, cause?: unknown): Error =>
  Object.assign(new Error(`${what} is damaged.`, { cause }), { code: DAMAGED_CACHE });

export interface BlobStore {
  put(text: string): BlobRef;
  /** Throws an error with the code `DAMAGED_CACHE` unless it finds the very bytes that were put. */
  get(ref: BlobRef): string;
  close(): void;
}

/** New blobs go into a new pack in `folder`. Packs are also looked for in `olderFolder`. */
export function openBlobs(folder: string, olderFolder: string = folder): BlobStore {
  const ownPack = randomUUID().slice(0, 8);
  const open = new Map<string, number>();
  let end = 0;

  function descriptorOf(pack: string): number {
    let descriptor = open.get(pack);
    if (descriptor === undefined) {
      if (pack === ownPack) mkdirSync(folder, { recursive: true });
      const file = join(pack === ownPack || existsSync(join(folder, pack)) ? folder : olderFolder, pack);
      open.set(pack, (descriptor = openSync(file, pack === ownPack ? 'a+' : 'r')));
    }
    return descriptor;
  }

  return {
    put(text) {
      const bytes = borrowedUtf8([text]);
      writeFileSync(descriptorOf(ownPack), bytes);
      end += bytes.length;
      return [ownPack, end - bytes.length, bytes.length, hashOf(bytes)];
    },
    get([pack, offset, length, hash]) {
      const bytes = Buffer.allocUnsafe(length);
      let cause: unknown;
      try {
        readSync(descriptorOf(pack), bytes, 0, length, offset);
        if (hashOf(bytes) === hash) return fromUtf8(bytes);
      } catch (thrown) {
        cause = thrown;
      }
      throw damagedCache(`The cache file ${pack}`, cause);
    },
    close() {
      open.forEach((descriptor) => closeSync(descriptor));
      open.clear();
    },
  };
}
