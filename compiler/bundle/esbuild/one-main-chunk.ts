import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { ENTRY, importPath } from './generated.ts';
import { resolveNormally } from './resolve.ts';
import { isOurs } from './session.ts';

const LAZY = 'lazy';

/** The file behind an entry point of the build. */
export const fileOfEntry = (root: string, entryPoint: string): string =>
  resolve(root, entryPoint.replace(`${LAZY}:`, ''));

/**
 * esbuild makes a chunk for each set of lazy modules that share some code, which cuts what every page needs into many
 * small files. When each lazy module imports the whole app, there is only one such set.
 */
export const oneMainChunkPlugin = (root: string): Plugin => ({
  name: 'one-main-chunk',
  setup(plugin) {
    plugin.onResolve({ filter: /^[.@]/ }, async (args) => {
      const found = args.kind === 'dynamic-import' && isOurs(args.importer) && (await resolveNormally(plugin, args));
      return found ? { path: found.path, namespace: LAZY } : null;
    });
    plugin.onLoad({ filter: /./, namespace: LAZY }, ({ path }) => {
      const from = importPath(root, path);
      const contents = `import '${ENTRY}'; export * from ${from}; import * as all from ${from}; export default all.default;`;
      return { contents, resolveDir: root };
    });
  },
});
