import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { CODE_VERSION_FILE, codeVersion, isCompiled, sourceStamp } from '../../base/code-version.ts';
import { LIB, PACKAGE_ROOT } from '../../base/package-root.ts';
import { makeStockBundle } from '../../bundle/bundle.ts';
import { WITH_REQUIRE } from '../../bundle/esbuild/server.ts';
import { DESCRIPTION } from '../../bundle/store.ts';
import { bundleInto } from './bundle-into.ts';
import { librariesPlugin, licencesOf, zodPlugin } from './libraries.ts';
import { moveIntoPlace } from './move-into-place.ts';
import { makeBytecode } from './make-bytecode.ts';
import { makeScript } from './make-script.ts';

async function compileStockApp(workFolder: string, to: string): Promise<string[]> {
  const { folder, bundle } = await makeStockBundle(workFolder);
  cpSync(folder, to, { recursive: true });
  writeFileSync(join(to, DESCRIPTION), JSON.stringify({ ...bundle, inputs: [] }));
  return bundle.inputs.map(({ path }) => path);
}

const FOR_NODE: BuildOptions = {
  platform: 'node',
  target: 'node20',
  plugins: [zodPlugin, librariesPlugin],
  // Names stay, so that a stack trace in a bug report can be read.
  minifyWhitespace: true,
  lineLimit: 200,
};

const compileModules = (folder: string): Promise<string[]> =>
  bundleInto(folder, {
    ...FOR_NODE,
    entryPoints: {
      index: 'compiler/index.ts',
      'cli-modules': 'compiler/cli.ts',
      'worker-modules': 'compiler/engine/threads/worker.ts',
    },
    banner: { js: WITH_REQUIRE },
  });

/** The table of formats imports each one's renderer on first use, and scanning uses none. */
const withoutRenderersPlugin: Plugin = {
  name: 'without-renderers',
  setup: (plugin) =>
    plugin.onResolve({ filter: /\/render-\w+\.ts$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : null,
    ),
};

/** It is small, and starts soonest as one file of its own. */
const compileScanWorker = (folder: string): Promise<string[]> =>
  bundleInto(folder, {
    ...FOR_NODE,
    entryPoints: ['compiler/engine/threads/scan-worker.ts'],
    splitting: false,
    plugins: [withoutRenderersPlugin, librariesPlugin],
  });

const compileStart = (folder: string, part: string): Promise<string[]> =>
  bundleInto(folder, {
    ...FOR_NODE,
    entryPoints: { [part]: 'compiler/cli/package/start.ts' },
    define: { PART: JSON.stringify(part) },
  });

/** `lib/` appears whole or not at all, so several processes may make it at once. */
export async function makeLib(): Promise<void> {
  const workFolder = mkdtempSync(join(PACKAGE_ROOT, '.lib-'));
  const draft = join(workFolder, 'lib');
  const stamp = sourceStamp();
  try {
    mkdirSync(draft);
    const inputs = await Promise.all([
      compileModules(draft),
      compileScanWorker(draft),
      ...['cli', 'worker'].map((part) => compileStart(draft, part)),
      bundleInto(draft, { entryPoints: ['compiler/cli/package/import-hooks.ts'], platform: 'node' }),
      compileStockApp(join(workFolder, 'app'), join(draft, 'app')),
    ]);
    await makeScript(draft, FOR_NODE);
    writeFileSync(join(draft, 'licences.txt'), licencesOf(inputs.flat()));
    writeFileSync(join(draft, CODE_VERSION_FILE), `${codeVersion()}\n${stamp}\n`);
    moveIntoPlace(draft, LIB, isCompiled);
    // It needs `lib/` in its place, which runs from modules until then.
    await makeBytecode(workFolder);
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
  }
}
