/** Brings outputs up to date: stages those that differ from what is published, and leaves the others alone. */
import type { Stats } from 'node:fs';
import { feedKeys } from '../../../feeds/render.ts';
import type { Feed } from '../../../schema/places.ts';
import { memoised } from '../../base/collections.ts';
import { hashFile, hashOf } from '../../base/hash.ts';
import { mapLimit } from '../../base/map-limit.ts';
import { statFile } from '../../base/paths.ts';
import { stageCopy, stageText, type Destination, type Staged } from '../publish/stage.ts';
import { versionOf } from '../../content/sources/site-files.ts';
import type { Pool } from '../threads/pool.ts';
import type { Content, Recipe } from '../../model/tree/types.ts';
import { fileOf } from '../cache/kept-outputs.ts';
import { batchesOf } from './batches.ts';
import type { Job } from './emit-task.ts';
import { hashIn, isMadeFrom, outputRecord, withVersion, type OutputRecord } from './output-record.ts';
import type { Rendering } from '../../output/shared-script.ts';
import type { Output, RenderedOutput } from '../../output/types.ts';

/** A thread takes about as long to start and warm up as this many files take to make. */
const JOBS_WORTH_A_THREAD = 2000;
const FILES_AT_ONCE = 4;

export interface EmitSetting {
  pool: Pool;
  destination: Destination;
  workFolder: string;
  rendering: Rendering | null;
  previous: ReadonlyMap<string, OutputRecord>;
  /** Those of `previous` whose files are not as they were left. */
  disturbed: ReadonlySet<string>;
  /** Lower-case paths whose files will be removed before the new ones arrive. */
  cleared: ReadonlySet<string>;
  /** The caller goes on with other work meanwhile. */
  inBackground?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface Emitted {
  records: Map<string, OutputRecord>;
  changed: Output[];
  failures: { path: string; thrown: unknown }[];
}

export type Chunks = (key: string) => Content;
type OtherJob = { output: Exclude<Output, RenderedOutput>; version: string; exists: boolean };

const chunksVersion = (keys: string[], chunks: Chunks): string =>
  keys.length === 1 ? chunks(keys[0] ?? '').version : hashOf(keys.map((key) => chunks(key).version).join());

async function otherVersion(output: Exclude<Output, RenderedOutput>): Promise<string> {
  if (output.kind === 'text') return output.version ?? hashOf(await output.text());
  // The path of such a file holds the hash of all that it is made from.
  if (output.kind !== 'copy') return '';
  const stats = statFile(output.file);
  return stats ? versionOf(stats) : 'gone';
}

/** A restored output has other times than its record, but its hash still spares making it again. */
function restamped(record: OutputRecord, version: string, file: string, { size, mtimeMs }: Stats): OutputRecord | null {
  const hash = hashFile(file);
  return hash === hashIn(record) ? outputRecord({ hash, size, mtime: mtimeMs }, version) : null;
}

async function stageOther({ destination, workFolder }: EmitSetting, { output, exists }: OtherJob): Promise<Staged> {
  const wanted = { kind: output.kind, path: output.path, exists };
  if (output.kind === 'text') return stageText(destination, wanted, [await output.text()]);
  if (output.kind !== 'copy' && !destination.staging) return { changed: !exists, hash: '', size: 0, mtime: 0 };
  return stageCopy(destination, wanted, await fileOf(output, workFolder));
}

/** Adds what it makes, and what it finds up to date, to `emitted`. */
export async function emit(
  setting: EmitSetting,
  outputs: readonly Output[],
  chunks: Chunks,
  emitted: Emitted,
): Promise<void> {
  const { pool, destination, rendering, previous, disturbed, cleared } = setting;
  const jobs: Job[] = [];
  const otherJobs: OtherJob[] = [];

  // Atom and RSS share one feed.
  const feedKeysOf = memoised((feed: Feed) => feedKeys(feed, (key) => chunks(key).list?.()));
  const keysOf = (output: RenderedOutput): string[] =>
    output.kind === 'feed' ? feedKeysOf(output.feed) : output.key === null ? [] : [output.key];

  // The site's code decides which posts have an element tree, and nothing else about a chunk.
  const page = rendering?.context.page;
  const ofChunks = page?.markdownTags.concat(page.components).join() ?? '';
  const ofPages = rendering?.version ?? '';

  for (const output of outputs) {
    const isRendered = output.kind === 'chunk' || output.kind === 'page' || output.kind === 'feed';
    const keys = isRendered ? keysOf(output) : [];
    const version = isRendered
      ? chunksVersion(keys, chunks) + (output.kind === 'chunk' ? ofChunks : ofPages)
      : await otherVersion(output);
    let known = previous.get(output.path);
    if (known && output.kind === 'chunk' && chunks(output.key).asPublished) known = withVersion(known, version);
    const current = known && isMadeFrom(known, version) ? known : undefined;
    if (current && !disturbed.has(output.path)) {
      emitted.records.set(output.path, current);
      continue;
    }
    const file = `${destination.out}/${output.path}`;
    const stats = cleared.has(output.path.toLowerCase()) ? undefined : statFile(file);
    const record = current && stats && restamped(current, version, file, stats);
    if (record) emitted.records.set(output.path, record);
    else if (isRendered) jobs.push({ output, keys, version, exists: !!stats });
    else otherJobs.push({ output, version, exists: !!stats });
  }

  let done = 0;
  function finish({ output, version }: Job | OtherJob, staged: Staged): void {
    emitted.records.set(output.path, outputRecord(staged, version));
    if (staged.changed) emitted.changed.push(output);
    setting.onProgress?.(++done, jobs.length + otherJobs.length);
  }
  const recipeOf = (key: string): Recipe => chunks(key).recipe();
  const batches = batchesOf(jobs, recipeOf, { context: rendering?.context ?? null, destination });
  const share = { threads: Math.floor(jobs.length / JOBS_WORTH_A_THREAD), inBackground: setting.inBackground };
  await pool.run('emit', batches, share, (results, batch) =>
    batch.jobs.forEach((job, at) => {
      const result = results[at];
      if (result && 'hash' in result) finish(job, result);
      else emitted.failures.push({ path: job.output.path, thrown: result?.thrown });
    }),
  );
  if (otherJobs.some(({ output }) => output.kind === 'image')) pool.release();
  await mapLimit(otherJobs, FILES_AT_ONCE, async (job) => finish(job, await stageOther(setting, job)));
}
