/** Reads Docusaurus's config: https://docusaurus.io/docs/api/docusaurus-config */
import { posix } from 'node:path';
import { languageTag } from '../../../config/language-tags.ts';
import type { MenuItem, PostsFolder } from '../../../config/types.ts';
import { readScript } from '../script/read-script.ts';
import { describe, knownData, knownTexts, listOf, recordOf, valueAt } from '../script/unknown.ts';
import { resultOf } from '../script/values.ts';
import type { Data, OldSite, SiteFiles } from '../types.ts';
import { at, itemsOf, textAt, textsOf } from '../values.ts';
import { markdownIn, pathsOf, redirectsFrom } from './code-settings.ts';
import { folderNamed, picked } from './file-lists.ts';
import { isPostFile, leftOutToDo } from './markdown-folders.ts';
import { addressOf, giscusIn, menuItems, plainAt, profileLinks } from './theme-settings.ts';

const KINDS = { blog: ['blog', 'blog'], docs: ['docs', 'docs'], pages: ['src/pages', ''] } as const;
type Kind = keyof typeof KINDS;
type Folder = PostsFolder & { kind: Kind; locale?: string };

/** What all of a site's content plugins share. `inSite` makes a path of its config one from the root. */
interface Site {
  files: SiteFiles;
  inSite(path: string): string;
  locales: string[];
  ending: string;
}

const named = (list: unknown): [name: string, options: Data][] =>
  listOf(list).map((one) => [describe([one].flat()[0]), recordOf([one].flat()[1])]);

/** The options of each use of a content plugin. A site's own plugin that wraps one is named after it. */
function instancesOf(kind: Kind, settings: Data): Data[] {
  const preset = named(settings.presets).find(([name]) => name.includes('classic'));
  const inPreset = preset ? preset[1][kind] : settings.presets || settings.plugins ? false : {};
  const plugins = named(settings.plugins).filter(([name]) =>
    new RegExp(`content-${kind}|^\\..*\\b${kind}\\b`).test(name),
  );
  return [...(inPreset === false ? [] : [recordOf(inPreset)]), ...plugins.map(([, options]) => options)].map((one) =>
    recordOf(knownData(one)),
  );
}

/** Each version of the docs: its folder, its name under `i18n/`, and its part of the URL. */
function versionsOf(
  { files, inSite }: Site,
  options: Data,
  folder: string,
): [folder: string, name: string, path: string][] {
  const id = textAt(options, 'id');
  const start = id && id !== 'default' ? `${id}_` : '';
  const all = [
    ...(options.includeCurrentVersion === false ? [] : ['current']),
    ...(options.disableVersioning ? [] : textsOf(files.data(inSite(`${start}versions.json`)))),
  ];
  const names = all.filter(
    (name) => !options.onlyIncludeVersions || textsOf(options.onlyIncludeVersions).includes(name),
  );
  const last = textAt(options, 'lastVersion') ?? names.find((name) => name !== 'current') ?? 'current';
  return names.map((name) => {
    const own = recordOf(recordOf(options.versions)[name]).path;
    const path = typeof own === 'string' ? own : name === last ? '' : name === 'current' ? 'next' : name;
    if (name === 'current') return [folder, name, path];
    const kept = inSite(`${start}versioned_docs/version-${name}`);
    // Docusaurus needs the folder, so a script makes it: of the current docs, where those are not shown themselves.
    const isCopied = name === last && !names.includes('current') && !files.has(kept);
    return [isCopied ? folder : kept, `version-${name}`, path];
  });
}

function foldersOf(site: Site, kind: Kind, options: Data): Folder[] {
  const [usualFolder, usualPath] = KINDS[kind];
  const folder = site.inSite(textAt(options, 'path') ?? usualFolder);
  const start = typeof options.routeBasePath === 'string' ? options.routeBasePath : usualPath;
  const id = textAt(options, 'id');
  const plugin = `docusaurus-plugin-content-${kind}${id && id !== 'default' ? `-${id}` : ''}`;
  const include = textsOf(options.include);
  const versions = kind === 'docs' ? versionsOf(site, options, folder) : [[folder, '', '']];
  return versions.flatMap(([original = '', name = '', path = '']) =>
    [undefined, ...site.locales].map((locale) => ({
      ...{ kind, locale, folder: locale ? site.inSite(posix.join('i18n', locale, plugin, name)) : original },
      permalink: posix.join('/', start, path, `:path${site.ending}`),
      ...{ include: include.length ? include : undefined, exclude: textsOf(options.exclude) },
    })),
  );
}

const linksIn = (items: unknown): Data[] =>
  itemsOf(items).flatMap((item) => [
    { label: at(item, 'label'), url: at(item, 'to') ?? at(item, 'href') },
    ...linksIn(at(item, 'items')),
  ]);

const menuOf = (items: unknown): MenuItem[] => menuItems(linksIn(items));

export function readDocusaurusSite(files: SiteFiles, siteFolder?: string): OldSite {
  const inSite = (path: string): string => folderNamed(posix.join(siteFolder ?? '', path));
  const main = readScript(files, inSite('docusaurus.config'), 'siteConfig');
  const given = recordOf(resultOf(main?.exports.default));
  const settings = recordOf(knownData(given));
  const defaultLocale = textAt(settings, 'i18n.defaultLocale') ?? 'en';
  const listed = main
    ? textsOf(at(settings, 'i18n.locales'))
    : files.names('i18n').map((name) => name.replace(/\/$/, ''));
  const locales = listed.filter((locale) => locale !== defaultLocale && languageTag(locale));
  const ending = settings.trailingSlash === true ? '/' : '';

  const all = (Object.keys(KINDS) as Kind[]).flatMap((kind) =>
    instancesOf(kind, given).flatMap((options) => foldersOf({ files, inSite, locales, ending }, kind, options)),
  );
  const isOutside = ({ folder }: Folder): boolean => folder.startsWith('..');
  const folders = all.filter((one) => !isOutside(one) && files.list(one.folder).some(isPostFile));
  const ofKind = (kind: Kind): string[] =>
    folders.flatMap((one) => (one.kind === kind && !one.locale ? one.folder : []));
  const todo = all
    .filter(isOutside)
    .map(
      ({ folder }) =>
        `${folder} lies outside the site, so it is left out. To keep it, delete the new config and migrate the folder above.`,
    );
  const isBuilt = (name: string): boolean => folders.some(({ folder }) => folder === name);
  todo.push(
    ...leftOutToDo(
      ['blog', 'docs']
        .map(inSite)
        .filter((name) => !isBuilt(name) && files.list(name).some(isPostFile))
        .map((folder) => ({ folder })),
    ),
  );
  const redirects = named(given.plugins)
    .flatMap(([name, options]) => (name.includes('client-redirects') ? listOf(options.redirects) : []))
    .flatMap((one) => knownTexts(valueAt(one, 'from')).map((from): [string, unknown] => [from, valueAt(one, 'to')]));
  const base = textAt(settings, 'baseUrl');
  const theme = settings.themeConfig;
  const languages = [defaultLocale, ...locales.filter((locale) => folders.some((one) => one.locale === locale))];
  return {
    configFiles: pathsOf([main]),
    base,
    guessesUrls: !main,
    todo,
    config: {
      title: plainAt(settings, 'title'),
      description: plainAt(settings, 'tagline'),
      copyright: plainAt(theme, 'footer.copyright'),
      url: addressOf(textAt(settings, 'url'), base),
      ...(main || locales.length
        ? {
            defaultLanguage: languageTag(defaultLocale) ?? 'en',
            languages: Object.fromEntries(languages.map((code) => [languageTag(code) ?? 'en', {}])),
          }
        : {}),
      fallback: languages.length > 1,
      menu: menuOf(at(theme, 'navbar.items')),
      links: profileLinks(Object.fromEntries(menuOf(at(theme, 'footer.links')).map(({ title, url }) => [title, url]))),
      comments: giscusIn(settings),
      posts: folders.map(({ folder, permalink, include, exclude }) => ({ folder, permalink, include, exclude })),
      formats: ['mdx'],
      public: textsOf(settings.staticDirectories ?? 'static').map((from) => ({ from: inSite(from) })),
      markdown: { ...markdownIn(main?.text ?? ''), emoji: at(settings, 'markdown.emoji') !== false },
      redirects: redirectsFrom(redirects, todo),
      fromSettings: {
        siteFolder,
        docs: ofKind('docs'),
        pages: ofKind('pages'),
        locales,
        ...picked(instancesOf('blog', given)[0], 'postsPerPage', 'tagsBasePath', 'pageBasePath', 'archiveBasePath'),
        markdownIsMdx: (textAt(settings, 'markdown.format') ?? 'mdx') === 'mdx' || undefined,
      },
    },
  };
}
