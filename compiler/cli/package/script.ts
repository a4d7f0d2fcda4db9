/**
 * Loading and compiling modules is a third of a small rebuild. Node 20 can keep bytecode only for a classic script, so
 * `lib/` has the compiler as one of those too.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { PARTS } from './script-parts.ts';

export const SCRIPT_FILE = 'script.cjs';
/** Bytecode fits one runtime alone. */
export const BYTECODE_FILE = `script-${process.version}-${process.platform}-${process.arch}.bin`;

export const loadScript = (folder: string, cachedData?: Buffer): Script =>
  new Script(readFileSync(join(folder, SCRIPT_FILE), 'utf8'), {
    filename: `shardpress/lib/${SCRIPT_FILE}`,
    cachedData,
  });

type Wrapper = (
  require: NodeJS.Require,
  url: string,
  load: (name: string) => Promise<unknown>,
) => { PARTS: typeof PARTS };

/** `url` is that of a module beside the script, and `load` its `import`. */
export const partsOf = (script: Script, url: string, load: (name: string) => Promise<unknown>): typeof PARTS =>
  (script.runInThisContext() as Wrapper)(createRequire(url), url, load).PARTS;
