import { join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../base/package-root.ts';
import { assetsPlugin } from './assets.ts';
import { customPlugins, generatedEntry, importPath, INSTALL_THEME, routeLoadersSource, siteFile } from './generated.ts';
import { IN_PLACE, inPlacePlugin } from './in-place.ts';
import { packagesPlugin } from './resolve.ts';
import { isOurs, type Session } from './session.ts';
import { stylesAsidePlugin } from './styles.ts';
import { entryFiles } from '../customisation.ts';
import { importedPlugin } from './imported.ts';

/** Bundled CommonJS still calls `require` for Node's own modules. */
export const WITH_REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

const checkedJsxPlugin: Plugin = {
  name: 'checked-jsx',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^react\/jsx-runtime$/ }, ({ importer }) =>
      isOurs(importer) ? null : { path: join(PACKAGE_ROOT, 'compiler', 'bundle', 'checked-jsx.ts') },
    ),
};

/** `react-dom/server` also holds a renderer for streams, a third of the bundle. Only a site's own code could use it. */
const withoutStreamsPlugin: Plugin = {
  name: 'without-streams',
  setup: (plugin) =>
    plugin.onLoad({ filter: /[/\\]react-dom-server\.node\.production\.js$/ }, () => ({ contents: '' })),
};

async function buildForNode(
  session: Session,
  name: string,
  source: string,
  { plugins, ...options }: BuildOptions & { plugins: Plugin[] },
): Promise<string | null> {
  const { entryPoints, plugin } = generatedEntry(session, source);
  const built = await session.run({
    entryPoints,
    platform: 'node',
    target: 'node20',
    // The same files of each package as browsers get, where it has no special ones for them.
    mainFields: ['module', 'main'],
    conditions: ['module', 'module-sync', 'production'],
    sourcemap: entryFiles(session.custom).length ? 'external' : false,
    sourcesContent: false,
    // Every thread of every build parses it.
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: WITH_REQUIRE },
    plugins: [
      plugin,
      checkedJsxPlugin,
      packagesPlugin,
      importedPlugin(session),
      ...plugins,
      stylesAsidePlugin(session),
      assetsPlugin(session),
    ],
    ...options,
  });
  const [code, map] = ['.js', '.map'].map((ending) => built?.outputFiles.find(({ path }) => path.endsWith(ending)));
  if (!code) return null;
  const file = session.emit(`${name}.mjs`, code.contents);
  if (map) session.outputs.set(`${file}.map`, map.contents);
  return file;
}

/** It holds the same code as browsers get, so rendering threads never run what only `getData` needs. */
export function buildServer(session: Session): Promise<string | null> {
  const [server, custom] = ['server.tsx', 'custom.ts'].map((name) => importPath(session.root, siteFile(name)));
  const source = `import '${INSTALL_THEME}'; export * from ${server}; export * from ${custom};`;
  const lighter = entryFiles(session.custom).length ? [] : [withoutStreamsPlugin];
  return buildForNode(session, 'server', source, { plugins: [...customPlugins(session), ...lighter] });
}

export async function buildData(session: Session): Promise<string | null> {
  const routes = session.routes.filter(({ dataLine }) => dataLine !== null);
  if (!routes.length) return null;
  const source = `export const routeLoaders = ${routeLoadersSource(routes)};`;
  return buildForNode(session, 'data', source, { ...IN_PLACE, plugins: [inPlacePlugin(session)] });
}
