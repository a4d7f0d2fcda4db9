/** The second half of a build: from the metadata tree to staged files. Nothing is published here. */
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { blogSchema, type BlogSchema } from '../../schema/blog.ts';
import { separate, type Piece } from '../../schema/split/separate.ts';
import { chunkGetter, valueMaker } from '../emit/chunk-value.ts';
import { emit, type EmitSetting, type Emitted } from '../emit/emit.ts';
import { chunkOutput } from '../emit/list-outputs.ts';
import { hashIn } from '../emit/output-record.ts';
import { planOutputs } from '../emit/plan-outputs.ts';
import { renderingOf } from '../emit/shared-script.ts';
import type { Output } from '../emit/types.ts';
import { isError, type Diagnostic } from '../problems/diagnostic.ts';
import { findBlockers } from '../publish/blockers.ts';
import { ledgerText, readLedger, stalePaths } from '../publish/ledger.ts';
import { findObstacles, type Publication } from '../publish/publish.ts';
import { timed } from '../timing.ts';
import { contentOf } from '../tree/contents.ts';
import { MANIFEST_FOLDER, manifestTree } from '../tree/manifest.ts';
import { routePages } from '../tree/routes.ts';
import type { Content } from '../tree/types.ts';
import type { Compiled, Workshop } from './compile.ts';
import { pageError } from './page-error.ts';

export interface StagedSite extends Omit<Emitted, 'failures'>, Omit<Publication, 'out' | 'staging'> {
  outputs: Output[];
}

/** The ledger, its paths that are not in the plan, and those of them that must go first. */
interface Leftovers {
  ledger: string;
  unclaimed: string[];
  obstacles: string[];
}

type Planned = ReturnType<typeof planOutputs> & Leftovers;

const pathsOf = (outputs: readonly Output[]): string[] => outputs.map((output) => output.path);

function leftovers(out: string, outputs: readonly Output[]): Leftovers {
  const [ledger, paths] = [readLedger(out), pathsOf(outputs)];
  const unclaimed = stalePaths(ledger, paths);
  // The manifest is planned later.
  const stale = unclaimed.filter((path) => !path.startsWith(MANIFEST_FOLDER));
  return { ledger, unclaimed, obstacles: findObstacles(stale, paths) };
}

function hashesOf(outputs: readonly Output[], records: Emitted['records']): [key: string, hash: string][] {
  const hashes: [string, string][] = [];
  for (const output of outputs) {
    const record = output.kind === 'chunk' && records.get(output.path);
    if (record) hashes.push([output.key, hashIn(record)]);
  }
  return hashes;
}

const isSearch = ({ path }: Piece<BlogSchema>): boolean => path[0] === 'languages' && path[2] === 'search';

/** Every page can fail at the same line of a theme, so each place is reported once. */
async function pageErrors({ project }: Compiled, { failures }: Emitted): Promise<Diagnostic[]> {
  const problems = await Promise.all(failures.map(({ path, thrown }) => pageError(project, path, thrown)));
  return [...new Map(problems.reverse().map((problem) => [`${problem.file}:${problem.line}`, problem])).values()];
}

/** `staging` is null in a dry run. `staged` is null if there are errors. */
export async function stageSite(
  compiled: Compiled,
  { pool, blobs, workFolder, previous, disturbed, observer }: Workshop,
  staging: string | null,
): Promise<{ staged: StagedSite | null; diagnostics: Diagnostic[] }> {
  const { project, site, resolved } = compiled;
  const { out } = project.folders;
  const makeValue = valueMaker({ config: project.config, blobs }, project.app?.markdownTags ?? []);
  const get = chunkGetter(site.tree, (node) => makeValue(contentOf(node, resolved).recipe()));
  const routes = await timed('routes', () => routePages(project.app, site.layout, get));
  const pieces = await timed('separate', () => separate(blogSchema, { ...site.tree, routes: routes.routes }));
  const rendering = renderingOf(project, site);
  const emitted: Emitted = { records: new Map(), changed: [], failures: [] };
  const setting: EmitSetting = {
    pool,
    destination: { out, staging },
    imageCache: join(workFolder, 'images'),
    rendering,
    previous: previous.outputs,
    disturbed: new Set(await timed('inspect', () => disturbed)),
    cleared: new Set(),
  };
  const contentsOf = (some: Piece<BlogSchema>[]): Map<string, Content> =>
    new Map(some.map(({ key, value }) => [key, contentOf(value, resolved)]));
  const outputsOf = (some: Piece<BlogSchema>[]): Output[] => some.map(({ key }) => chunkOutput(key));

  // A search segment is the costliest thing that an edit touches, so a worker starts on it while the rest is planned.
  const search = contentsOf(pieces.filter(isSearch));
  const searching = emit({ ...setting, inBackground: true }, [...search.keys()].map(chunkOutput), search, emitted);
  async function emitTheRest(): Promise<Planned> {
    await setImmediate();
    const postFiles = [...resolved.values()].flatMap((post) => post.files);
    const plan = await timed('plan', () => planOutputs(project, site, rendering, pieces, routes.places, postFiles));
    const planned = { ...plan, ...leftovers(out, plan.outputs) };
    if ([...routes.diagnostics, ...plan.diagnostics].some(isError)) return planned;
    const cleared = new Set(planned.obstacles.map((path) => path.toLowerCase()));
    const onProgress = (done: number, total: number): void => observer.progress('Making files', done, total);
    const rest = plan.outputs.filter((output) => output.kind !== 'chunk' || !search.has(output.key));
    const contents = contentsOf(pieces.filter((piece) => !isSearch(piece)));
    await emit({ ...setting, cleared, onProgress }, rest, contents, emitted);
    return planned;
  }
  const planning = emitTheRest();
  // Neither may still be writing when the other's failure is passed on.
  await timed('emit', () => Promise.allSettled([searching, planning]));
  const [plan] = await Promise.all([planning, searching]);
  const diagnostics = [...routes.diagnostics, ...plan.diagnostics, ...(await pageErrors(compiled, emitted))];
  if (diagnostics.some(isError)) return { staged: null, diagnostics };

  const manifest = separate(blogSchema, manifestTree(hashesOf(plan.outputs, emitted.records)));
  await timed('manifest', () => emit(setting, outputsOf(manifest), contentsOf(manifest), emitted));
  const { records, changed } = emitted;
  const blockers = findBlockers(out, pathsOf(changed), plan.obstacles);
  if (blockers.length) return { staged: null, diagnostics: [...diagnostics, ...blockers] };
  const outputs = [...plan.outputs, ...outputsOf(manifest)];
  const ledger = { before: plan.ledger, after: ledgerText(pathsOf(outputs)) };
  const stale = plan.unclaimed.filter((path) => !records.has(path));
  return { staged: { outputs, records, changed, ledger, obstacles: plan.obstacles, stale }, diagnostics };
}
