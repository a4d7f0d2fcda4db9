/** The second half of a build: from the metadata tree to staged files. Nothing is published here. */
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { blogSchema, chunkFile, type BlogSchema } from '../../schema/blog.ts';
import { separate, type Piece } from '../../schema/split/separate.ts';
import { memoised } from '../collections.ts';
import { chunkGetter, valueMaker } from '../emit/chunk-value.ts';
import { emit, type Chunks, type EmitSetting, type Emitted } from '../emit/emit.ts';
import { chunkOutput } from '../emit/list-outputs.ts';
import { hashIn } from '../emit/output-record.ts';
import { renderingOf } from '../emit/shared-script.ts';
import type { Output } from '../emit/types.ts';
import { isError, type Diagnostic } from '../problems/diagnostic.ts';
import { findBlockers } from '../publish/blockers.ts';
import { ledgerText, readLedger } from '../publish/ledger.ts';
import type { Publication } from '../publish/publish.ts';
import { debugLog, timed } from '../timing.ts';
import { contentOf, nodeAt } from '../tree/contents.ts';
import { manifestTree } from '../tree/manifest.ts';
import { routePages } from '../tree/routes.ts';
import { amendedManifest, withAmendedShards } from './amended-chunks.ts';
import type { Compiled, Workshop } from './compile.ts';
import type { PlanNotes } from './last-build.ts';
import { pageError } from './page-error.ts';
import { claimsOf, pathsOf, piecesShowing, planAll, planEdits, type Plan } from './plan.ts';

export interface StagedSite extends Omit<Emitted, 'failures'>, Omit<Publication, 'out' | 'staging'> {
  /** Of every chunk. */
  keys(): string[];
  notes: PlanNotes;
}

type Pieces = readonly Piece<BlogSchema>[];

const outputsOf = (pieces: Pieces): Output[] => pieces.map(({ key }) => chunkOutput(key));

const isSearch = ({ path }: Piece<BlogSchema>): boolean => path[0] === 'languages' && path[2] === 'search';

/** `pieces` are those that will be asked for; a feed may also want others. */
function chunksOf({ site, resolver }: Compiled, pieces: Pieces): Chunks {
  const nodes = new Map<string, unknown>();
  for (const { key, value } of pieces) nodes.set(key, value);
  return memoised((key: string) =>
    contentOf(nodes.has(key) ? nodes.get(key) : nodeAt(site.tree, key), resolver.rendered),
  );
}

function hashesOf(pieces: Pieces, records: Emitted['records']): [key: string, hash: string][] {
  const hashes: [string, string][] = [];
  for (const { key } of pieces) {
    const record = records.get(chunkFile(key));
    if (record) hashes.push([key, hashIn(record)]);
  }
  return hashes;
}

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
  const parts = { rendering, pieces, routePlaces: routes.places, postFiles };
  const ledger = readLedger(out);
  const setting: EmitSetting = {
    pool,
    destination: { out, staging },
    imageCache: join(workFolder, 'images'),
    rendering,
    previous: previous.outputs,
    disturbed: new Set(await timed('inspect', () => disturbed)),
    cleared: new Set(),
  };

  // If the site has the same files as last time and they are as they were left, only what shows an edit is looked at.
  const lastPlan = previous.last?.plan;
  const edited =
    !setting.disturbed.size && lastPlan?.claims === claimsOf(ledger, parts) ? compiled.editedEntries : null;
  const doubtful = edited ? piecesShowing(pieces, edited) : pieces;
  debugLog('scope', edited ? `${doubtful.length} of ${pieces.length} chunks may show edits` : 'every file');
  const emitted: Emitted = { records: new Map(edited && previous.outputs), changed: [], failures: [] };
  const searchPieces = doubtful.filter(isSearch);
  const made = chunksOf(compiled, doubtful);
  const chunks = edited ? withAmendedShards(compiled, workshop, searchPieces, made) : made;

  // A search segment is the costliest thing that a new post touches, so a worker starts on it while the rest is planned.
  const search = outputsOf(searchPieces);
  const searching = emit({ ...setting, inBackground: true }, search, chunks, emitted);
  async function emitTheRest(): Promise<Plan> {
    await setImmediate();
    const plan = await timed('plan', () =>
      edited && lastPlan
        ? planEdits(compiled, { ...parts, pieces: doubtful }, lastPlan.diagnostics)
        : planAll(compiled, parts, ledger),
    );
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
    const tree = edited
      ? amendedManifest(compiled, workshop, emitted)
      : manifestTree(hashesOf(pieces, emitted.records));
    const cut = separate(blogSchema, tree);
    await emit(setting, outputsOf(cut), chunksOf(compiled, cut), emitted);
    return cut;
  });
  const { records, changed } = emitted;
  const { obstacles, unclaimed } = plan;
  const blockers = findBlockers(out, pathsOf(changed), obstacles);
  if (blockers.length) return { staged: null, diagnostics: [...diagnostics, ...blockers] };
  const after = edited ? ledger : ledgerText(pathsOf([...plan.outputs, ...outputsOf(manifest)]));
  const staged: StagedSite = {
    records,
    changed,
    obstacles,
    stale: unclaimed.filter((path) => !records.has(path)),
    ledger: { before: ledger, after },
    keys: () => [...pieces, ...separate(blogSchema, manifestTree(hashesOf(pieces, records)))].map(({ key }) => key),
    notes: edited && lastPlan ? lastPlan : { claims: claimsOf(after, parts), diagnostics: plan.diagnostics },
  };
  return { staged, diagnostics };
}
