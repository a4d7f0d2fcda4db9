import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LIB } from '../../base/package-root.ts';
import { tuneEngine } from '../../base/tune-engine.ts';
import { BYTECODE_FILE, loadScript, partsOf } from './script.ts';

/**
 * Keeps the bytecode of the functions that a rehearsal runs; that of all would take twice the room, and slow
 * every start. This changes the engine's flags, so the process should do little else.
 */
export async function makeBytecode(workFolder: string): Promise<void> {
  tuneEngine();
  const script = loadScript(LIB);
  const { rehearsal } = partsOf(script, pathToFileURL(join(LIB, 'cli.js')).href, (name) => import(name));
  // Where a build cannot run now, a later one compiles what it lacks.
  await rehearsal(join(workFolder, 'site')).catch(() => false);
  const draft = join(workFolder, BYTECODE_FILE);
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, join(LIB, BYTECODE_FILE));
}
