/** Brings a scope's outputs up to date, in the order that keeps every thread busy. */
import { setImmediate } from 'node:timers/promises';
import { blogSchema } from '../../../schema/blog.ts';
import { separate } from '../../../schema/split/separate.ts';
import { allOrFirstFailure } from '../../base/all-or-first-failure.ts';
import { once } from '../../base/collections.ts';
import { isError } from '../../base/problems/diagnostic.ts';
import { timed } from '../../base/timing.ts';
import type { OpenSite } from '../../model/open-site.ts';
import type { Output } from '../../output/types.ts';
import { emit, type EmitSetting, type Emitted } from '../emit/emit.ts';
import { outdated, type Chunks, type Comparison } from '../emit/outdated.ts';
import { chunksOf, outputsOf, pathsOf, type Plan, type Scope } from './scope.ts';

/** With more, the worker is busy with search shards, and this thread would wait for its pages. */
const FEW_JOBS = 200;

/** If the routes or the plan have errors, it ends early and with no manifest. */
export async function emitScope(
  site: OpenSite,
  scope: Scope,
  searchChunks: Chunks,
  { onProgress, ...setting }: EmitSetting & Comparison,
): Promise<{ emitted: Emitted; plan: Plan; manifest: Output[] }> {
  const emitted: Emitted = { records: setting.previous.copy(), changed: [], failures: [] };
  const aside = { ...setting, inBackground: true };
  const bringUpToDate = async (how: EmitSetting, outputs: Output[], from: Chunks): Promise<void> =>
    emit(how, await outdated(setting, outputs, from, emitted.records), from, emitted);

  // Search segments are the largest pieces of work, so a worker starts on them while the rest is planned.
  const search = outputsOf(scope.search);
  const searching = bringUpToDate(aside, search, searchChunks);
  const chunks = once(() => chunksOf(site, scope.others()));
  const planning = setImmediate().then(() => timed('plan', scope.plan));

  const comparing = planning.then(async ({ outputs, diagnostics, obstacles }) => {
    if ([...(await site.routes()).diagnostics, ...diagnostics].some(isError)) return null;
    const cleared = new Set(obstacles.map((path) => path.toLowerCase()));
    const started = new Set(pathsOf(search));
    const rest = outputs.filter((output) => !scope.isUpToDate?.(output) && !started.has(output.path));
    return timed('compare', () => outdated({ ...setting, cleared }, rest, chunks(), emitted.records));
  });

  async function emitPlanned(inBackground: boolean): Promise<boolean> {
    const work = await comparing;
    if (!work) return false;
    if (!inBackground) await setImmediate();
    // Each thread then warms up only one renderer, and the manifest need not wait for a few pages.
    const isSmall = setting.previous.size > 0 && work.jobs.length <= FEW_JOBS;
    const isAside = ({ kind }: Output): boolean => kind === 'feed' || (kind === 'page' && isSmall);
    const jobs = work.jobs.filter(({ output }) => isAside(output) === inBackground);
    const how = { ...setting, inBackground, onProgress: inBackground === isSmall ? onProgress : undefined };
    await emit(how, { jobs, otherJobs: inBackground ? [] : work.otherJobs }, chunks(), emitted);
    return true;
  }
  async function emitChunksAndManifest(): Promise<Output[]> {
    const [, isPlanned] = await timed('emit', () => allOrFirstFailure<unknown>([searching, emitPlanned(false)]));
    if (!isPlanned) return [];
    return timed('manifest', async () => {
      const cut = separate(blogSchema, scope.manifest(emitted, await planning));
      await bringUpToDate(setting, outputsOf(cut), chunksOf(site, cut));
      return outputsOf(cut);
    });
  }
  const [emittingAside, manifesting] = [emitPlanned(true), emitChunksAndManifest()];
  await allOrFirstFailure<unknown>([emittingAside, manifesting]);
  return { emitted, plan: await planning, manifest: await manifesting };
}
