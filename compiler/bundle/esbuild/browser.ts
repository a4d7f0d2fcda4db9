import { join, resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';
import type { AppAssets } from '../../../site/page-input.ts';
import { realPath } from '../../base/paths.ts';
import { assetsPlugin } from './assets.ts';
import { nameChunks } from './chunk-names.ts';
import { customPlugins, ENTRY, generatedEntry, importPath, INSTALL_THEME, siteFile } from './generated.ts';
import { fileOfEntry, oneMainChunkPlugin } from './one-main-chunk.ts';
import { packagesPlugin } from './resolve.ts';
import type { Session } from './session.ts';
import { stylesAsidePlugin } from './styles.ts';
import { importedFiles } from '../customisation.ts';
import { importedPlugin } from './imported.ts';
import { leanRouterPlugin, preactPlugin } from './lighter.ts';

const FOR_BROWSERS: BuildOptions = { platform: 'browser', target: 'es2022', minify: true, charset: 'utf8' };

/** Chrome then compiles React while it downloads, and not in one long task on the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

export interface BrowserBuild {
  scripts: Omit<AppAssets, 'style'>;
  /** The stylesheets that the scripts import, in order. */
  styleFiles: string[];
}

export async function buildBrowser(session: Session): Promise<BrowserBuild | null> {
  const { root, custom } = session;
  const source = `import '${INSTALL_THEME}'; import ${importPath(root, siteFile('browser.tsx'))};`;
  const { entryPoints, plugin } = generatedEntry(session, source);
  const built = await session.run({
    ...FOR_BROWSERS,
    entryPoints,
    splitting: true,
    entryNames: '[hash]',
    chunkNames: '[hash]',
    conditions: ['module', 'production'],
    plugins: [
      plugin,
      ...(custom.runtime === 'preact' ? [preactPlugin] : []),
      oneMainChunkPlugin(root),
      packagesPlugin,
      leanRouterPlugin(session),
      importedPlugin(session),
      ...customPlugins(session),
      stylesAsidePlugin(session),
      assetsPlugin(session),
    ],
  });
  const chunks = built ? nameChunks(built) : [];
  const main = chunks.find(({ entryPoint }) => entryPoint === ENTRY);
  if (!built || !main) return null;
  const atStart = new Set([main.path, ...main.imports]);
  for (const { path, text } of chunks) session.outputs.set(path, atStart.has(path) ? COMPILE_HINT + text : text);

  const furtherModules = (...files: string[]): string[] => {
    const paths = files.map(realPath).flatMap((file) => {
      const chunk = chunks.find(({ entryPoint }) => entryPoint && fileOfEntry(root, entryPoint) === file);
      return chunk ? [chunk.path, ...chunk.imports] : [];
    });
    return [...new Set(paths)].filter((path) => !atStart.has(path));
  };
  return {
    scripts: {
      script: main.path,
      imports: main.imports,
      routeImports: Object.fromEntries(session.routes.map((route) => [route.pattern, furtherModules(route.fullPath)])),
      treeImports: furtherModules(siteFile('body/tree.ts')),
      markdownImports: custom.markdown ? furtherModules(join(root, custom.markdown)) : [],
      componentImports: Object.fromEntries(
        importedFiles(custom).map((file) => [file, furtherModules(join(root, file))]),
      ),
    },
    styleFiles: Object.keys(built.metafile.inputs)
      .filter((path) => path.endsWith('.css'))
      .map((path) => resolve(root, path)),
  };
}

export async function buildServiceWorker(session: Session): Promise<string | null> {
  const built = await session.run({ ...FOR_BROWSERS, format: 'iife', entryPoints: [siteFile('service-worker.ts')] });
  const script = built?.outputFiles[0];
  return script ? session.emit('service-worker.js', script.contents) : null;
}
