import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { amended } from '../records/stored-record.ts';
import type { PostRecord } from '../../content/records.ts';
import { openBlobs, type BlobRef } from '../../base/blobs.ts';

const MANY_PACKS = 32;
const SMALL_PACK_BYTES = 1 << 20;

const blobsOf = ({ text, body }: PostRecord): BlobRef[] =>
  [text, body?.content, body?.terms].filter((ref) => ref !== undefined);

const packsIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

export const hasManyPacks = (folder: string): boolean => packsIn(folder).length > MANY_PACKS;

function liveBytes(posts: ReadonlyMap<string, PostRecord>): Map<string, number> {
  const live = new Map<string, number>();
  for (const record of posts.values()) {
    for (const [pack, , length] of blobsOf(record)) live.set(pack, (live.get(pack) ?? 0) + length);
  }
  return live;
}

/**
 * Keeps the packs from growing with every edit: copies what is still used out of those that are mostly dead,
 * has `save` store the records that point to the copies, and only then deletes the packs.
 */
export function compactBlobs(
  folder: string,
  posts: ReadonlyMap<string, PostRecord>,
  save: (posts: ReadonlyMap<string, PostRecord>) => void,
): void {
  const packs = packsIn(folder);
  const live = liveBytes(posts);
  const doomed = new Set(
    packs.filter((pack) => {
      const { size } = statSync(join(folder, pack));
      return (live.get(pack) ?? 0) * 2 <= size || (packs.length > MANY_PACKS && size < SMALL_PACK_BYTES);
    }),
  );
  const kept = [...doomed].some((pack) => live.has(pack)) ? new Map(posts) : null;
  if (kept) {
    const blobs = openBlobs(folder);
    const moved = (ref: BlobRef): BlobRef => (doomed.has(ref[0]) ? blobs.put(blobs.get(ref)) : ref);
    try {
      for (const [file, record] of posts) {
        if (!blobsOf(record).some(([pack]) => doomed.has(pack))) continue;
        const { text, body } = record;
        kept.set(
          file,
          amended(record, {
            text: text && moved(text),
            body: body && { ...body, content: moved(body.content), terms: body.terms && moved(body.terms) },
          }),
        );
      }
    } finally {
      blobs.close();
    }
  }
  save(kept ?? posts);
  for (const pack of doomed) rmSync(join(folder, pack), { recursive: true, force: true });
}
