/** The dev server's posts: front matter for all of them, and bodies as they are asked for. */
import { openBlobs, type BlobStore } from '../../base/blobs.ts';
import { slices } from '../../base/collections.ts';
import { indexConfigSources } from '../../engine/pipeline/compile.ts';
import type { Scan } from '../../engine/threads/list-task.ts';
import type { Project } from '../../model/project.ts';
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { refreshRecords } from '../../engine/records/refresh.ts';
import type { IndexedPost, PostIndex, PostRecord } from '../../content/records.ts';
import { mergeIndexes } from '../../content/sources/config-sources.ts';
import { indexFolder } from '../../content/sources/folder-source.ts';
import { listPostsFolder } from '../../content/sources/site-files.ts';
import { listPublicFiles } from '../../content/sources/public-files.ts';
import { haveChanged, inputReader } from '../../content/other-files.ts';
import type { WorkerSetup } from '../../engine/threads/helper-thread.ts';
import { createPool } from '../../engine/threads/pool.ts';
import { createQueue } from '../../base/queue.ts';

/** After a change to no more posts than this their bodies are rendered at once, so that errors in them show at once. */
const FEW_POSTS = 20;
/** Threads help to read this many posts' front matter, and then stop. */
const POSTS_WORTH_THREADS = 4000;
/** Other requests get their turn after this many bodies. */
const BODIES_IN_TURN = 100;

export interface LivePosts {
  blobs: BlobStore;
  records(): ReadonlyMap<string, PostRecord>;
  /** Looks at the folders again. `edited` names every changed file on disk, if none was added or removed. */
  update(edited: ReadonlySet<string> | null, now: number | null): Promise<Scan>;
  /** Asks the config's sources again. True if they have changed, and `update` is due. */
  pollSources(): Promise<boolean>;
  renderBodies(files: readonly string[]): Promise<void>;
  diagnostics(): Diagnostic[];
}

/** While a post has an error, its last good state stays on show under the message. */
function withLastGood(record: PostRecord, last: PostRecord | undefined): PostRecord {
  if (!last?.head || record === last || !record.diagnostics.some(isError)) return record;
  return { ...record, head: record.head ?? last.head, body: record.body ?? last.body ?? null };
}

export function openLivePosts(project: Omit<Project, 'app'>, blobFolder: string): LivePosts {
  const { folders, config } = project;
  const blobs = openBlobs(blobFolder);
  const context = { config, folders, blobs };
  const workerSetup: WorkerSetup = { config: project.loaded.portable, folders, blobFolders: [blobFolder, blobFolder] };
  const pool = createPool(context, null);
  const inTurn = createQueue();
  let records = new Map<string, PostRecord>();
  let indexed = new Map<string, IndexedPost>();
  let scan: Scan | undefined;
  let sources: PostIndex[] = [];

  async function render(files: readonly string[]): Promise<void> {
    const posts = files.flatMap((file) => indexed.get(file) ?? []);
    for (const [file, record] of await refreshRecords(pool, posts, records, 'all', () => false)) {
      records.set(file, withLastGood(record, records.get(file)));
    }
  }

  async function update(edited: ReadonlySet<string> | null, now: number | null): Promise<Scan> {
    const kept = edited && scan?.listings;
    const listings = kept ?? { posts: listPostsFolder(folders, config), public: listPublicFiles(folders, config) };
    const untouched = (file: string): IndexedPost | undefined => {
      const post = kept ? indexed.get(file) : undefined;
      return typeof post?.content === 'string' && !edited?.has(post.content) ? post : undefined;
    };
    const index = mergeIndexes([indexFolder(listings.posts, config, untouched), ...sources]);
    const readInput = inputReader(folders);
    const isOutdated = (record?: PostRecord): boolean => haveChanged(record?.inputs, readInput);
    const changed = index.posts.filter(
      ({ file, version }) => records.get(file)?.version !== version || isOutdated(records.get(file)),
    );
    const bodies = changed.length <= FEW_POSTS ? (now ?? 'all') : 'none';
    const readers = changed.length >= POSTS_WORTH_THREADS ? createPool(context, workerSetup) : pool;
    const fresh = await refreshRecords(readers, changed, records, bodies, isOutdated).finally(readers.close);
    const before = scan?.index.posts;
    const hasSameFiles =
      before?.length === index.posts.length && before.every(({ file }, at) => file === index.posts[at]?.file);
    // Most saves change one row of each table, which is then not made anew.
    const last = records;
    if (!hasSameFiles) [records, indexed] = [new Map(), new Map()];
    for (const post of hasSameFiles ? changed : index.posts) {
      const record = fresh.get(post.file);
      records.set(post.file, record ? withLastGood(record, last.get(post.file)) : (last.get(post.file) as PostRecord));
      indexed.set(post.file, post);
    }
    return (scan = { listings, index });
  }

  return {
    blobs,
    records: () => records,
    update: (edited, now) => inTurn(() => update(edited, now)),
    async pollSources() {
      const before = sources;
      const found = await indexConfigSources(project, blobs, records);
      // A source that fails keeps its posts.
      sources = found.map((index, at) =>
        index.diagnostics.some(isError) ? { ...index, posts: before[at]?.posts ?? [] } : index,
      );
      return JSON.stringify(sources) !== JSON.stringify(before);
    },
    async renderBodies(files) {
      const wanted = files.filter((file) => records.get(file)?.body === undefined);
      for (const some of slices(wanted, BODIES_IN_TURN)) await inTurn(() => render(some));
    },
    diagnostics() {
      const found = [...(scan?.index.diagnostics ?? []), ...(scan?.listings.public.diagnostics ?? [])];
      for (const record of records.values()) for (const diagnostic of record.diagnostics) found.push(diagnostic);
      return found;
    },
  };
}
