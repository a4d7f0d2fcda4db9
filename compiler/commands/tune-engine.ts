import { setFlagsFromString } from 'node:v8';

/**
 * Node 20's engine optimises a function after a few hundred calls, and in a build that work takes a core from
 * rendering. Waiting for hotter code makes 1,000 posts about a tenth faster. Later engines have no such flag.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');
}
