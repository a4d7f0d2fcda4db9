import { readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import { build, type BuildOptions } from 'esbuild';
import { load } from '../../base/load.ts';
import { PACKAGE_ROOT } from '../../base/package-root.ts';
import { SCRIPT_FILE } from './script.ts';

interface Token {
  start: number;
  end: number;
  type: { label?: string };
}

/** A script has no `import()`, so it calls one that it is given. Only a parser can tell those from text in strings. */
function withGivenImport(code: string): string {
  const tokens = parse(code, { tokens: true }).tokens as Token[];
  const calls = tokens.filter(({ type }, at) => type.label === 'import' && tokens[at + 1]?.type.label === '(');
  const starts = [0, ...calls.map(({ end }) => end)];
  return starts.map((start, at) => code.slice(start, calls[at]?.start)).join('__import');
}

/** A library that can only be imported throws here, and not in a user's build. */
function checkRequired(name: string): void {
  if (/^export default /m.test(readFileSync(load.resolve(name), 'utf8'))) {
    throw new Error(`The script would miss the default export of ${name}. Load it with import().`);
  }
}

export async function makeScript(folder: string, options: BuildOptions): Promise<void> {
  const { outputFiles, metafile } = await build({
    ...options,
    ...{ absWorkingDir: PACKAGE_ROOT, tsconfigRaw: {}, bundle: true, format: 'iife', globalName: 'script' },
    entryPoints: ['compiler/cli/package/script-parts.ts'],
    define: { 'import.meta.url': '__url' },
    legalComments: 'none',
    logOverride: { 'empty-import-meta': 'error' },
    write: false,
    metafile: true,
  });
  for (const { path, kind, external } of Object.values(metafile.outputs).flatMap(({ imports }) => imports)) {
    if (external && kind === 'require-call' && path !== 'supports-color' && !isBuiltin(path)) checkRequired(path);
  }
  const code = withGivenImport(outputFiles[0]?.text ?? '');
  writeFileSync(join(folder, SCRIPT_FILE), `(function (require, __url, __import) {${code}\nreturn script;})`);
}
