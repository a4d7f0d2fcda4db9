import { slices } from '../../base/collections.ts';
import type { Pool } from '../threads/pool.ts';
import { wantsBody, type BodyPolicy } from './body-policy.ts';
import type { ReadBatch } from './read-task.ts';
import { amended, StoredRecord } from './stored-record.ts';
import type { IndexedPost, PostRecord } from '../../content/records.ts';

const POSTS_IN_BATCH = 40;
/** A thread takes about as long to start and warm up as this many posts take to render. */
const POSTS_WORTH_A_THREAD = 400;
/** From this many, one reads a few small batches, and is then ready to make the search index and the feeds. */
const POSTS_WORTH_A_HEAD_START = 100;

function suffices(record: PostRecord, bodies: BodyPolicy): boolean {
  if (record instanceof StoredRecord || !record.head) return true;
  // A shortcode may have failed for a passing reason, such as a service that was down.
  if (record.diagnostics.some(({ code }) => code === 'shortcode-failed')) return false;
  if (wantsBody(record.head, bodies)) return record.body !== undefined;
  // A draft that was rendered for a preview must not bring its body's problems into a build that holds it back.
  return bodies === 'none' || record.body === undefined || !record.diagnostics.length;
}

/** A record for each of `posts`, in their order. Only those are read whose version is new, or whose inputs have changed. */
export async function refreshRecords(
  pool: Pool,
  posts: readonly IndexedPost[],
  previous: ReadonlyMap<string, PostRecord>,
  bodies: BodyPolicy,
  isOutdated: (record: PostRecord) => boolean,
  onProgress?: (done: number, total: number) => void,
): Promise<Map<string, PostRecord>> {
  const records = new Map<string, PostRecord>();
  const stale: ReadBatch['posts'] = [];
  for (const post of posts) {
    const known = previous.get(post.file);
    const usable = known && suffices(known, bodies) && !isOutdated(known) ? known : undefined;
    if (usable?.version !== post.version) stale.push({ knownHash: usable?.hash, ...post });
    // A stale post gets its place in the order now, and its record below.
    records.set(post.file, usable as PostRecord);
  }
  const threads = Math.floor(stale.length / POSTS_WORTH_A_THREAD);
  const isShort = !threads && stale.length >= POSTS_WORTH_A_HEAD_START;
  const share = isShort ? { threads: 1, ahead: 2 } : { threads };
  const batches = slices(stale, POSTS_IN_BATCH / (isShort ? 2 : 1)).map((batch) => ({ posts: batch, bodies }));
  let done = 0;
  await pool.run('read', batches, share, (results, batch) => {
    batch.posts.forEach(({ file, version, content }, at) => {
      const text = typeof content === 'string' ? undefined : content;
      records.set(file, results[at] ?? amended(previous.get(file) as PostRecord, { version, text }));
    });
    onProgress?.((done += results.length), stale.length);
  });
  return records;
}
