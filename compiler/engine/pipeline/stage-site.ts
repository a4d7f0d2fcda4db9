/** The second half of a build: from the metadata tree to staged files. Nothing is published here. */
import { setImmediate } from 'node:timers/promises';
import { blogSchema, type BlogSchema } from '../../../schema/blog.ts';
import { separate, type Piece } from '../../../schema/split/separate.ts';
import { allOrFirstFailure } from '../../base/all-or-first-failure.ts';
import type { BlobStore } from '../../base/blobs.ts';
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { timed } from '../../base/timing.ts';
import type { Pieces } from '../../model/open-site.ts';
import type { Project } from '../../model/project.ts';
import { uploadLimits } from '../../output/hosting/upload-limits.ts';
import { listOutputs } from '../../output/list-outputs.ts';
import { chunkOutput } from '../../output/rendered.ts';
import { renderingOf } from '../../output/shared-script.ts';
import type { Output } from '../../output/types.ts';
import { readWrittenList } from '../../output/written-list.ts';
import type { PlanNotes } from '../cache/notes.ts';
import type { State } from '../cache/state.ts';
import { emit, type EmitSetting, type Emitted } from '../emit/emit.ts';
import { sizeIn } from '../emit/output-record.ts';
import type { Publication } from '../publish/publish.ts';
import { withAmendedShards } from './amended-chunks.ts';
import type { Compiled } from './compile.ts';
import { editScope, pathsVersionOf } from './edit-scope.ts';
import { pageError } from './page-error.ts';
import { chunksOf, pathsOf, wholeManifest, wholeScope } from './scope.ts';

interface StageInput extends Pick<EmitSetting, 'pool' | 'workFolder' | 'onProgress'> {
  blobs: BlobStore;
  previous: State;
  /** The previous outputs whose files are not as they were left. */
  disturbed: Promise<string[]>;
  /** Null in a dry run. */
  staging: string | null;
}

export interface StagedSite extends Omit<Emitted, 'failures'>, Omit<Publication, 'out' | 'staging'> {
  /** Of every chunk. */
  keys(): string[];
  notes: PlanNotes;
}

const outputsOf = (pieces: Pieces): Output[] => pieces.map(({ key }) => chunkOutput(key));

const isSearch = ({ path }: Piece<BlogSchema>): boolean => path[0] === 'languages' && path[2] === 'search';

/** Every page can fail at the same line of a theme, so each place is reported once. */
async function pageErrors(project: Project, { failures }: Emitted): Promise<Diagnostic[]> {
  const problems = await Promise.all(failures.map(({ path, thrown }) => pageError(project, path, thrown)));
  return [...new Map(problems.reverse().map((problem) => [`${problem.file}:${problem.line}`, problem])).values()];
}

/** `staged` is null if there are errors. */
export async function stageSite(
  compiled: Compiled,
  { pool, blobs, workFolder, previous, staging, onProgress, ...input }: StageInput,
): Promise<{ staged: StagedSite | null; diagnostics: Diagnostic[] }> {
  const { site } = compiled;
  const { out } = site.folders;
  const routes = await timed('routes', site.routes);
  const pieces = await timed('separate', site.pieces);
  const [list, written] = [listOutputs(site), readWrittenList(out)];
  const disturbed = new Set(await timed('inspect', () => input.disturbed));
  const setting: EmitSetting = {
    ...{ pool, workFolder, disturbed },
    destination: { out, staging },
    rendering: renderingOf(site),
    previous: previous.outputs,
    cleared: new Set(),
  };

  const scope =
    (await editScope(compiled, list, { previous, written, disturbed })) ?? wholeScope(pieces, list, written);
  const afresh = chunksOf(site, scope.pieces);
  const mayAmend = previous.outputs.size > 0 && !disturbed.size;
  const chunks = mayAmend ? await withAmendedShards(compiled, previous, blobs, scope.pieces, afresh) : afresh;
  const emitted: Emitted = { records: scope.records, changed: [], failures: [] };

  // Search segments are the largest pieces of work, so a worker starts on them while the rest is planned.
  const search = outputsOf(scope.pieces.filter(isSearch));
  const searching = emit({ ...setting, inBackground: true }, search, chunks, emitted);
  const planning = setImmediate().then(() => timed('plan', scope.plan));

  // Each thread then warms up only one renderer. In a rebuild pages are few, and the manifest need not wait for them.
  const isRebuild = previous.outputs.size > 0;
  const isAside = ({ kind }: Output): boolean => kind === 'feed' || (kind === 'page' && isRebuild);
  async function emitPlanned(aside: boolean): Promise<boolean> {
    const { outputs, diagnostics, obstacles } = await planning;
    if ([...routes.diagnostics, ...diagnostics].some(isError)) return false;
    if (!aside) await setImmediate();
    const cleared = new Set(obstacles.map((path) => path.toLowerCase()));
    const started = new Set(pathsOf(search));
    const own = outputs.filter((output) => isAside(output) === aside && !started.has(output.path));
    const progress = aside === isRebuild ? onProgress : undefined;
    await emit({ ...setting, cleared, inBackground: aside, onProgress: progress }, own, chunks, emitted);
    return true;
  }
  async function emitChunksAndManifest(): Promise<Output[]> {
    const [, isPlanned] = await timed('emit', () => allOrFirstFailure<unknown>([searching, emitPlanned(false)]));
    if (!isPlanned) return [];
    return timed('manifest', async () => {
      const cut = separate(blogSchema, scope.manifest(emitted, await planning));
      const writing = emit({ ...setting, inBackground: true }, outputsOf(cut), chunksOf(site, cut), emitted);
      // The next build's notes are taken now, while a worker is busy.
      await allOrFirstFailure<unknown>([writing, setImmediate().then(compiled.notes)]);
      return outputsOf(cut);
    });
  }
  const [emittingAside, manifesting] = [emitPlanned(true), emitChunksAndManifest()];
  await allOrFirstFailure<unknown>([emittingAside, manifesting]);
  const [plan, manifest] = [await planning, await manifesting];
  const diagnostics = [...routes.diagnostics, ...plan.diagnostics, ...(await pageErrors(site, emitted))];
  if (diagnostics.some(isError)) return { staged: null, diagnostics };

  const { records, changed } = emitted;
  const { obstacles, leftOver } = plan;
  const after = scope.writtenAfter([...plan.outputs, ...manifest]);
  const staged: StagedSite = {
    records,
    changed,
    obstacles,
    stale: leftOver.filter((path) => !records.has(path)),
    written: { before: written, after },
    keys: () => [...pieces, ...separate(blogSchema, wholeManifest(outputsOf(pieces), records))].map(({ key }) => key),
    notes: { pathsVersion: await pathsVersionOf(site, list, after), diagnostics: plan.diagnostics },
  };
  const limits = uploadLimits(site.config.hosts, () => [...records].map(([path, record]) => [path, sizeIn(record)]));
  return { staged, diagnostics: [...diagnostics, ...limits] };
}
