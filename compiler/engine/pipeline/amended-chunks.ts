/** Search shards and the manifest each sum up thousands of posts, so after a small change the published ones are amended. */
import { chunkFile, keyOf } from '../../../schema/blog.ts';
import { loadStems } from '../../../schema/search/stems.ts';
import type { Manifest } from '../../../schema/shapes.ts';
import { hashOfBlob, type BlobRef, type BlobStore } from '../../base/blobs.ts';
import { append } from '../../base/collections.ts';
import type { Emitted } from '../emit/emit.ts';
import type { Chunks } from '../emit/outdated.ts';
import { hashIn, versionIn } from '../emit/output-record.ts';
import { hashOf } from '../../base/hash.ts';
import { readPublished, type PublishedFile } from '../../base/published-json.ts';
import { timeOf } from '../../model/link/due.ts';
import { oldestFirst } from '../../model/link/order.ts';
import type { Entry } from '../../model/link/types.ts';
import { amendmentsFor, type SegmentChanges } from '../../model/search/amend.ts';
import { manifestShardOf } from '../../model/tree/manifest.ts';
import { segmentVersion, ShardChunk, type Segment } from '../../model/tree/search.ts';
import type { Amendable, Content, MetadataTree, Recipe } from '../../model/tree/types.ts';
import type { Pieces } from '../../model/open-site.ts';
import type { State } from '../cache/state.ts';
import type { Compiled } from './compile.ts';

/** With more edited posts than this in a segment, building it anew is quicker. */
const MOST_EDITS = 16;

function publishedFile(out: string, previous: State, key: string): PublishedFile {
  const record = previous.outputs.get(chunkFile(key));
  return [`${out}/${chunkFile(key)}`, record && hashIn(record)];
}

/** The members' positions in the order that their last dates gave them, with new posts last. Null if that is today's. */
function earlierOrder({ members }: Segment, before: State['posts'], after: State['posts']): number[] | null {
  if (members.every(({ file }) => before.get(file) === after.get(file))) return null;
  const dated = members.map(({ file, id, lang, time }, position) => {
    const known = before.get(file);
    const earlier = known === after.get(file) ? time : known?.head ? timeOf(known.head) : Infinity;
    return { id, lang, time: earlier, position };
  });
  const order = dated.sort(oldestFirst).map(({ position }) => position);
  return order.some((position, at) => position !== at) ? order : null;
}

/** The version that a segment had if its posts were only edited, added or given other dates, with those changes. */
function changesIn(
  segment: Segment,
  before: State['posts'],
  after: State['posts'],
  blobs: BlobStore,
): ({ version: string } & SegmentChanges) | null {
  const termsOf = (posts: State['posts'], { file }: Entry): BlobRef | null => posts.get(file)?.body?.terms ?? null;
  const edited = [...segment.members.entries()].filter(
    ([, entry]) =>
      before.get(entry.file) !== after.get(entry.file) &&
      hashOfBlob(termsOf(before, entry)) !== hashOfBlob(termsOf(after, entry)),
  );
  if (edited.length > MOST_EDITS) return null;
  const order = earlierOrder(segment, before, after);
  if (!edited.length && !order) return null;
  const old = segment.members.map((entry) => termsOf(before, entry));
  const inOldOrder = order?.map((position) => old[position] ?? null) ?? old;
  const textOf = (ref?: BlobRef | null): string => (ref ? blobs.get(ref) : '');
  return {
    version: segmentVersion(segment, inOldOrder.slice(0, inOldOrder.findLastIndex(Boolean) + 1)),
    order,
    edits: edited.map(([position, entry]) => ({
      position,
      before: textOf(old[position]),
      after: textOf(termsOf(after, entry)),
    })),
  };
}

/** `chunks`, but with search shards made from the published ones where they can be. Those must be as they were left. */
export async function withAmendedShards(
  { site, state }: Compiled,
  previous: State,
  blobs: BlobStore,
  pieces: Pieces,
  chunks: Chunks,
): Promise<Chunks> {
  const bySegment = new Map<Segment, [key: string, chunk: ShardChunk][]>();
  for (const { key, value } of pieces) if (value instanceof ShardChunk) append(bySegment, value.segment, [key, value]);

  const amended = new Map<string, Content>();
  for (const [segment, shards] of bySegment) {
    const found = changesIn(segment, previous.posts, state.posts, blobs);
    if (!found) continue;
    const records = shards.map(([key]) => previous.outputs.get(chunkFile(key)));
    if (!records.every((record) => record && versionIn(record).startsWith(found.version))) continue;
    const { lang, shardCount } = segment;
    const amendments = amendmentsFor(found, shardCount, await loadStems(lang));
    const amendable: Amendable = { amendments, shardCount, files: { terms: [], words: [] } };
    for (const [key, { part, number }] of shards) {
      amendable.files[part][number] = publishedFile(site.folders.out, previous, key);
      const recipe = (): Recipe => ({ kind: 'amended', segment: amendable, part, number });
      amended.set(key, { version: chunks(key).version, asPublished: !amendments[part].has(number), recipe });
    }
  }
  return amended.size ? (key) => amended.get(key) ?? chunks(key) : chunks;
}

/** The manifest's index and those of its shards that name a changed chunk. The site must have the same keys as before. */
export function amendedManifest(out: string, previous: State, { changed, records }: Emitted): MetadataTree {
  const index = readPublished<Manifest>(publishedFile(out, previous, keyOf(['manifest', 'index'])));
  const count = Object.keys(index).length;
  const groups = new Map<string, [key: string, hash: string][]>();
  for (const output of changed) {
    const record = records.get(output.path);
    if (output.kind === 'chunk' && record) {
      append(groups, String(manifestShardOf(output.key, count)), [output.key, hashIn(record)]);
    }
  }
  const shards = new Map<string, Manifest>();
  for (const [name, hashes] of groups) {
    const key = keyOf(['manifest', 'shards', name]);
    const shard = { ...readPublished<Manifest>(publishedFile(out, previous, key)), ...Object.fromEntries(hashes) };
    shards.set(name, shard);
    index[key] = hashOf(JSON.stringify(shard));
  }
  return { manifest: { index, shards } };
}
