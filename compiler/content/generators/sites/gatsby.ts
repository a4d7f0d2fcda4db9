/** Reads a Gatsby site: https://www.gatsbyjs.com/docs/reference/config-files/gatsby-config/ and its `gatsby-node`. */
import type { PostsFolder } from '../../../config/types.ts';
import { withoutEnding } from '../../file-names.ts';
import { holdsMarkdown } from '../code-sites.ts';
import { readScript, withImported, type Script } from '../script/read-script.ts';
import { describe, fillGaps, gap, hasGap, knownData, knownText, listOf, recordOf, valueAt } from '../script/unknown.ts';
import { isReturned, resultOf } from '../script/values.ts';
import type { Data, FilteredPost, OldSite, PostFilter, SiteFiles } from '../types.ts';
import { withoutIndex } from '../urls/code-pattern.ts';
import { slugRuleIn } from '../urls/slugs.ts';
import { textAt } from '../values.ts';
import { detailsIn, markdownIn, pathsOf, redirectsFrom } from './code-settings.ts';
import { folderNamed } from './file-lists.ts';
import { queryFilter } from './gatsby-queries.ts';
import {
  entryOf,
  folderAt,
  formatsIn,
  holdsPages,
  leftOutToDo,
  markdownFolders,
  type MarkdownFolder,
} from './markdown-folders.ts';
import { loopFilter } from './post-filters.ts';
import { listsAmong, placeholderFor, usualRoutes, type Route } from './routes.ts';
import { posix } from 'node:path';
import { append } from '../../../base/collections.ts';

interface Plugin {
  name: string;
  options: Data;
}

const pluginsIn = (list: unknown): Plugin[] =>
  listOf(list).map((one) => ({
    name: describe(valueAt(one, 'resolve') ?? one),
    options: recordOf(valueAt(one, 'options')),
  }));

const LIST = /tag|categor|topic|author|series|\bi\b|index|page/i;
const isList = (path: string): boolean =>
  !/slug|frontmatter\.(?:path|permalink|title)/i.test(path.replace(/slugify/gi, ''))
    ? LIST.test(path)
    : /^\/?(?:tags?|categor\w+|authors?)\//.test(path);

/** The patterns of the pages that the code makes of single files. `fields` holds what it adds to each. */
function patternsIn(paths: string[], fields: Map<string, unknown[]>): string[] {
  function fill(code: string): string | undefined {
    const values = fields.get(/\bfields(?:\.|__)(\w+)/.exec(code)?.[1] ?? '') ?? [];
    const known = values.flatMap((value) => (hasGap(value) && fillGaps(String(value), part)) || []);
    return known.find((one) => one !== ':path') ?? part(code);
  }
  const part = (code: string): string | undefined => placeholderFor(code)?.replace(/^:file\w*$/, '/$&/');
  const open = paths.filter((path) => hasGap(path) && !isList(path));
  // Beside a path that is plainly made of a file's node, any other is a list's.
  const ofNodes = open.filter((path) => /\b(?:node|fields|frontmatter)\./.test(path));
  const filled = (ofNodes.length ? ofNodes : open).flatMap((path) => fillGaps(path, fill) ?? []);
  return [...new Set(filled.map((pattern) => `/${pattern}`.replace(/\/+/g, '/')))];
}

/** Pages such as `src/pages/blog/{Mdx.frontmatter__slug}.js`, whose field Gatsby makes a slug of. */
const fileRoutes = (files: SiteFiles): string[] =>
  files
    .list('src/pages')
    .filter((file) => /\{(?:markdownRemark|mdx)\./i.test(file))
    .map((file) =>
      `/${withoutIndex(withoutEnding(file))}/`.replace(
        /\{([^}]*)\}/g,
        (_, field: string) =>
          `${(/File\)__name$/.test(field) ? ':name' : (placeholderFor(field) ?? ':path')).replace(/_\w+$/, '')}_ascii`,
      ),
    );

function filtersIn(scripts: Script[]): PostFilter[] {
  const isOfFile = (path: unknown): boolean => hasGap(path) && !isList(String(path));
  // Gatsby itself makes a page of MDX there.
  const isByCode = ({ file }: FilteredPost): boolean => !/^src\/pages\/.*\.mdx$/.test(file);
  return [queryFilter(scripts), loopFilter(scripts, isOfFile)].map(({ script, keptBack }) => ({
    script,
    keptBack: (posts) => keptBack(posts.filter(isByCode)),
  }));
}

function usualPattern({ sample }: MarkdownFolder): string {
  const withPath = sample.filter((data) => /^(?!https?:)./.test(textAt(data, 'permalink', 'path') ?? ''));
  return withPath.length * 2 > sample.length ? '/:permalink' : '/:path/';
}

function patternFor(folder: MarkdownFolder, patterns: string[]): string {
  const fixed = (pattern: string): string => pattern.replace(/:.*/, '');
  const isFilled = (pattern: string): boolean =>
    !pattern.includes(':permalink') || usualPattern(folder) === '/:permalink';
  const usable = patterns.filter(isFilled);
  const named = usable.find((pattern) => fixed(pattern).includes(`/${folder.name.replace(/s$/, '')}`));
  const chosen = named ?? usable.find((pattern) => !holdsPages(folder) || fixed(pattern) === '/');
  return !chosen || chosen === '/:path' ? usualPattern(folder) : chosen;
}

/** The themes that bring their own folders and routes. */
function themeFolders(plugins: Plugin[]): PostsFolder[] {
  return plugins.flatMap(({ name, options }) => {
    const [start, folder] = [
      knownText(options.basePath) ?? '',
      (key: string, usual: string): string => folderNamed(knownText(options[key]) ?? usual),
    ];
    const at = (...parts: string[]): string => ['', start, ...parts].join('/').replace(/\/+/g, '/');
    if (/^gatsby-theme-blog(?:-core)?$/.test(name))
      return [{ folder: folder('contentPath', 'content/posts'), permalink: at(':path/') }];
    if (/^gatsby-theme-(?:advanced|amaranth)$/.test(name))
      return [{ folder: folder('contentDir', 'content'), permalink: at(':named_kebab') }];
    if (!/gatsby-theme-minimal-blog/.test(name)) return [];
    return [
      { folder: folder('postsPath', 'content/posts'), permalink: at(knownText(options.postsPrefix) ?? '', ':named') },
      { folder: folder('pagesPath', 'content/pages'), permalink: at(':path') },
    ];
  });
}

async function sourcedFolders(files: SiteFiles, plugins: Plugin[]): Promise<MarkdownFolder[]> {
  const sourced = plugins.flatMap(
    ({ name, options }) => (name === 'gatsby-source-filesystem' && knownText(options.path)) || [],
  );
  const folders = await Promise.all([...new Set(sourced.map(folderNamed))].map((folder) => folderAt(files, folder)));
  if (folders.some(({ size }) => size)) return folders.filter(({ size }) => size);
  return markdownFolders(
    files,
    files.list('').filter((path) => /^(?!public\/|static\/|plugins\/).*\//.test(path)),
  );
}

function feedsOf(plugins: Plugin[], siteMetadata: unknown): { paths: string[]; idStart: string | undefined } {
  const feeds = plugins
    .filter(({ name }) => /^gatsby-plugin-feed/.test(name))
    .flatMap(({ options }) => listOf(options.feeds));
  const serialize = valueAt(feeds[0], 'serialize');
  const unknown = gap('posts');
  const query = { site: { siteMetadata }, allMarkdownRemark: unknown, allMdx: unknown };
  const [entry] = isReturned(serialize) ? listOf(serialize([{ query }])) : [];
  const start = /^https?:\/\/[\w./-]+/.exec(String(valueAt(entry, 'guid') ?? valueAt(entry, 'url')))?.[0];
  const isDoubled = start?.endsWith('/') && start === valueAt(siteMetadata, 'siteUrl');
  return {
    paths: feeds.flatMap((feed) => knownText(valueAt(feed, 'output'))?.replace(/^\/?/, '/') ?? []),
    idStart: isDoubled ? `${start}/` : undefined,
  };
}

/** The lists among the pages that the code makes, with brackets for what it fills in. */
const listRoutes = (paths: string[], scripts: Script[]): Route[] =>
  paths
    .filter((path) => !hasGap(path) || isList(path))
    .flatMap((path) => {
      const filled = fillGaps(path, (code) => (/\bi\b|index|page|num/i.test(code) ? '[page]' : '[name]')) ?? '';
      const code = ['paginated', slugRuleIn(path) ? describe(path) : (scripts[0]?.text ?? '')];
      return filled ? { path: `/${filled}`.replace(/\/+/g, '/').replace(/\/$/, ''), code } : [];
    });

export async function readGatsbySite(files: SiteFiles): Promise<OldSite> {
  const main = readScript(files, 'gatsby-config');
  const settings = recordOf(resultOf(main?.exports.default));
  const plugins = pluginsIn(settings.plugins);
  const node = readScript(files, 'gatsby-node');
  const scripts = node ? withImported(files, node) : [];
  const argumentsOf = (name: RegExp): unknown[] =>
    scripts.flatMap((script) => script.calls(name)).map(([first]) => first);

  const fields = new Map<string, unknown[]>();
  for (const field of argumentsOf(/^createNodeField$/))
    append(fields, describe(valueAt(field, 'name')), valueAt(field, 'value'));
  const paths = argumentsOf(/^createPage$/)
    .map((page) => valueAt(page, 'path'))
    .filter((path) => typeof path === 'string');
  const ofThemes = themeFolders(plugins);
  const themed = ofThemes.filter(({ folder }) => holdsMarkdown(files, folder));
  // A theme's routes also show posts that lie elsewhere, as in a workspace.
  const patterns = [
    ...fileRoutes(files),
    ...patternsIn(paths, fields),
    ...ofThemes.flatMap(({ permalink }) => permalink ?? []),
  ];
  // Where a key is the whole URL, a file without it had no page.
  const needsKey =
    patterns.length > 0 && patterns.every((pattern) => /:(?:slug|permalink)/.test(pattern)) && !fields.has('slug');
  const sourced = themed.length ? [] : await sourcedFolders(files, plugins);
  const inSourced = new Set(
    sourced.flatMap(({ folder }) => files.list(folder).map((path) => posix.join(folder, path))),
  );
  const folders = needsKey ? await markdownFolders(files, [...inSourced]) : sourced;
  function hasPages(folder: MarkdownFolder): boolean {
    const hasKey = folder.sample.some((data) => textAt(data, 'slug', 'path', 'permalink'));
    const hasTitles = patterns.length > 0 && folder.sample.every((data) => data.title);
    return hasKey || (!needsKey && (folder.isDated || holdsPages(folder) || hasTitles));
  }
  const posts = [...themed, ...folders.filter(hasPages).map((folder) => entryOf(folder, patternFor(folder, patterns)))];
  // `createFilePath` leaves its `basePath` out of the URL.
  for (const inner of new Set(
    argumentsOf(/^createFilePath$/).flatMap((options) => knownText(valueAt(options, 'basePath')) ?? []),
  )) {
    const outer = posts.find(({ folder }) => files.has(`${folder}/${inner}`));
    if (outer) posts.push({ ...outer, folder: folderNamed(`${outer.folder}/${inner}`) });
  }
  if (
    !posts.some(({ folder }) => folder === 'src/pages' || folder === 'src') &&
    files.list('src/pages').some((file) => file.endsWith('.mdx'))
  ) {
    posts.push({ folder: 'src/pages', permalink: '/:file/', include: ['**/*.mdx'] });
  }

  const base = knownText(settings.pathPrefix);
  const tables = [
    settings.siteMetadata,
    ...plugins.filter(({ name }) => name.includes('theme')).map(({ options }) => options),
  ];
  const todo = leftOutToDo(folders.filter((folder) => !hasPages(folder)));
  const feeds = feedsOf(plugins, settings.siteMetadata);
  const pages = files
    .list('src/pages')
    .filter((file) => /\.[jt]sx?$/.test(file))
    .map((file) => `/${withoutIndex(withoutEnding(file))}`);
  const code = scripts.map(({ text }) => text).join('\n');
  const terms = Array.from(
    code.matchAll(/["'`]\/(tags?|categor(?:y|ies))(?:\/?["'`]|\/\$)/g),
    ([, name]) => `/${name}/[name]`,
  );
  const routes = [
    ...terms.map((path) => ({ path, code: [code] })),
    ...listRoutes(paths, scripts),
    ...usualRoutes(...feeds.paths, ...pages, ...(themed.length ? ['/blog'] : [])),
  ];
  const dated = folders.filter(({ isDated }) => isDated).map((folder) => patternFor(folder, patterns));
  const markdownIsMdx =
    plugins.some(({ name, options }) => name === 'gatsby-plugin-mdx' && listOf(options.extensions).includes('.md')) ||
    undefined;
  const redirects = argumentsOf(/^createRedirect$/).map((one): [unknown, unknown] => [
    valueAt(one, 'fromPath'),
    valueAt(one, 'toPath'),
  ]);
  return {
    configFiles: pathsOf([main, node]),
    base,
    guessesUrls: true,
    filters: themed.length || fileRoutes(files).length ? [] : filtersIn(scripts),
    todo,
    config: {
      ...detailsIn(
        tables.map((table) => recordOf(knownData(table))),
        base,
      ),
      posts,
      formats: markdownIsMdx ? ['mdx'] : formatsIn(files, posts),
      taxonomies: ['categories'],
      public: [{ from: 'static' }],
      markdown: markdownIn(main?.text ?? ''),
      redirects: redirectsFrom(redirects, todo),
      fromSettings: { ...listsAmong(routes, dated, '/'), feedIdStart: feeds.idStart, markdownIsMdx },
    },
  };
}
