/** One pass from the sources to the published site, with the folders already locked. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { allOrFirstFailure } from '../../base/all-or-first-failure.ts';
import { openBlobs } from '../../base/blobs.ts';
import { pruneKeptOutputs } from '../cache/kept-outputs.ts';
import { loadState, NO_STORED_STATE } from '../cache/state.ts';
import { codeVersion } from '../../base/code-version.ts';
import { presentable } from '../../base/problems/excerpts.ts';
import { checkOutputFolder, resolveFolders, type BuildOptions, type Folders } from '../../config/options.ts';
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { WRITTEN_LIST } from '../../output/written-list.ts';
import { checkOutput } from '../publish/check-output.ts';
import { keepCopies } from '../publish/keep-copies.ts';
import { createPool, type Pool } from '../threads/pool.ts';
import type { Scanner } from '../threads/scanner.ts';
import { timed } from '../../base/timing.ts';
import { runAfterBuild } from './after-build.ts';
import { compile, type Compiled } from './compile.ts';
import { keepState } from './keep-state.ts';
import { ownPathsOf } from '../../model/own-paths.ts';
import { outputsFor } from '../../output/table.ts';
import { loadProjectConfig } from '../../model/project.ts';
import { failedOutcome, NOTHING, type BuildReport, type Observer, type Outcome, type Stage } from './report.ts';
import { pathsOf } from './scope.ts';
import { stageSite, type StagedSite } from './stage-site.ts';
import { vanishedPosts } from './vanished-posts.ts';

export interface RunOptions extends BuildOptions {
  /** A dry run that has nothing to say of the output folder. */
  contentOnly?: boolean;
}

export interface Run {
  options: RunOptions;
  /** As they are without the config. */
  folders: Folders;
  /** The cache folder, or a temporary one if the cache must not be written. */
  workFolder: string;
  readsCache: boolean;
  now: number | null;
  observer: Observer;
}

function countsOf(staged: StagedSite, dryRun: boolean): Omit<BuildReport, 'ok' | 'posts' | 'diagnostics'> {
  const write = staged.changed.map((output) => output.path);
  if (staged.written.after !== staged.written.before) write.push(WRITTEN_LIST);
  return {
    written: write.length,
    unchanged: staged.records.size + 1 - write.length,
    removed: staged.stale.length,
    ...(dryRun && { changes: { write: write.sort(), remove: [...staged.stale].sort() } }),
  };
}

/** A worker does it if there is one, so that this thread can save the cache meanwhile. */
const publishAside = (
  pool: Pool,
  { written, obstacles, stale }: StagedSite,
  out: string,
  staging: string,
): Promise<void> =>
  timed('publish', () =>
    pool.run('publish', [{ out, staging, written, obstacles, stale }], { threads: 0, inBackground: true }, () => {}),
  );

export async function buildOnce(
  { options, workFolder, readsCache, now, observer, ...run }: Run,
  scanner: Scanner,
): Promise<Outcome> {
  const { loaded, diagnostics } = await timed('config', () => loadProjectConfig(run.folders, options, workFolder));
  if (!loaded) return failedOutcome(presentable(diagnostics, run.folders));
  const { config } = loaded;
  const folders = resolveFolders(options, config);
  try {
    checkOutputFolder(options, folders);
  } catch (thrown) {
    if (!options.contentOnly) throw thrown;
    folders.out = join(workFolder, 'out');
  }
  const scan = scanner.scan(folders, config);
  // Node's version counts, because its Unicode tables and Intl data reach the output.
  const cacheKey = [codeVersion(), process.version, loaded.version].join();
  const blobFolders: [string, string] = [join(workFolder, 'blobs'), join(folders.cache, 'blobs')];
  const blobs = openBlobs(...blobFolders);
  const pool = createPool({ config, folders, blobs }, { config: loaded.portable, folders, blobFolders });
  const staging = join(workFolder, 'staging');
  const usesCache = workFolder === folders.cache;
  const fails = (found: Diagnostic[]): boolean =>
    found.some((one) => isError(one) || (options.strict && one.severity === 'warning'));

  const progressOf = (stage: Stage) => (done: number, total: number) => observer.progress(stage, done, total);

  let stored = NO_STORED_STATE;
  let compiled: Compiled;
  let staged: StagedSite | null = null;
  let problems: Diagnostic[];
  try {
    rmSync(staging, { recursive: true, force: true });
    if (readsCache) stored = await timed('load-cache', () => loadState(folders.cache, cacheKey));
    const disturbed = scanner.inspect(folders.out, stored.state.outputs);
    const previous = stored.state;
    const start = { folders, loaded, config, ownPaths: ownPathsOf(outputsFor(config)) };
    const reading = { pool, blobs, workFolder, previous, scan, onProgress: progressOf('Reading posts') };
    compiled = await compile(start, reading, now);
    problems = [...diagnostics, ...compiled.diagnostics];
    if (!options.allowEmpty && !options.contentOnly) {
      problems.push(...vanishedPosts(compiled.site, previous.posts, compiled.state.posts));
    }
    if (!fails(problems)) {
      const result = await stageSite(compiled, {
        ...{ pool, blobs, previous, disturbed },
        staging: options.dryRun ? null : staging,
        workFolder,
        onProgress: progressOf('Making files'),
      });
      problems = [...problems, ...result.diagnostics];
      staged = fails(problems) ? null : result.staged;
    }
    if (staged && !options.contentOnly) {
      const { errors, replaced } = checkOutput({ ...staged, out: folders.out }, pathsOf(staged.changed));
      problems.push(...(errors.length ? errors : keepCopies(folders, replaced, options.dryRun ?? false)));
      if (errors.length) staged = null;
    }
    blobs.close();
    const publishing =
      staged && !options.contentOnly && !options.dryRun && publishAside(pool, staged, folders.out, staging);
    const cache = { folder: folders.cache, blobFolder: blobFolders[0], key: cacheKey, stored };
    const keeping =
      usesCache && setImmediate().then(() => timed('save-cache', () => keepState(cache, compiled, staged)));
    await allOrFirstFailure([publishing, keeping].filter((work) => !!work));
  } finally {
    await pool.close();
    blobs.close();
    rmSync(staging, { recursive: true, force: true });
  }

  if (usesCache && staged && (staged.stale.length || !compiled.changes)) {
    const postFiles = [...compiled.site.resolver.resolved.values()].flatMap((post) => post.files);
    await pruneKeptOutputs(workFolder, postFiles, staged.records);
  }
  const published = staged !== null && !options.dryRun;
  if (staged && published) problems = [...problems, ...(await runAfterBuild(compiled.site, staged, usesCache))];

  const { entries, heldBack } = compiled.site;
  const counts = staged ? countsOf(staged, options.dryRun ?? false) : NOTHING;
  return {
    report: { ok: !fails(problems), posts: entries.length, ...counts, diagnostics: presentable(problems, folders) },
    pages: entries.filter((entry) => entry.time === null).length,
    heldBack: heldBack.length,
    published,
  };
}
