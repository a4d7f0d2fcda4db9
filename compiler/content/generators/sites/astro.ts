/** Reads an Astro site: https://docs.astro.build/en/reference/configuration-reference/ */
import { posix } from 'node:path';
import { matchesAny } from '../../../base/globs.ts';
import { languageTag } from '../../../config/language-tags.ts';
import type { PostsFolder } from '../../../config/types.ts';
import { withoutEnding } from '../../file-names.ts';
import { readScript, withImported, type Script } from '../script/read-script.ts';
import {
  describe,
  fillGaps,
  gap,
  knownData,
  knownText,
  knownTexts,
  listOf,
  recordOf,
  valueAt,
} from '../script/unknown.ts';
import { isReturned, resultOf } from '../script/values.ts';
import type { Data, NewConfig, OldSite, SiteFiles } from '../types.ts';
import { withoutIndex } from '../urls/code-pattern.ts';
import { textAt } from '../values.ts';
import { contentFilter } from './astro-content.ts';
import { detailsIn, markdownIn, pathsOf, redirectsFrom, tablesIn } from './code-settings.ts';
import { folderNamed } from './file-lists.ts';
import {
  entryOf,
  folderAt,
  formatsIn,
  holdsPages,
  isPostFile,
  leftOutToDo,
  markdownFolders,
  type MarkdownFolder,
} from './markdown-folders.ts';
import { routeFilter } from './post-filters.ts';
import { mediaFolderIn } from './media-folder.ts';
import { listsAmong, patternOf, placeholderFor, routesFor, showsOne, usualRoutes, type Route } from './routes.ts';
import { addressOf } from './theme-settings.ts';

/** `id` is the pattern of its own `generateId`. */
type Collection = MarkdownFolder & { id?: string };
type AstroRoute = Route & { script: Script };

const SETTINGS = [
  'config',
  'consts',
  'constants',
  'site.config',
  'config/index',
  'config/site',
  'site-config',
  'data/site-config',
  'data/site.config',
  'config.yaml',
  'config/config.json',
  'settings',
];

function routesIn(files: SiteFiles, folder: string): AstroRoute[] {
  return files.list(folder).flatMap((file) => {
    const script = /\.(?:astro|[jt]s)$/.test(file) && !/(?:^|\/)_/.test(file) && readScript(files, `${folder}/${file}`);
    if (!script) return [];
    const code = withImported(files, script).map(({ text }) => text);
    return { path: `/${withoutIndex(withoutEnding(file))}`, code, script, isEndpoint: !file.endsWith('.astro') };
  });
}

/** The collections that the config declares, each by its own name. Those of Astro 4 lie in `src/content/`. */
async function collectionsIn(files: SiteFiles, source: string, config: Script | undefined): Promise<Collection[]> {
  const declared = Object.entries(recordOf(config?.exports.collections));
  const legacy = files.names(`${source}/content`).flatMap((name) => (/^[^_].*\/$/.test(name) ? name.slice(0, -1) : []));
  const found: Collection[] = [];
  for (const [name, collection] of declared) {
    const base = knownText(valueAt(collection, 'loader.base'));
    const globs = knownTexts(valueAt(collection, 'loader.pattern')).map((glob) => glob.replace(/^\.\//, ''));
    const path = folderNamed(base ?? (globs.length && !legacy.includes(name) ? '.' : `${source}/content/${name}`));
    const [wanted, exclude] = [
      globs.filter((glob) => glob[0] !== '!'),
      globs.flatMap((glob) => (glob[0] === '!' ? glob.slice(1) : [])),
    ];
    const isWanted = (file: string): boolean => isPostFile(file) && (!wanted.length || matchesAny(wanted, file));
    const folder = await folderAt(files, path, files.list(path).filter(isWanted));
    const isUsual = wanted.every((glob) => /^\*\*\/(?:\[[\^!]_\])?\*\./.test(glob));
    const hasUnderscores =
      wanted.length > 0 && files.list(folder.folder).some((path) => /(?:^|\/)_[^/]*\/.*\.mdx?$/.test(path));
    const include = isUsual ? (hasUnderscores ? ['**/*', '**/_*/**/[^_]*'] : undefined) : wanted;
    const generateId = valueAt(collection, 'loader.generateId');
    const id = isReturned(generateId) && generateId([{ entry: gap('entry'), data: gap('data') }]);
    found.push({
      ...folder,
      name,
      include,
      exclude,
      id: typeof id === 'string' ? fillGaps(id, placeholderFor) : undefined,
    });
  }
  const inOwn = (path: string): boolean => found.some(({ folder }) => folder && path.startsWith(`${folder}/`));
  const others = files
    .list(source)
    .map((path) => `${source}/${path}`)
    .filter((path) => !path.startsWith(`${source}/pages/`) && !inOwn(path));
  const outside = config ? [] : files.list('content').map((path) => `content/${path}`);
  return [...found, ...(await markdownFolders(files, [...others, ...outside]))]
    .filter(({ size }) => size > 0)
    .sort((one, other) => other.size - one.size);
}

/** What finds the code that asks for a collection. */
const naming = ({ name }: MarkdownFolder): RegExp =>
  new RegExp(`(?:getCollection|getSinglePage)(?:<[^>]*>)?\\(\\s*["'\`]${name.replace(/\W/g, '.')}["'\`]`);

function patternFrom(route: AstroRoute): string {
  const [first] = listOf(resultOf(route.script.exports.getStaticPaths));
  return patternOf(route, (name) => {
    const given = valueAt(first, `params.${name}`);
    const pattern = typeof given === 'string' ? fillGaps(given, placeholderFor) : undefined;
    // The parameter's own name says more than an id that is cut into pieces.
    return pattern?.includes(':') && !(pattern === ':path' && /^(?:year|month|day)$/.test(name)) ? pattern : undefined;
  });
}

/** The files that a route with no parameter shows, each with that route's path. */
function singlePages(files: SiteFiles, routes: AstroRoute[], collections: MarkdownFolder[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const { path, script } of routes.filter((route) => !/[[.]|^\/(?:404)?$/.test(route.path))) {
    const entries = script.calls(/^getEntry(?:BySlug)?$/).flatMap(([collection, id]) => {
      const folder = collections.find(({ name }) => name === collection)?.folder;
      return folder
        ? ['.md', '.mdx', '/index.md', '/index.mdx'].map((ending) => `${folder}/${describe(id)}${ending}`)
        : [];
    });
    const imported = script.imports
      .filter(isPostFile)
      .map((name) =>
        name[0] === '.' ? posix.join(posix.dirname(script.path), name) : name.replace(/^[@~]\/?/, 'src/'),
      );
    const [file, second] = [...entries, ...imported].filter((one) => files.has(one));
    if (file && !second && !found.has(file)) found.set(file, path);
  }
  return found;
}

function languagesOf(settings: Data, starlight: Data): Pick<NewConfig, 'languages' | 'defaultLanguage'> {
  const locales = Object.entries(recordOf(starlight.locales));
  const codes = [
    ...listOf(valueAt(settings, 'i18n.locales')).map((one) => textAt(one, 'path') ?? describe(one)),
    ...locales.map(([key, one]) => (key === 'root' ? (textAt(one, 'lang') ?? 'en') : key)),
  ].flatMap((code) => languageTag(code) ?? []);
  const main = textAt(settings, 'i18n.defaultLocale') ?? textAt(starlight, 'locales.root.lang', 'defaultLocale') ?? '';
  return codes.length
    ? { defaultLanguage: languageTag(main) ?? codes[0], languages: Object.fromEntries(codes.map((code) => [code, {}])) }
    : {};
}

export async function readAstroSite(files: SiteFiles): Promise<OldSite> {
  const main = readScript(files, 'astro.config');
  const settings = recordOf(knownData(resultOf(main?.exports.default)));
  const source = folderNamed(textAt(settings, 'srcDir') ?? 'src');
  const content = readScript(files, `${source}/content.config`, `${source}/content/config`);
  const routes = routesIn(files, `${source}/pages`);
  const collections = await collectionsIn(files, source, content);
  const starlight = main?.calls(/^starlight$/).map(([options]) => recordOf(knownData(options)))[0];
  const isFileFormat = textAt(settings, 'build.format') === 'file';
  const ending = settings.trailingSlash === 'never' || isFileFormat ? '' : '/';

  const showing = (folder: MarkdownFolder): AstroRoute[] => routesFor(folder, routes, naming(folder));
  function usualPattern(folder: MarkdownFolder): string | undefined {
    if (holdsPages(folder)) return '/:path';
    if (folder.name === 'docs')
      return starlight && !valueAt(starlight, 'locales.root') && starlight.locales ? '/:lang/:path' : '/:prefix/:path';
    // AstroPaper, which many start from, is known by its key for the date.
    const isPaper = folder.sample.some((data) => data.pubDatetime);
    return folder.isDated
      ? `/${isPaper || folder.name === 'post' ? 'posts' : folder.name === 'content' ? 'blog' : folder.name}/:path`
      : undefined;
  }
  function patternFor(folder: MarkdownFolder): string | undefined {
    if (!routes.some(showsOne) || (starlight && folder.name === 'docs'))
      return routes.length && holdsPages(folder) ? undefined : usualPattern(folder);
    const [route] = showing(folder);
    if (route) return patternFrom(route);
    // A route that names another collection is not this one's.
    const [only, second] = routes.filter(
      (one) => showsOne(one) && !collections.some((other) => naming(other).test(one.script.text)),
    );
    if (!only || !folder.isDated || folder !== collections[0]) return undefined;
    return second ? usualPattern(folder) : patternFrom(only);
  }

  const patterns = new Map(
    collections.map((folder) => [folder, patternFor(folder)?.replace(':path', folder.id || ':path')]),
  );
  const posts: PostsFolder[] = [...patterns].flatMap(([folder, pattern]) =>
    pattern ? entryOf(folder, pattern + ending) : [],
  );
  const singles = [...singlePages(files, routes, collections)].filter(
    ([file]) => !posts.some(({ folder }) => file.startsWith(`${folder}/`)),
  );
  for (const folder of new Set(singles.map(([file]) => posix.dirname(file)))) {
    posts.push({
      folder,
      include: singles.flatMap(([file]) => (posix.dirname(file) === folder ? posix.basename(file) : [])),
    });
  }
  if (files.list(`${source}/pages`).some(isPostFile))
    posts.push({ folder: `${source}/pages`, permalink: `/:file${ending}` });

  const scripts = SETTINGS.map((name) => readScript(files, `${source}/${name}`));
  const tables = [...(starlight ? [starlight] : []), ...tablesIn(scripts)];
  const base = textAt(settings, 'base');
  const details = detailsIn(tables, base);
  const todo = leftOutToDo(collections.filter(({ folder }) => !posts.some((entry) => entry.folder === folder)));
  const redirects = Object.entries(recordOf(settings.redirects)).map(([from, to]): [string, unknown] => [
    from,
    valueAt(to, 'destination') ?? to,
  ]);
  const dated = [...patterns].flatMap(([{ isDated }, pattern]) => (isDated && pattern) || []);
  return {
    configFiles: pathsOf([main, content, ...scripts]),
    base,
    guessesUrls: true,
    filters: collections.flatMap((one) => {
      const own = showing(one);
      const ofText = own.slice(0, 1).map(({ script }) => contentFilter(files, one.folder, script.path, content?.text));
      return [routeFilter(one.folder, own, content?.text), ...ofText];
    }),
    todo,
    config: {
      ...details,
      ...languagesOf(settings, starlight ?? {}),
      url: addressOf(textAt(settings, 'site'), base) ?? details.url,
      posts,
      formats: formatsIn(files, posts),
      taxonomies: ['categories'],
      public: [{ from: folderNamed(textAt(settings, 'publicDir') ?? 'public') }],
      markdown: { ...markdownIn(main?.text ?? ''), typography: valueAt(settings, 'markdown.smartypants') !== false },
      urls: Object.fromEntries(singles.map(([file, path]) => [file, path + ending])),
      redirects: redirectsFrom(redirects, todo),
      fromSettings: {
        ...listsAmong(routes.length ? routes : usualRoutes('/categories/[name]'), dated, ending),
        mediaFolder: mediaFolderIn(files, posts),
        buildFormat: isFileFormat ? 'file' : undefined,
      },
    },
  };
}
