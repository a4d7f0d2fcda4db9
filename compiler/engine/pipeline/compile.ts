/** The first half of a build: from the sources to the metadata tree with every link resolved. */
import type { BlobStore } from '../../base/blobs.ts';
import type { State } from '../cache/state.ts';
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import { inputReader, type Inputs } from '../../content/other-files.ts';
import { checkInputs } from '../records/inputs.ts';
import { refreshRecords } from '../records/refresh.ts';
import type { IndexedPost, PostIndex, PostRecord } from '../../content/records.ts';
import { imageCatalogue } from '../../content/images/catalogue.ts';
import { problemsIn } from '../../model/resolve/resolver.ts';
import { indexSources, mergeIndexes } from '../../content/sources/config-sources.ts';
import type { Scan } from '../threads/list-task.ts';
import type { Pool } from '../threads/pool.ts';
import { timed } from '../../base/timing.ts';
import { withHeldBack } from '../../model/link/held-back.ts';
import type { Listings } from '../../model/site.ts';
import { placePosts, type Placed } from './place-posts.ts';
import { configPosition, loadApp, type Project } from '../../model/project.ts';
import { lastSite } from './last-site.ts';
import { preparingMeanwhile } from './meanwhile.ts';
import { noPosts } from './no-posts.ts';
import { imagesFolder } from '../cache/kept-outputs.ts';
import { oneForEachTag } from './one-for-each-tag.ts';
import { mayHaveMdx } from '../../content/formats.ts';
import { componentProblems, importedBy } from '../../model/components.ts';
import { componentUses } from '../records/component-uses.ts';

interface CompileInput {
  pool: Pool;
  blobs: BlobStore;
  /** Where bundles are written: the cache folder, or a temporary one. */
  workFolder: string;
  previous: State;
  scan: Promise<Scan>;
  onProgress(done: number, total: number): void;
}

export interface Compiled extends Placed {
  state: Pick<State, 'posts' | 'images'>;
  inputs: Inputs;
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
    formats: project.config.formats,
    previous,
    positionOf: (thrown) => configPosition(project, thrown),
  });
}

export async function compile(
  start: Omit<Project, 'app'>,
  { pool, blobs, workFolder, previous, scan, onProgress }: CompileInput,
  now: number | null,
): Promise<Compiled> {
  const { folders, config } = start;
  const inputs = checkInputs(previous.posts, previous.last?.inputs, inputReader(folders));
  const last = previous.last && lastSite(start, previous.last, previous.posts);
  const read = async (): Promise<{ listings: Listings; index: PostIndex; records: Map<string, PostRecord> }> => {
    const [{ listings, index: inFolder }, inSources] = await timed('index', () =>
      Promise.all([preparingMeanwhile(scan, last), indexConfigSources(start, blobs, previous.posts)]),
    );
    const index = mergeIndexes([inFolder, ...inSources]);
    const records = await timed('read', () =>
      refreshRecords(pool, index.posts, previous.posts, now ?? 'all', inputs.isOutdated, onProgress),
    );
    return { listings, index, records };
  };
  const reading = read();
  const using = mayHaveMdx(config) ? reading.then(({ records }) => componentUses(records, config, now)) : [];
  const bundle = async (): ReturnType<typeof loadApp> => loadApp(folders, config, workFolder, importedBy(await using));
  // esbuild works in a process of its own, so bundling overlaps with reading, unless posts say what to bundle.
  const [bundled, { listings, index, records }, uses] = await Promise.all([timed('bundle', bundle), reading, using]);
  const project = { ...start, app: bundled.app };
  const images = imageCatalogue(folders.root, imagesFolder(workFolder), previous.images);
  const placed = await placePosts(
    project,
    { records, blobs, listings, images, pool },
    { posts: previous.posts, site: last },
    now,
  );
  const ofPosts = withHeldBack(
    [...records.values()].flatMap((record) => record.diagnostics),
    placed.site.heldBack,
  );
  const diagnostics = [
    bundled.diagnostics,
    componentProblems(uses, project),
    index.diagnostics,
    listings.public.diagnostics,
    noPosts(project, index),
    project.config.from ? oneForEachTag(ofPosts) : ofPosts,
    placed.site.diagnostics,
    problemsIn(placed.site.resolver.resolved),
  ].flat();
  return { ...placed, state: { posts: records, images: images.used }, inputs: inputs.after(records), diagnostics };
}
