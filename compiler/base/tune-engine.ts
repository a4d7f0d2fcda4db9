/**
 * Node 20's engine optimises code and collects garbage on other cores, which a build needs for rendering. Tuned, it
 * waits for hotter code, inlines less and collects in place. Later engines are tuned otherwise.
 */
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

const TUNED = '--interrupt-budget=800000 --max-inlined-bytecode-size-cumulative=200 --no-parallel-scavenge';
const USUAL = '--interrupt-budget=67584 --max-inlined-bytecode-size-cumulative=920 --parallel-scavenge';
const LEFT_TO_WORKERS = 'shardpress: workers tune the engine';

/** Flags hold for every thread. */
function setFlags(flags: string): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(flags);
}

export function tuneEngine(): void {
  if (!getEnvironmentData(LEFT_TO_WORKERS)) setFlags(TUNED);
}

/** Lets a thread that is about to start use Node's own bytecode. It must then call `tuneFromWorker`. */
export function untuneForWorker(): void {
  if (getEnvironmentData(LEFT_TO_WORKERS)) setFlags(USUAL);
}

export function tuneFromWorker(): void {
  if (getEnvironmentData(LEFT_TO_WORKERS)) setFlags(TUNED);
}

/**
 * The engine takes bytecode only under the flags that it was made with: ours when tuned, and Node's own when not. So
 * the command tunes it while it loads ours, and leaves the rest to the first worker that has started up.
 */
export function loadTuned<Loaded>(load: () => Loaded): Loaded {
  if (isMainThread) setFlags(TUNED);
  else tuneFromWorker();
  const loaded = load();
  if (isMainThread && availableParallelism() > 1) {
    setEnvironmentData(LEFT_TO_WORKERS, true);
    setFlags(USUAL);
  }
  return loaded;
}
