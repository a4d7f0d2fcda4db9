/** Makes the outputs that are out of date, and stages those that differ from what is published. */
import { mapLimit } from '../../base/map-limit.ts';
import { stageCopy, stageText, type Destination, type Staged } from '../publish/stage.ts';
import type { Pool } from '../threads/pool.ts';
import type { Recipe } from '../../model/tree/types.ts';
import { fileOf } from '../cache/kept-outputs.ts';
import type { OutputTable } from '../cache/output-table.ts';
import { batchesOf } from './batches.ts';
import type { Job } from './emit-task.ts';
import type { Chunks, OtherJob, Work } from './outdated.ts';
import { outputRecord } from './output-record.ts';
import type { Rendering } from '../../output/shared-script.ts';
import type { Output } from '../../output/types.ts';

/** A thread takes about as long to start and warm up as this many files take to make. */
const JOBS_WORTH_A_THREAD = 2000;
const FILES_AT_ONCE = 4;

export interface EmitSetting {
  pool: Pool;
  destination: Destination;
  workFolder: string;
  rendering: Rendering | null;
  /** The caller goes on with other work meanwhile. */
  inBackground?: boolean;
  onProgress?(done: number, total: number): void;
}

export interface Emitted {
  records: OutputTable;
  changed: Output[];
  failures: { path: string; thrown: unknown }[];
}

async function stageOther({ destination, workFolder }: EmitSetting, { output, exists }: OtherJob): Promise<Staged> {
  const wanted = { kind: output.kind, path: output.path, exists };
  if (output.kind === 'text') return stageText(destination, wanted, [await output.text()]);
  if (output.kind !== 'copy' && !destination.staging) return { changed: !exists, hash: '', size: 0, mtime: 0 };
  return stageCopy(destination, wanted, await fileOf(output, workFolder));
}

/** Adds what it makes to `emitted`. */
export async function emit(
  setting: EmitSetting,
  { jobs, otherJobs }: Work,
  chunks: Chunks,
  emitted: Emitted,
): Promise<void> {
  const { pool, destination, rendering } = setting;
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
