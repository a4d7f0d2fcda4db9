/** The second half of a build: from the metadata tree to staged files. Nothing is published here. */
import { join } from 'node:path';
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

function hashesOf(outputs: readonly Output[], records: Emitted['records']): [key: string, hash: string][] {
  const hashes: [string, string][] = [];
  for (const output of outputs) {
    const record = output.kind === 'chunk' && records.get(output.path);
    if (record) hashes.push([output.key, hashIn(record)]);
  }
  return hashes;
}

/** `staging` is null in a dry run. `staged` is null if there are errors. */
export async function stageSite(
  compiled: Compiled,
  workshop: Workshop,
  staging: string | null,
): Promise<{ staged: StagedSite | null; diagnostics: Diagnostic[] }> {
  const { project, site, resolved } = compiled;
  const { out } = project.folders;
  const contentsOf = (pieces: Piece<BlogSchema>[]): Map<string, Content> =>
    new Map(pieces.map(({ key, value }) => [key, contentOf(value, resolved)]));

  const makeValue = valueMaker({ config: project.config, blobs: workshop.blobs }, project.app?.markdownTags ?? []);
  const get = chunkGetter(site.tree, (node) => makeValue(contentOf(node, resolved).recipe()));
  const routes = await timed('routes', () => routePages(project.app, site.layout, get));
  const pieces = await timed('separate', () => separate(blogSchema, { ...site.tree, routes: routes.routes }));
  const rendering = renderingOf(project, site);
  const postFiles = [...resolved.values()].flatMap((post) => post.files);
  const plan = await timed('plan', () => planOutputs(project, site, rendering, pieces, routes.places, postFiles));
  const diagnostics = [...routes.diagnostics, ...plan.diagnostics];
  if (diagnostics.some(isError)) return { staged: null, diagnostics };

  const before = readLedger(out);
  const paths = plan.outputs.map((output) => output.path);
  const unclaimed = stalePaths(before, paths);
  const obstacles = findObstacles(
    unclaimed.filter((path) => !path.startsWith(MANIFEST_FOLDER)),
    paths,
  );
  const setting: EmitSetting = {
    pool: workshop.pool,
    destination: { out, staging },
    imageCache: join(workshop.workFolder, 'images'),
    rendering,
    previous: workshop.previous.outputs,
    disturbed: new Set(await timed('inspect', () => workshop.disturbed)),
    cleared: new Set(obstacles.map((path) => path.toLowerCase())),
    onProgress: (done, total) => workshop.observer.progress('Making files', done, total),
  };
  const { records, changed, failures } = await timed('emit', () => emit(setting, plan.outputs, contentsOf(pieces)));
  if (failures.length) {
    const problems = await Promise.all(failures.map(({ path, thrown }) => pageError(project, path, thrown)));
    const distinct = new Map(problems.reverse().map((problem) => [`${problem.file}:${problem.line}`, problem]));
    return { staged: null, diagnostics: [...diagnostics, ...distinct.values()] };
  }

  const manifest = await timed('manifest', async () => {
    const shards = separate(blogSchema, manifestTree(hashesOf(plan.outputs, records)));
    const outputs = shards.map(({ key }) => chunkOutput(key));
    return { outputs, ...(await emit({ ...setting, onProgress: () => {} }, outputs, contentsOf(shards))) };
  });
  manifest.records.forEach((record, path) => records.set(path, record));
  const allChanged = [...changed, ...manifest.changed];
  const blockers = findBlockers(
    out,
    allChanged.map((output) => output.path),
    obstacles,
  );
  if (blockers.length) return { staged: null, diagnostics: [...diagnostics, ...blockers] };
  const staged = {
    outputs: [...plan.outputs, ...manifest.outputs],
    records,
    changed: allChanged,
    ledger: { before, after: ledgerText([...paths, ...manifest.outputs.map((output) => output.path)]) },
    obstacles,
    stale: unclaimed.filter((path) => !manifest.records.has(path)),
  };
  return { staged, diagnostics };
}
