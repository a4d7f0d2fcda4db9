/** The second half of a build: from the metadata tree to staged files. Nothing is published here. */
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { blogSchema, type BlogSchema } from '../../schema/blog.ts';
import { separate, type Piece } from '../../schema/split/separate.ts';
import { chunkGetter, valueMaker } from '../emit/chunk-value.ts';
import { emit, type EmitSetting, type Emitted } from '../emit/emit.ts';
import { chunkOutput } from '../emit/list-outputs.ts';
import { renderingOf } from '../emit/shared-script.ts';
import type { Output } from '../emit/types.ts';
import { isError, type Diagnostic } from '../problems/diagnostic.ts';
import { findBlockers } from '../publish/blockers.ts';
import { readLedger } from '../publish/ledger.ts';
import type { Publication } from '../publish/publish.ts';
import { timed } from '../timing.ts';
import { contentOf } from '../tree/contents.ts';
import { routePages } from '../tree/routes.ts';
import type { Compiled, Workshop } from './compile.ts';
import { claimsOf, editScope } from './edit-scope.ts';
import type { PlanNotes } from './last-build.ts';
import { pageError } from './page-error.ts';
import { chunksOf, pathsOf, wholeManifest, wholeScope, type Pieces, type Plan } from './scope.ts';

export interface StagedSite extends Omit<Emitted, 'failures'>, Omit<Publication, 'out' | 'staging'> {
  /** Of every chunk. */
  keys(): string[];
  notes: PlanNotes;
}

const outputsOf = (pieces: Pieces): Output[] => pieces.map(({ key }) => chunkOutput(key));

const isSearch = ({ path }: Piece<BlogSchema>): boolean => path[0] === 'languages' && path[2] === 'search';

/** Every page can fail at the same line of a theme, so each place is reported once. */
async function pageErrors({ project }: Compiled, { failures }: Emitted): Promise<Diagnostic[]> {
  const problems = await Promise.all(failures.map(({ path, thrown }) => pageError(project, path, thrown)));
  return [...new Map(problems.reverse().map((problem) => [`${problem.file}:${problem.line}`, problem])).values()];
}

/** `staging` is null in a dry run. `staged` is null if there are errors. */
export async function stageSite(
  compiled: Compiled,
  workshop: Workshop,
  staging: string | null,
): Promise<{ staged: StagedSite | null; diagnostics: Diagnostic[] }> {
  const { pool, blobs, workFolder, previous, disturbed, observer } = workshop;
  const { project, site, resolver } = compiled;
  const { out } = project.folders;
  const makeValue = valueMaker({ config: project.config, blobs }, project.app?.markdownTags ?? []);
  const get = chunkGetter(site.tree, (node) => makeValue(contentOf(node, resolver.rendered).recipe()));
  const routes = await timed('routes', () => routePages(project.app, site.layout, get));
  const pieces = await timed('separate', () => separate(blogSchema, { ...site.tree, routes: routes.routes }));
  const rendering = renderingOf(project, site);
  const postFiles = [...resolver.resolved.values()].flatMap((post) => post.files);
  const parts = { rendering, pieces, routePlaces: routes.places, postFiles, ledger: readLedger(out) };
  const setting: EmitSetting = {
    pool,
    destination: { out, staging },
    imageCache: join(workFolder, 'images'),
    rendering,
    previous: previous.outputs,
    disturbed: new Set(await timed('inspect', () => disturbed)),
    cleared: new Set(),
  };

  const scope = editScope(compiled, workshop, parts, setting.disturbed) ?? wholeScope(compiled, parts);
  const { chunks } = scope;
  const emitted: Emitted = { records: scope.records, changed: [], failures: [] };

  // A search segment is the costliest thing that a new post touches, so a worker starts on it while the rest is planned.
  const search = outputsOf(scope.pieces.filter(isSearch));
  const searching = emit({ ...setting, inBackground: true }, search, chunks, emitted);
  async function emitTheRest(): Promise<Plan> {
    await setImmediate();
    const plan = await timed('plan', scope.plan);
    if ([...routes.diagnostics, ...plan.diagnostics].some(isError)) return plan;
    const cleared = new Set(plan.obstacles.map((path) => path.toLowerCase()));
    const onProgress = (done: number, total: number): void => observer.progress('Making files', done, total);
    const started = new Set(pathsOf(search));
    const rest = plan.outputs.filter(({ path }) => !started.has(path));
    await emit({ ...setting, cleared, onProgress }, rest, chunks, emitted);
    return plan;
  }
  const planning = emitTheRest();
  // Neither may still be writing when the other's failure is passed on.
  await timed('emit', () => Promise.allSettled([searching, planning]));
  const [plan] = await Promise.all([planning, searching]);
  const diagnostics = [...routes.diagnostics, ...plan.diagnostics, ...(await pageErrors(compiled, emitted))];
  if (diagnostics.some(isError)) return { staged: null, diagnostics };

  const manifest = await timed('manifest', async () => {
    const cut = separate(blogSchema, scope.manifest(emitted));
    await emit(setting, outputsOf(cut), chunksOf(compiled, cut), emitted);
    return cut;
  });
  const { records, changed } = emitted;
  const { obstacles, unclaimed } = plan;
  const blockers = findBlockers(out, pathsOf(changed), obstacles);
  if (blockers.length) return { staged: null, diagnostics: [...diagnostics, ...blockers] };
  const after = scope.ledgerAfter([...plan.outputs, ...outputsOf(manifest)]);
  const staged: StagedSite = {
    records,
    changed,
    obstacles,
    stale: unclaimed.filter((path) => !records.has(path)),
    ledger: { before: parts.ledger, after },
    keys: () => [...pieces, ...separate(blogSchema, wholeManifest(pieces, records))].map(({ key }) => key),
    notes: { claims: claimsOf({ ...parts, ledger: after }), diagnostics: plan.diagnostics },
  };
  return { staged, diagnostics };
}
