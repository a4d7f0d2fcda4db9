/** Reads an Eleventy site: https://www.11ty.dev/docs/config/ */
import { posix } from 'node:path';
import { matchesAny } from '../../../base/globs.ts';
import { isRecord } from '../../../base/text.ts';
import type { PublicPath } from '../../../config/types.ts';
import { isMediaName, withoutEnding } from '../../file-names.ts';
import { frontMatterIn } from '../other-pages.ts';
import { readScript, withImported, type Script } from '../script/read-script.ts';
import { describe, gap, isGap, knownData, knownText, knownTexts, valueAt } from '../script/unknown.ts';
import { isReturned, resultOf } from '../script/values.ts';
import type { Data, OldSite, SiteFiles } from '../types.ts';
import { isNumericDate } from '../urls/date-format.ts';
import { slugRuleIn } from '../urls/slugs.ts';
import { at, merged, tableOf, textAt } from '../values.ts';
import { detailsIn, markdownIn, pathsOf, tablesIn } from './code-settings.ts';
import { fewestPaths, folderNamed, unless } from './file-lists.ts';
import { ABOUT_THE_CODE } from './markdown-folders.ts';
import { preprocessorFilter } from './post-filters.ts';
import { mediaFolderIn } from './media-folder.ts';
import { listsAmong, type Route } from './routes.ts';

type Calls = (name: RegExp) => unknown[][];

const TEMPLATE = /\.(?:njk|liquid|html|webc|hbs|pug|ejs|vto|11ty\.[cm]?js)$/;
const USUAL_TAGS = routeOf('', { permalink: '/tags/{{ tag | slugify }}/' });
const GLOB = /[*{[!]/;

/** With no config, the folder that holds the includes, or all the Markdown. */
function likelyInput(files: SiteFiles): string {
  const folders = ['src', 'content', 'site', 'source'].filter((folder) => files.has(folder));
  const outside = files
    .list('')
    .some(
      (path) =>
        path.endsWith('.md') && !ABOUT_THE_CODE.test(path) && !folders.some((folder) => path.startsWith(`${folder}/`)),
    );
  return (
    folders.find((folder) => files.has(`${folder}/_includes`) || files.has(`${folder}/_data`)) ??
    (outside ? '' : (folders[0] ?? ''))
  );
}

/** A path inside the input folder keeps its place in it. A glob with a target puts all its files straight there. */
function copied(files: SiteFiles, written: string, target: string | undefined, input: string): PublicPath[] {
  const path = folderNamed(written);
  const inOutput = (from: string): string =>
    input && `${from}/`.startsWith(`${input}/`) ? from.slice(input.length + 1) : from;
  if (/^(?:node_modules|\.\.)\//.test(path)) return [];
  if (!GLOB.test(path)) {
    const to = target === undefined ? inOutput(path) : folderNamed(target);
    const isIntoFolder = !files.names(path).length && target !== undefined && (target.endsWith('/') || !to);
    return [{ from: path, to: isIntoFolder ? posix.join(to, posix.basename(path)) : to }];
  }
  const names = path.split('/');
  const from =
    names
      .slice(
        0,
        names.findIndex((name) => GLOB.test(name)),
      )
      .join('/') || (path.startsWith('**') ? input : '');
  const include = [path.startsWith(`${from}/`) ? path.slice(from.length + 1) : path];
  if (target === undefined) return [{ from, to: inOutput(from), include }];
  const folders = new Set(
    files
      .list(from)
      .filter((file) => matchesAny(include, file))
      .map((file) => posix.join(from, posix.dirname(file))),
  );
  return [...folders].map((folder) => ({
    from: folder,
    to: folderNamed(target),
    include: [names.at(-1)?.replace('**', '*') ?? '*'],
  }));
}

function publicOf(files: SiteFiles, calls: Calls, input: string, formats: string[]): PublicPath[] {
  const pairs = calls(/^addPassthroughCopy$/).flatMap(([given]): [string, unknown][] =>
    isRecord(given) ? Object.entries(given) : knownTexts(given).map((path) => [path, undefined]),
  );
  const endings = formats.filter(
    (name) => !TEMPLATE.test(`.${name}`) && !/^(?:md|mdx|markdown|scss|sass|ts|jsx|tsx|mustache|haml)$/.test(name),
  );
  return [
    ...pairs.flatMap(([from, to]) => copied(files, from, typeof to === 'string' ? to : undefined, input)),
    ...(endings.length ? [{ from: input, include: endings.map((ending) => `**/*.${ending}`) }] : []),
  ];
}

/** With no config to say so: `public/`, and the pictures in the input folder. */
function likelyPublic(files: SiteFiles, input: string): PublicPath[] {
  const all = files.list(input).filter((path) => !/^(?:public|_site|dist)\/|(?:^|\/)_/.test(path));
  const places = all
    .filter(isMediaName)
    .flatMap((path) => /^(?:.*?\/)??(?:img|images?|assets|media|static|uploads|files)\//.exec(path)?.[0] ?? []);
  const endings = [...new Set(all.filter(isMediaName).map((path) => posix.extname(path).slice(1)))];
  const include = [...new Set(places)].map(
    (folder) => `${folder}**/*.${endings.length > 1 ? `{${endings.join()}}` : endings[0]}`,
  );
  return [{ from: 'public' }, ...(include.length ? [{ from: input, include }] : [])];
}

/** The site's own filters that a permalink may use: each with its date format, or its slug rule. */
function filtersOf(calls: Calls): Data {
  const entries = calls(/^add(?:Nunjucks|Liquid)?Filter$/).flatMap(([name, filter]) => {
    const result = isReturned(filter) && filter([gap('value')]);
    const code = isGap(result) ? describe(result) : '';
    const format =
      /format\(([^()]+)\)$/i.exec(code)?.[1] ?? (/get(?:UTC)?FullYear\(\)$/.test(code) ? 'yyyy' : undefined);
    const meaning = format ? isNumericDate(format) && format : /^slug/.test(describe(name)) && slugRuleIn(code);
    return meaning && knownText(name) ? [[name, meaning]] : [];
  });
  return Object.fromEntries(entries);
}

/** A template's address, with brackets for what its pagination fills in. */
function routeOf(path: string, data: Data): Route {
  const written = textAt(data, 'permalink') ?? withoutEnding(path).replace(/(?:^|\/)index$/, '');
  const isPaged =
    at(data, 'pagination') &&
    !at(data, 'pagination.alias')
      ?.toString()
      .match(/tag|categor/i) &&
    Number(at(data, 'pagination.size')) > 1;
  const filled = written
    .replace(/\{%.*?%\}/g, '')
    .replace(/\{\{(.*?)\}\}/g, (_, code: string) => (/pageNumber/.test(code) ? '[page]' : '[name]'));
  const whole = `/${filled}${isPaged && !filled.includes('[') ? '/[...page]' : ''}`
    .replace(/\/+/g, '/')
    .replace(/\/(?:index\.html)?$/, '');
  return {
    path: whole,
    code: [
      'paginated',
      /\|\s*slugify/.test(written) ? '@sindresorhus/slugify' : /\|\s*slug/.test(written) ? 'slugify' : '',
    ],
  };
}

function ignoredIn(files: SiteFiles, calls: Calls, input: string): string[] {
  const linesOf = (file: string): string[] =>
    (files.text(file) ?? '')
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => /^[^#!]/.test(line))
      .map((line) => posix.join(posix.dirname(file), line));
  const usesGit = !calls(/^setUseGitIgnore$/).some(([value]) => value === false);
  const all = [
    ...linesOf('.eleventyignore'),
    ...linesOf(`${input}/.eleventyignore`),
    ...(usesGit ? linesOf('.gitignore') : []),
  ];
  return [...all, ...calls(/^ignores\.add$/).flatMap(([glob]) => knownTexts(glob))].map(folderNamed);
}

export async function readEleventySite(files: SiteFiles): Promise<OldSite> {
  // Other scripts build for other places, such as a preview under a base path.
  const commands = Object.entries(tableOf(at(files.data('package.json'), 'scripts')))
    .flatMap(([name, line]) =>
      /^(?:(?:build|prod|production|eleventy|11ty)(?:[:-]|$))+$/.test(name) ? String(line) : [],
    )
    .join('\n');
  const flag = (name: string): string | undefined =>
    new RegExp(`eleventy[^&|;\\n]* --${name}[= ]["']?([^\\s"']+)`).exec(commands)?.[1];
  const main = readScript(files, ...knownTexts(flag('config')).map(folderNamed), '.eleventy', 'eleventy.config');
  const scripts: Script[] = main ? withImported(files, main) : [];
  const calls: Calls = (name) => scripts.flatMap((script) => script.calls(name));
  const settings = merged(knownData(resultOf(main?.exports.default)), knownData(main?.exports.config));
  const dir = (name: string): string | undefined =>
    knownText(calls(new RegExp(`^set${name}Directory$`, 'i'))[0]?.[0]) ?? textAt(settings, `dir.${name}`);

  const input = folderNamed(flag('input') ?? dir('input') ?? (main ? '' : likelyInput(files)));
  const [includes, data] = [dir('includes') ?? '_includes', dir('data') ?? '_data'];
  const dataFolder = posix.join(input, data);
  const formats = [settings.templateFormats, ...calls(/^(?:set|add)TemplateFormats$/).flat()]
    .flatMap(knownTexts)
    .flatMap((names) => names.split(/,\s*/));
  const published = main ? publicOf(files, calls, input, formats) : likelyPublic(files, input);
  const ignored = [
    ...[includes, data, dir('layouts') ?? includes]
      .map((folder) => posix.join(input, folder))
      .filter((folder) => folder !== (input || '.')),
    folderNamed(flag('output') ?? dir('output') ?? '_site'),
    ...ignoredIn(files, calls, input),
  ];
  const all = files.list(input);
  const [taken, markdown] = [
    all.filter((path) => !matchesAny(ignored, posix.join(input, path))),
    all.filter((path) => path.endsWith('.md')),
  ];
  const isTaken = new Set(taken);
  const isPost = (path: string): boolean =>
    isTaken.has(path) &&
    !(ABOUT_THE_CODE.test(path) && !(main && path.includes('/'))) &&
    !/(?:^|\/)_drafts\//.test(path);

  const templates = await Promise.all(
    taken
      .filter((path) => TEMPLATE.test(path))
      .map(async (path) => [path, await frontMatterIn(files.text(posix.join(input, path)))] as const),
  );
  const inHtml = templates.flatMap(([path, keys]) =>
    path.endsWith('.html') &&
    keys.title &&
    !keys.pagination &&
    !/collections\.|^index\./.test(path + files.text(posix.join(input, path)))
      ? path
      : [],
  );
  const withText = templates.flatMap(([path, keys]) =>
    keys.title &&
    !keys.pagination &&
    !path.endsWith('.html') &&
    !/^(?:index|404|tags?|blog|archive|feed|sitemap|search)\b/.test(posix.basename(path))
      ? path
      : [],
  );
  const feeds = calls(/^addPlugin$/).flatMap(([, options]) =>
    valueAt(options, 'collection') ? knownTexts(valueAt(options, 'outputPath')) : [],
  );
  const routes = [
    ...templates.map(([path, keys]) => routeOf(path, keys)),
    ...feeds.map((path) => ({ path: posix.join('/', path), code: [] })),
  ];

  const dataFiles = files.names(dataFolder);
  const details = dataFiles
    .filter((name) => /^(?:meta|metadata|site|siteconfig|config|global|settings|author|navigation)\./i.test(name))
    .map((name) => readScript(files, `${dataFolder}/${name}`));
  const tables = tablesIn(
    details.map(
      (script) => script && { ...script, exports: { ...script.exports, default: resultOf(script.exports.default) } },
    ),
  );
  const base = flag('pathprefix') ?? textAt(settings, 'pathPrefix');
  const code = scripts.map(({ text }) => text).join('\n');
  const globalPermalink = calls(/^addGlobalData$/).find(([name]) => name === 'permalink')?.[1];
  const underscored = [...new Set(markdown.filter(isPost).flatMap((path) => /^(?:.*\/)?_[^/]*/.exec(path)?.[0] ?? []))];
  const engine = (format: string): string | undefined => {
    const named = String(settings[`${format}TemplateEngine`] ?? 'liquid');
    return /liquid|njk/.test(named) ? undefined : named;
  };
  const hasCode = taken.some(
    (path) => /\.11tydata\.[cm]?js$/.test(path) && /permalink/.test(files.text(posix.join(input, path)) ?? ''),
  );
  return {
    configFiles: pathsOf([main, ...details]),
    base,
    guessesUrls:
      !main || hasCode || scripts.some(({ imports }) => imports.some((name) => /^(?!@11ty|\.).*eleventy/.test(name))),
    filters: main ? [preprocessorFilter(main.path, calls(/^addPreprocessor$/))] : [],
    todo: withText.length
      ? [`These pages are templates and not Markdown, so they are left out: ${withText.slice(0, 8).join(', ')}.`]
      : [],
    config: {
      ...detailsIn(tables, base),
      posts: [
        {
          folder: input,
          include:
            underscored.length || inHtml.length
              ? ['**/*.md', ...underscored.map((path) => (path.endsWith('.md') ? path : `${path}/**/*.md`)), ...inHtml]
              : undefined,
          exclude: fewestPaths(
            markdown.filter((path) => !isPost(path) && !/(?:^|\/)_drafts\//.test(path)),
            [...markdown.filter(isPost), ...inHtml],
          ),
        },
      ],
      formats: inHtml.length ? ['html'] : [],
      taxonomies: ['categories'],
      public: published,
      markdown: {
        ...markdownIn(code),
        headingIds: /markdown-it-anchor/.test(code) && !/slugify/.test(code) ? 'markdown-it-anchor' : undefined,
      },
      fromSettings: {
        input,
        data: unless('_data', data),
        includes: unless('_includes', includes),
        markdownTemplateEngine: engine('markdown'),
        htmlTemplateEngine: engine('html'),
        layouts: dir('layouts'),
        globalData: dataFiles.filter((name) => /^(?:permalink|eleventyComputed|layout)\./.test(name)),
        permalink: knownText(resultOf(resultOf(globalPermalink))),
        filters: filtersOf(calls),
        mediaFolder: mediaFolderIn(files, [{ folder: input }]),
        ...listsAmong(routes.some(({ path }) => /\/tags?\/\[/.test(path)) ? routes : [...routes, USUAL_TAGS], [], '/'),
      },
    },
  };
}
