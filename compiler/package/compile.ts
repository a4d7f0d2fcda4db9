/** `npm run compile`: makes `lib/`, from which the installed package runs. */
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { makeStockBundle } from '../app/bundle.ts';
import { CODE_VERSION_FILE, codeVersion } from '../code-version.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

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
// A checkout that was installed without the development tools runs all the same, but must not be packed.
if (existsSync(join(PACKAGE_ROOT, 'node_modules', 'typescript')) || process.env.npm_command === 'pack') {
  (await import('./declarations.ts')).writeDeclarations(join(LIB, 'types'));
} else console.warn('TypeScript is not installed, so lib/ has no types.');
writeFileSync(join(LIB, CODE_VERSION_FILE), `${codeVersion()}\n`);
