/** The dev server's posts: front matter for all of them, and bodies as they are asked for. */
import { openBlobs } from '../cache/blobs.ts';
import { slices } from '../collections.ts';
import { indexConfigSources } from '../pipeline/compile.ts';
import type { Listings } from '../pipeline/link-site.ts';
import type { Project } from '../pipeline/project.ts';
import { isError, type Diagnostic } from '../problems/diagnostic.ts';
import { refreshRecords } from '../records/refresh.ts';
import type { IndexedPost, PostIndex, PostRecord } from '../records/types.ts';
import { mergeIndexes } from '../sources/config-sources.ts';
import { indexFolder } from '../sources/folder-source.ts';
import { listPostsFolder, listPublicFolder } from '../sources/site-files.ts';
import { createPool } from '../threads/pool.ts';
import type { Toolbox } from '../threads/tasks.ts';
import { createQueue } from './queue.ts';

/** After a change to no more posts than this their bodies are rendered at once, so that errors in them show at once. */
const FEW_POSTS = 20;
/** Other requests get their turn after this many bodies. */
const BODIES_IN_TURN = 100;

export interface Holdings {
  listings: Listings;
  index: PostIndex;
}

export interface Library {
  toolbox: Toolbox;
  records(): ReadonlyMap<string, PostRecord>;
  /** Looks at the folders again. `edited` names every changed file on disk, if none was added or removed. */
  update(edited: ReadonlySet<string> | null): Promise<Holdings>;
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

export function openLibrary(project: Omit<Project, 'app'>, blobFolder: string): Library {
  const { folders, config } = project;
  const toolbox = { config, blobs: openBlobs(blobFolder) };
  const pool = createPool(toolbox, null);
  const inTurn = createQueue();
  let records = new Map<string, PostRecord>();
  let indexed = new Map<string, IndexedPost>();
  let holdings: Holdings | undefined;
  let sources: PostIndex[] = [];

  async function render(files: readonly string[]): Promise<void> {
    const posts = files.flatMap((file) => indexed.get(file) ?? []);
    for (const [file, record] of await refreshRecords(pool, posts, records, 'all')) {
      records.set(file, withLastGood(record, records.get(file)));
    }
  }

  async function update(edited: ReadonlySet<string> | null): Promise<Holdings> {
    const kept = edited && holdings?.listings;
    const listings = kept ?? { posts: listPostsFolder(folders), public: listPublicFolder(folders) };
    const untouched = (file: string): IndexedPost | undefined => {
      const post = kept ? indexed.get(file) : undefined;
      return typeof post?.content === 'string' && !edited?.has(post.content) ? post : undefined;
    };
    const index = mergeIndexes([indexFolder(listings.posts, untouched), ...sources]);
    const changed = index.posts.filter(({ file, version }) => records.get(file)?.version !== version);
    const fresh = await refreshRecords(pool, changed, records, changed.length <= FEW_POSTS ? 'all' : 'none');
    const next = new Map<string, PostRecord>();
    for (const { file } of index.posts) {
      const [record, last] = [fresh.get(file), records.get(file)];
      next.set(file, record ? withLastGood(record, last) : (last as PostRecord));
    }
    records = next;
    indexed = new Map(index.posts.map((post) => [post.file, post]));
    return (holdings = { listings, index });
  }

  return {
    toolbox,
    records: () => records,
    update: (edited) => inTurn(() => update(edited)),
    async pollSources() {
      const before = sources;
      const found = await indexConfigSources(project, toolbox.blobs, records);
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
      const found = [...(holdings?.index.diagnostics ?? []), ...(holdings?.listings.public.diagnostics ?? [])];
      for (const record of records.values()) for (const diagnostic of record.diagnostics) found.push(diagnostic);
      return found;
    },
  };
}
