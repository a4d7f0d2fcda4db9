import { setFlagsFromString } from 'node:v8';

const FLAGS = '--interrupt-budget=400000 --max-inlined-bytecode-size-cumulative=200 --no-parallel-scavenge';

/**
 * Node 20's engine optimises code and collects garbage on other cores, which a build needs for rendering. These flags
 * have it wait for hotter code, inline less and collect in place. Later engines are tuned otherwise.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FLAGS);
}
