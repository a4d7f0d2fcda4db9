/** `npm run compile`: makes `lib/`, from which the installed package runs. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { makeStockBundle } from '../app/bundle.ts';
import { CODE_VERSION_FILE, codeVersion } from '../code-version.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import { writeDeclarations } from './declarations.ts';

const LIB = join(PACKAGE_ROOT, 'lib');

const COMMON: BuildOptions = {
  absWorkingDir: PACKAGE_ROOT,
  outdir: LIB,
  bundle: true,
  splitting: true,
  format: 'esm',
  logLevel: 'warning',
};

async function writeStockApp(): Promise<void> {
  const workFolder = mkdtempSync(join(tmpdir(), 'shardpress-'));
  try {
    cpSync((await makeStockBundle(workFolder)).folder, join(LIB, 'app'), { recursive: true });
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
  }
}

rmSync(LIB, { recursive: true, force: true });
await Promise.all([
  build({
    ...COMMON,
    entryPoints: { cli: 'compiler/cli.ts', index: 'compiler/index.ts', worker: 'compiler/threads/worker.ts' },
    platform: 'node',
    target: 'node20',
    packages: 'external',
  }),
  // By itself, so that it shares no chunk with code that needs Node.
  build({ ...COMMON, entryPoints: { index: 'schema/client.ts' }, outdir: join(LIB, 'client'), target: 'es2022' }),
  writeStockApp(),
]);
writeDeclarations(join(LIB, 'types'));
writeFileSync(join(LIB, CODE_VERSION_FILE), `${codeVersion()}\n`);
