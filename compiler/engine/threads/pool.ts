import { setImmediate } from 'node:timers/promises';
import { debugLog } from '../../base/timing.ts';
import { startThread, type HelperThread, type WorkerSetup } from './helper-thread.ts';
import type { TaskContext } from './task-context.ts';
import { runTask, type TaskName, type Tasks } from './tasks.ts';
import { workerCount } from './worker-count.ts';
import { workerFile } from './worker-file.ts';

/** The main thread hands out work only between its own batches, so each worker holds a few in reserve. */
const BATCHES_AHEAD = 3;

interface Share {
  /** How many workers the work is worth. */
  threads: number;
  /** This thread has more to do, so work that is worth no worker of its own goes wholly to those that have started. */
  inBackground?: boolean;
  /** How many batches a worker holds, where they are so few that the usual reserve would be most of them. */
  ahead?: number;
}

export interface Pool {
  /** Runs a task on every batch, in this thread and in the workers. Results come in any order. */
  run<Name extends TaskName>(
    name: Name,
    batches: Iterable<Tasks[Name]['input']>,
    share: Share,
    onResult: (result: Tasks[Name]['result'], batch: Tasks[Name]['input']) => void,
  ): Promise<void>;
  /** Starts a worker if there is none, and has each load the renderers in these files meanwhile. */
  prepare(renderers: string[]): Promise<void>;
  /** Stops the workers as soon as they have nothing to do, to free their memory. */
  release(): void;
  close(): Promise<void>;
}

/**
 * The main thread works too, which saves a heap and a warm-up over a pool of workers alone.
 * Workers start when first wanted; with no `setup` there are none.
 */
export function createPool(context: TaskContext, setup: WorkerSetup | null): Pool {
  const workers: HelperThread[] = [];
  async function grow(threads: number): Promise<void> {
    const wanted = workerCount(threads);
    if (!setup || workers.length >= wanted) return;
    const file = await workerFile('worker');
    while (workers.length < wanted) workers.push(startThread(file, { workerData: setup }));
    debugLog('threads', `${workers.length} worker threads`);
  }
  let [running, isReleased] = [0, false];
  const stopped: Promise<unknown>[] = [];
  function stopIfIdle(): void {
    if (isReleased && !running) stopped.push(...workers.splice(0).map((worker) => worker.stop()));
  }
  return {
    async prepare(renderers) {
      await grow(1);
      // A worker that has failed also fails its next task, which is awaited.
      for (const worker of workers) worker.ask({ name: 'prepare', input: renderers }).catch(() => {});
    },
    async run(name, batches, { threads, inBackground, ahead = BATCHES_AHEAD }, onResult) {
      await grow(threads);
      const queue = batches[Symbol.iterator]();
      const failures: unknown[] = [];
      type Run = (input: Tasks[typeof name]['input']) => Promise<unknown>;
      async function drain(run: Run): Promise<void> {
        for (let next = queue.next(); !next.done && !failures.length; next = queue.next()) {
          onResult((await run(next.value)) as Tasks[typeof name]['result'], next.value);
        }
      }
      const here: Run = async (input) => {
        await setImmediate();
        return runTask(context, name, input);
      };
      const there = workers.slice(0, inBackground ? Infinity : workerCount(threads)).map(
        (worker): Run =>
          (input) =>
            worker.ask({ name, input }),
      );
      const lanes = Array.from({ length: ahead }, () => there).flat();
      if (!inBackground) lanes.unshift(here);
      else if (threads || !there.length) lanes.push(here);
      running++;
      await Promise.all(lanes.map((lane) => drain(lane).catch((thrown: unknown) => failures.push(thrown))));
      running--;
      stopIfIdle();
      if (failures.length) throw failures[0];
    },
    release() {
      isReleased = true;
      stopIfIdle();
    },
    async close() {
      await Promise.all([...stopped.splice(0), ...workers.splice(0).map((worker) => worker.stop())]);
    },
  };
}
