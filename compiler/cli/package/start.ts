/** Each of `lib/cli.js` and `lib/worker.js`. It runs its part from the script if that is quicker, else from modules. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { loadTuned } from '../../base/tune-engine.ts';
import { BYTECODE_FILE, loadScript, partsOf } from './script.ts';

declare const PART: 'cli' | 'worker';

const { dirname: folder, url } = import.meta;
const isBuild = !isMainThread || process.argv[2] === 'build';

// The script requires libraries that are ES modules.
if (isBuild && process.features.require_module && existsSync(join(folder, BYTECODE_FILE))) {
  const script = loadTuned(() => loadScript(folder, readFileSync(join(folder, BYTECODE_FILE))));
  await partsOf(script, url, (name) => import(name))[PART]();
} else await import(new URL(`${PART}-modules.js`, url).href);
