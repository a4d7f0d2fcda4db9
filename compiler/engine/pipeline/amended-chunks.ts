/** Search shards and the manifest each sum up thousands of posts, so after a small change the published ones are amended. */
import { chunkFile, keyOf, type ChunkPath } from '../../../schema/blog.ts';
import { loadStems } from '../../../schema/search/stems.ts';
import type { Manifest } from '../../../schema/shapes.ts';
import { valueAt } from '../../../schema/split/separate.ts';
import { hashOfBlob, type BlobRef, type BlobStore } from '../../base/blobs.ts';
import { append } from '../../base/collections.ts';
import type { Emitted } from '../emit/emit.ts';
import type { Chunks } from '../emit/outdated.ts';
import { hashIn, versionIn } from '../emit/output-record.ts';
import { hashOf } from '../../base/hash.ts';
import { readPublished, type PublishedFile } from '../../base/published-json.ts';
import { amendmentsFor, type SegmentChanges } from '../../model/search/amend.ts';
import { manifestShardOf } from '../../model/tree/manifest.ts';
import { segmentVersion, ShardChunk, type Segment } from '../../model/tree/search.ts';
import type { Amendable, Content, MetadataTree, Recipe } from '../../model/tree/types.ts';
import type { Pieces } from '../../model/open-site.ts';
import type { State } from '../cache/state.ts';
import type { Compiled } from './compile.ts';

/** With more posts than this edited, added or gone in a segment, building it anew is quicker. */
const MOST_EDITS = 16;

function publishedFile(out: string, previous: State, key: string): PublishedFile {
  const record = previous.outputs.get(chunkFile(key));
  return [`${out}/${chunkFile(key)}`, record && hashIn(record)];
}

const filesOf = ({ members }: Segment): string[] => members.map(({ file }) => file);

/** How a segment differs from the one that was published, if amending that is quicker, and the version that it had. */
function changesIn(
  [last, segment]: readonly [Segment, Segment],
  [before, after]: readonly [State['posts'], State['posts']],
  blobs: BlobStore,
): ({ version: string } & SegmentChanges) | null {
  if (last.shardCount !== segment.shardCount) return null;
  const [lastFiles, files] = [new Set(filesOf(last)), new Set(filesOf(segment))];
  // A post that has left counts as moved past the end, and emptied.
  const positions = new Map([...new Set([...files, ...lastFiles])].map((file, position) => [file, position]));
  const termsIn = (posts: State['posts'], file: string): BlobRef | null => posts.get(file)?.body?.terms ?? null;
  const edits = [...positions].flatMap(([file, position]) => {
    const [was, is] = [lastFiles.has(file), files.has(file)];
    if (was && is && before.get(file) === after.get(file)) return [];
    const edit = { position, old: was ? termsIn(before, file) : null, now: is ? termsIn(after, file) : null };
    return hashOfBlob(edit.old) === hashOfBlob(edit.now) ? [] : edit;
  });
  const order = filesOf(last).map((file) => positions.get(file) as number);
  const hasMoved = order.some((position, at) => position !== at);
  if (edits.length > MOST_EDITS || !(edits.length || hasMoved)) return null;
  const textOf = (ref: BlobRef | null): string => (ref ? blobs.get(ref) : '');
  return {
    version: segmentVersion(
      last,
      filesOf(last).map((file) => termsIn(before, file)),
    ),
    order: hasMoved ? order : null,
    edits: edits.map(({ position, old, now }) => ({ position, before: textOf(old), after: textOf(now) })),
  };
}

/** `chunks`, but with search shards made from the published ones where they can be. Those must be as they were left. */
export async function withAmendedShards(
  { site, state, lastTree }: Compiled,
  previous: State,
  blobs: BlobStore,
  pieces: Pieces,
  chunks: Chunks,
): Promise<Chunks> {
  const bySegment = new Map<Segment, { key: string; path: ChunkPath; chunk: ShardChunk }[]>();
  for (const { key, path, value: chunk } of pieces) {
    if (chunk instanceof ShardChunk) append(bySegment, chunk.segment, { key, path, chunk });
  }

  const amended = new Map<string, Content>();
  for (const [segment, shards] of bySegment) {
    const last = valueAt(lastTree, shards[0]?.path ?? []);
    const found =
      last instanceof ShardChunk && changesIn([last.segment, segment], [previous.posts, state.posts], blobs);
    if (!found) continue;
    const records = shards.map(({ key }) => previous.outputs.get(chunkFile(key)));
    if (!records.every((record) => record && versionIn(record).startsWith(found.version))) continue;
    const { lang, shardCount } = segment;
    const amendments = amendmentsFor(found, shardCount, await loadStems(lang));
    const amendable: Amendable = { amendments, shardCount, files: { terms: [], words: [] } };
    for (const { key, chunk } of shards) {
      const { part, number } = chunk;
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
