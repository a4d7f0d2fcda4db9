/** The first half of a build: from the sources to the metadata tree with every link resolved. */
import type { BlobStore } from '../cache/blobs.ts';
import type { State } from '../cache/state.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import { refreshRecords } from '../records/refresh.ts';
import type { IndexedPost, PostIndex, PostRecord } from '../records/types.ts';
import { imageCatalogue } from '../resolve/images.ts';
import { problemsIn } from '../resolve/resolver.ts';
import { indexSources, mergeIndexes } from '../sources/config-sources.ts';
import type { Survey } from '../sources/survey-task.ts';
import type { Pool } from '../threads/pool.ts';
import { timed } from '../timing.ts';
import type { Listings } from './link-site.ts';
import { placePosts, type Placed } from './place-posts.ts';
import { configPosition, loadApp, type Project } from './project.ts';
import type { Observer } from './report.ts';
import { noPosts } from './no-posts.ts';

export interface Workshop {
  pool: Pool;
  blobs: BlobStore;
  /** Where caches and bundles are written: the cache folder, or a temporary one. */
  workFolder: string;
  previous: State;
  survey: Promise<Survey>;
  /** The previous outputs whose files are not as they were left. */
  disturbed: Promise<string[]>;
  observer: Observer;
}

export interface Compiled extends Placed {
  project: Project;
  state: Pick<State, 'posts' | 'images'>;
  diagnostics: Diagnostic[];
}

/** The posts of the config's sources. `records` hold the text of those that were loaded before. */
export function indexConfigSources(
  project: Omit<Project, 'app'>,
  blobs: BlobStore,
  records: ReadonlyMap<string, PostRecord>,
): Promise<PostIndex[]> {
  const previous = (file: string): IndexedPost | undefined => {
    const { version, text } = records.get(file) ?? {};
    return version && text ? { file, version, content: text } : undefined;
  };
  return indexSources(project.config.sources, {
    blobs,
    previous,
    positionOf: (thrown) => configPosition(project, thrown),
  });
}

export async function compile(start: Omit<Project, 'app'>, workshop: Workshop, now: number | null): Promise<Compiled> {
  const { pool, blobs, workFolder, previous, survey, observer } = workshop;
  const { folders, config } = start;
  const read = async (): Promise<{ listings: Listings; index: PostIndex; records: Map<string, PostRecord> }> => {
    const [{ listings, index: inFolder }, inSources] = await timed('index', () =>
      Promise.all([survey, indexConfigSources(start, blobs, previous.posts)]),
    );
    const index = mergeIndexes([inFolder, ...inSources]);
    const onProgress = (done: number, total: number): void => observer.progress('Reading posts', done, total);
    const records = await timed('read', () =>
      refreshRecords(pool, index.posts, previous.posts, now ?? 'all', onProgress),
    );
    return { listings, index, records };
  };
  // esbuild works in a process of its own, so bundling overlaps with reading.
  const [bundled, { listings, index, records }] = await Promise.all([
    timed('bundle', () => loadApp(folders, config, workFolder)),
    read(),
  ]);
  const project = { ...start, app: bundled.app };
  const images = imageCatalogue(folders.root, previous.images);
  const placed = await placePosts(project, workshop, { records, listings, images }, now);
  const diagnostics = [
    bundled.diagnostics,
    index.diagnostics,
    listings.public.diagnostics,
    noPosts(project, index),
    [...records.values()].flatMap((record) => record.diagnostics),
    placed.site.diagnostics,
    problemsIn(placed.resolver.resolved),
  ].flat();
  return { ...placed, project, state: { posts: records, images: images.used }, diagnostics };
}
