/** Reads a Next.js site: its config, its routes, and the folders of Markdown that they show. */
import { languageTag } from '../../../config/language-tags.ts';
import type { PostsFolder } from '../../../config/types.ts';
import { withoutEnding } from '../../file-names.ts';
import { postsFolderOf } from '../../sources/posts-folders.ts';
import { readScript, withImported } from '../script/read-script.ts';
import { knownData, knownText, knownTexts, listOf, recordOf, valueAt } from '../script/unknown.ts';
import { resultOf } from '../script/values.ts';
import type { Data, NewConfig, OldSite, SiteFiles } from '../types.ts';
import { withoutIndex } from '../urls/code-pattern.ts';
import { detailsIn, markdownIn, pathsOf, redirectsFrom, tablesIn } from './code-settings.ts';
import {
  CONTAINER,
  entryOf,
  formatsIn,
  holdsPages,
  isPostFile,
  leftOutToDo,
  markdownFolders,
  type MarkdownFolder,
} from './markdown-folders.ts';
import { routeFilter } from './post-filters.ts';
import { mediaFolderIn } from './media-folder.ts';
import { listsAmong, patternOf, routesFor, showsOne, usualRoutes, type Route } from './routes.ts';
import { languageNamed } from './theme-settings.ts';
import { dependsOn } from '../code-sites.ts';

const SETTINGS = [
  'data/siteMetadata',
  'data/headerNavLinks',
  'config/site',
  'site.config',
  'blog.config',
  'config',
  'lib/config',
  'lib/constants',
  'next-seo.config',
  'next-sitemap.config',
  'app/layout',
  'app/page',
  'app/sitemap',
];
const USUAL_LISTS = ['/feed.xml', '/blog/page/[page]', '/tags/[tag]/feed.xml'];
/** The page about the author, in the starter that many blogs begin as. */
const ABOUT = /^data\/authors\/default\.mdx?$/;

const inSource = (names: string[]): string[] => names.flatMap((name) => [name, `src/${name}`]);

function routesIn(files: SiteFiles): Route[] {
  return inSource(['app', 'pages']).flatMap((folder) =>
    files.list(folder).flatMap((file) => {
      const form = folder.endsWith('app') ? /(?:^|\/)(?:page|route)\.[jt]sx?$/ : /\.[jt]sx?$/;
      const script = form.test(file) && !/(?:^|\/)[_@]/.test(file) && readScript(files, `${folder}/${file}`);
      if (!script) return [];
      const path = folder.endsWith('app') ? file.replace(form, '') : withoutIndex(withoutEnding(file));
      return {
        script,
        isEndpoint: /(?:^|\/)route\./.test(file),
        path: `/${path}`.replace(/\/\([^/]*\)/g, ''),
        code: withImported(files, script, 1).map(({ text }) => text),
      };
    }),
  );
}

function usualPattern(folder: MarkdownFolder): string | undefined {
  if (holdsPages(folder)) return '/:path';
  const inApp = /(?:^|\/)app\/(.+)\/\w+$/.exec(folder.folder)?.[1];
  return folder.isDated ? `/${inApp ?? (CONTAINER.test(folder.name) ? 'blog' : folder.name)}/:path` : undefined;
}

const singularOf = ({ name }: MarkdownFolder): string => name.replace(/\W/g, '.').replace(/s$/, '');

function showing(folder: MarkdownFolder, routes: Route[]): Route[] {
  const name = singularOf(folder);
  const inName = name.charAt(0).toUpperCase() + name.slice(1);
  return routesFor(folder, routes, new RegExp(`["'\`/]_?${name}s?["'\`/]|\\b(?:all|getAll|getSorted)${inName}`));
}

function patternFor(folder: MarkdownFolder, routes: Route[], isLargest: boolean): string | undefined {
  const shown = routes.filter(showsOne);
  if (!shown.length) return usualPattern(folder);
  const name = singularOf(folder);
  const [route] = showing(folder, routes);
  const isForPosts = ({ path }: Route): boolean => /\/(?:blog|posts?|articles?|writing)\//.test(path);
  if (!folder.isDated && route && isForPosts(route) && !route.path.includes(`/${name}`)) return undefined;
  const chosen = route ?? (folder.isDated && isLargest ? (shown.find(isForPosts) ?? shown[0]) : undefined);
  if (!chosen) return undefined;
  const pattern = patternOf(chosen);
  // One parameter holds one name, whatever folders the file lies in.
  return chosen.path.includes('...') ? pattern : pattern.replace(':path', ':name');
}

/** The files of a folder that a route of their own name asks for, as `/about` does for `about.md`. */
function singlePages(files: SiteFiles, { folder }: MarkdownFolder, routes: Route[]): string[] {
  return files.names(folder).filter((file) => {
    const name = withoutEnding(file);
    const code = isPostFile(file) && routes.find(({ path }) => path === `/${name}`)?.code[0];
    return code && [`("${name}"`, `('${name}'`, file].some((mention) => code.includes(mention));
  });
}

/**
 * The locales of `i18n`, if files are marked with them as `a.ko.md` or `ko/a.md`. Where the default one has a mark too,
 * the files with none are in the one locale that is left.
 */
function languagesOf(settings: Data, paths: string[]): Pick<NewConfig, 'languages'> & { unmarked?: string } {
  const locales = knownTexts(valueAt(settings, 'i18n.locales')).filter(languageTag);
  const isUsed = (locale: unknown): boolean =>
    paths.some((path) => path.includes(`/${locale}/`) || withoutEnding(path).endsWith(`.${locale}`));
  if (!locales.some(isUsed)) return {};
  const [left, second] = locales.filter((locale) => !isUsed(locale));
  return {
    languages: Object.fromEntries(locales.map((locale) => [languageTag(locale), {}])),
    unmarked: isUsed(valueAt(settings, 'i18n.defaultLocale')) && !second ? left : undefined,
  };
}

export async function readNextSite(files: SiteFiles): Promise<OldSite> {
  const main = readScript(files, 'next.config');
  const exported = recordOf(resultOf(main?.exports.default));
  const settings = { ...recordOf(main?.declared().nextConfig), ...exported };
  const ending = settings.trailingSlash === true ? '/' : '';
  const routes = routesIn(files);

  const all = files
    .list('')
    .filter(
      (path) =>
        !/^(?:out|dist|build|docs|tests?|scripts|examples?)\//.test(path) ||
        (/^docs\//.test(path) && routes.some((route) => route.path.startsWith('/docs/'))),
    );
  const isRouted = (path: string): boolean => /^(?:src\/)?(?:pages\/.*|app\/(?:.*\/)?page)\.mdx?$/.test(path);
  const folders = (
    await markdownFolders(
      files,
      all.filter((path) => !isRouted(path)),
    )
  ).filter(({ folder }) => folder);
  const largest = folders.find(({ isDated }) => isDated);
  const patterns = new Map(
    folders.map((folder) => [
      folder,
      folder.name === 'authors' ? undefined : patternFor(folder, routes, folder === largest),
    ]),
  );
  const posts: PostsFolder[] = [...patterns].flatMap(([folder, pattern]) =>
    pattern ? entryOf(folder, pattern + ending) : [],
  );
  for (const [folder, pattern] of patterns) {
    const include = pattern ? [] : singlePages(files, folder, routes);
    if (include.length) posts.push({ folder: folder.folder, permalink: `/:name${ending}`, include });
  }
  for (const folder of inSource(['app', 'pages'])) {
    if (!all.some((path) => isRouted(path) && path.startsWith(`${folder}/`))) continue;
    posts.push({
      folder,
      permalink: `/:path${ending}`,
      include: folder.endsWith('app') ? ['**/page.{md,mdx}'] : undefined,
    });
  }
  const about = all.find((path) => ABOUT.test(path));
  if (about) posts.push({ folder: 'data/authors', include: ['default.*'] });

  const scripts = inSource(SETTINGS).map((name) => readScript(files, name));
  const menu = scripts.find((script) => script?.path.includes('NavLinks'))?.exports.default;
  const schema = readScript(files, 'contentlayer.config', 'velite.config', 'content-collections');
  const { languages, unmarked } = languagesOf(
    settings,
    all.filter((path) => isPostFile(path) && postsFolderOf(posts, path)),
  );
  const base = knownText(settings.basePath);
  const details = detailsIn([...tablesIn(scripts), { menu: knownData(menu) }], base);
  const todo = leftOutToDo(folders.filter(({ folder }) => !posts.some((entry) => entry.folder === folder)));
  const uses = (names: string[]): boolean => names.some((name) => dependsOn(files, name));
  const markdownIsMdx =
    (uses(['next-mdx-remote', 'next-mdx-remote-client', 'mdx-bundler']) &&
      !uses(['remark-html', 'react-markdown', 'marked', 'markdown-it'])) ||
    undefined;
  const redirects = listOf(resultOf(settings.redirects)).filter((one) => !valueAt(one, 'has'));
  const dated = [...patterns].flatMap(([{ isDated }, pattern]) => (isDated && pattern) || []);
  const lists = listsAmong(
    [...routes, ...usualRoutes(...(routes.length && !about ? ['/feed.xml'] : USUAL_LISTS))],
    dated,
    ending,
  );
  return {
    configFiles: pathsOf([main, ...scripts]),
    base,
    guessesUrls: true,
    filters: folders.map((folder) => routeFilter(folder.folder, showing(folder, routes), schema?.text)),
    todo,
    config: {
      ...details,
      defaultLanguage: languageNamed(knownText(valueAt(settings, 'i18n.defaultLocale'))) ?? details.defaultLanguage,
      languages,
      posts,
      formats: markdownIsMdx ? ['mdx'] : formatsIn(files, posts),
      taxonomies: ['categories'],
      public: [{ from: 'public' }],
      markdown: markdownIn(files.text('package.json') ?? ''),
      urls: about ? { [about]: `/about${ending}` } : {},
      redirects: redirectsFrom(
        redirects.map((one) => [valueAt(one, 'source'), valueAt(one, 'destination')]),
        todo,
      ),
      fromSettings: {
        ...lists,
        markdownIsMdx,
        unmarkedLanguage: unmarked,
        mediaFolder: mediaFolderIn(files, posts),
        termSlug: lists.termSlug ?? (about && 'github'),
      },
    },
  };
}
