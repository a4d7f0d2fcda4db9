/** What a Hugo site's config means for ours. */
import { isRecord } from '../../../base/text.ts';
import type { HeadingIdRule } from '../../../config/heading-id-rules.ts';
import { languageTag } from '../../../config/language-tags.ts';
import type { LanguageConfig, MenuItem, PostsFolder, PublicPath } from '../../../config/types.ts';
import { findBlock } from '../../read/front-matter/block.ts';
import { isMarkdownName } from '../../file-names.ts';
import type { Data, NewConfig, OldSite, SiteFiles } from '../types.ts';
import { at, isOff, isOn, itemsOf, merged, tableOf, textAt, textsOf } from '../values.ts';
import { draftSections, liesIn, looseFiles, pagesIn, treeSettings, type TreePage } from './content-tree.ts';
import { fewestPaths, folderNamed, picked, unless } from './file-lists.ts';
import { readHugoConfig } from './hugo-config.ts';
import {
  addressOf,
  giscusIn,
  hasMath,
  draftsToDo,
  languageNamed,
  menuItems,
  plainAt,
  profileLinks,
  servicesToDo,
} from './theme-settings.ts';

const DESCRIPTIONS = [
  'params.description',
  'description',
  'params.subtitle',
  'params.sidebar.subtitle',
  'params.tagline',
];
const AUTHORS = ['params.author.name', 'params.author', 'author.name', 'author', 'params.name'];

function menuIn(settings: unknown): MenuItem[] {
  const menus = merged(at(settings, 'menu'), at(settings, 'menus'));
  return menuItems(at(menus, 'main') ?? at(menus, 'header') ?? at(menus, 'nav') ?? at(menus, 'primary'));
}

/** The site's languages by their keys, the default one first, and the keys of those that are turned off. */
function languagesIn(config: Data): { shown: [code: string, settings: Data][]; disabled: string[] } {
  const weight = ([, settings]: [string, unknown]): number => Number(at(settings, 'weight')) || Infinity;
  const all = Object.entries(tableOf(at(config, 'languages')))
    .filter(([code]) => languageTag(code))
    .sort((one, other) => weight(one) - weight(other) || 0)
    .map(([code, settings]): [string, Data] => [code.toLowerCase(), tableOf(settings)]);
  const off = textsOf(at(config, 'disableLanguages')).map((code) => code.toLowerCase());
  const disabled = all
    .filter(([code, settings]) => off.includes(code) || isOn(at(settings, 'disabled')))
    .map(([code]) => code);
  const shown = all.filter(([code]) => !disabled.includes(code));
  const named = textAt(config, 'defaultContentLanguage')?.toLowerCase();
  const main = shown.find(([code]) => code === (named ?? 'en')) ?? shown[0];
  if (main) return { shown: [main, ...shown.filter((one) => one !== main)], disabled };
  // New sites are made with `en-us`, which says no more than `en`.
  const locale = languageNamed(textAt(config, 'locale', 'languageCode'))?.replace(/^en-us$/, 'en');
  return { shown: [[languageTag(named ?? '') ?? locale ?? 'en', {}]], disabled };
}

const mountsOf = (config: Data, target: string): { from: string; to: string; lang?: string }[] =>
  itemsOf(at(config, 'module.mounts')).flatMap((mount) => {
    const [top, ...below] = folderNamed(textAt(mount, 'target')).split('/');
    const lang = textAt(mount, 'lang') ?? textsOf(at(mount, 'sites.matrix.languages'))[0];
    return top === target
      ? { from: folderNamed(textAt(mount, 'source')), to: below.join('/'), lang: lang?.toLowerCase() }
      : [];
  });

/** The content folders, each with the language of its unmarked files. A mount may put one below the top. */
function contentFolders(config: Data, languages: [string, Data][]): ReturnType<typeof mountsOf> {
  const mounts = mountsOf(config, 'content');
  if (mounts.length) return mounts;
  const usual = textAt(config, 'contentDir') ?? 'content';
  const folders = languages.map(([lang, settings]) => ({
    from: folderNamed(textAt(settings, 'contentDir') ?? usual),
    to: '',
    lang,
  }));
  return folders.filter(({ from }, place) => folders.findIndex((other) => other.from === from) === place);
}

/** `ignoreFiles` holds regular expressions, which are tried on whole paths. */
function ignoredBy(config: Data): (path: string) => boolean {
  const expressions = textsOf(at(config, 'ignoreFiles')).flatMap((text) => {
    try {
      return new RegExp(text.replace(/^\(\?i\)/, ''), text.startsWith('(?i)') ? 'i' : '');
    } catch {
      return [];
    }
  });
  return (path) => expressions.some((expression) => expression.test(`/${path}`));
}

/** By kind of page and then by section, whichever way the config writes them. */
function permalinksIn(settings: unknown): Data {
  const written = at(settings, 'permalinks');
  if (Array.isArray(written)) {
    const rules = written.map((rule) => {
      const section = /^[{/]*([^/*{},]*)/.exec(textAt(rule, 'target.path') ?? '')?.[1] || '*';
      return { [textAt(rule, 'target.kind') ?? 'page']: { [section]: at(rule, 'pattern') } };
    });
    return merged(...rules.reverse());
  }
  const entries = Object.entries(tableOf(written)).filter(([name]) => name !== '_merge');
  const flat = Object.fromEntries(entries.filter(([, value]) => !isRecord(value)));
  const isTaxonomy = (name: string): boolean => taxonomiesIn(settings).includes(name);
  const part = (ofTerms: boolean): Data =>
    Object.fromEntries(Object.entries(flat).filter(([name]) => isTaxonomy(name) === ofTerms));
  return merged(
    { page: part(false), term: part(true) },
    Object.fromEntries(entries.filter(([, value]) => isRecord(value))),
  );
}

const taxonomiesIn = (config: unknown): string[] =>
  textsOf(
    Object.entries(tableOf(at(config, 'taxonomies') ?? { tag: 'tags', category: 'categories' })).flatMap(
      ([key, name]) => (key === '_merge' ? [] : name),
    ),
  );

const HEADING_IDS: Record<string, HeadingIdRule> = { 'github-ascii': 'goldmark-ascii', blackfriday: 'blackfriday' };

function markdownIn(config: Data, minor: number): NewConfig['markdown'] {
  const goldmark = at(config, 'markup.goldmark');
  const typographer = at(goldmark, 'extensions.typographer');
  const isOld = minor < 60 || textAt(config, 'markup.defaultMarkdownHandler') === 'blackfriday';
  return {
    typography: !isOff(typographer) && !isOn(at(typographer, 'disable')),
    definitionLists: !isOff(at(goldmark, 'extensions.definitionList')),
    breaks: isOn(at(goldmark, 'renderer.hardWraps')),
    emoji: isOn(at(config, 'enableEmoji')),
    math: isOn(at(goldmark, 'extensions.passthrough.enable')) || hasMath(at(config, 'params')),
    headingIds:
      HEADING_IDS[isOld ? 'blackfriday' : (textAt(goldmark, 'parser.autoIDType', 'parser.autoHeadingIDType') ?? '')] ??
      // Until then a link's address, and other marks, went into the id.
      (minor < 144 ? 'goldmark-source' : undefined),
  };
}

export async function readHugoSite(files: SiteFiles): Promise<OldSite> {
  const { config, own, configFiles, themes, themeFolders } = readHugoConfig(files);
  const { shown, disabled } = languagesIn(config);
  const [defaultLanguage = 'en', mainSettings] = shown[0] ?? [];
  const main = merged(config, mainSettings);
  const ownMain = merged(own, at(own, `languages.${defaultLanguage}`));
  const isIgnored = ignoredBy(config);
  const folders = contentFolders(config, shown).filter(
    ({ from, lang = '' }) => files.has(from) && !disabled.includes(lang),
  );
  const offFolders = disabled.flatMap((code) => textAt(config, `languages.${code}.contentDir`) ?? []).map(folderNamed);

  const pages: TreePage[] = [];
  const posts: PostsFolder[] = [];
  const loose: PublicPath[] = [];
  let hasHtml = false;
  for (const { from, to, lang = defaultLanguage } of folders) {
    const all = files.list(from);
    const html = new Set(all.filter((path) => /\.html?$/.test(path) && findBlock(files.text(`${from}/${path}`) ?? '')));
    const [ignored, kept] = [true, false].map((is) => all.filter((path) => isIgnored(`${from}/${path}`) === is));
    const inner = [...folders.map((other) => other.from), ...offFolders].filter((other) =>
      other.startsWith(`${from}/`),
    );
    const exclude = [...fewestPaths(ignored ?? [], kept ?? []), ...disabled.map((code) => `**/*.${code}.*`)];
    const endings = [...new Set(all.filter(isMarkdownName).map((path) => path.slice(path.lastIndexOf('.'))))];
    const hasUnderscores = all.some((path) => isMarkdownName(path) && /(?:^|\/)_(?!index\.)/.test(path));
    hasHtml ||= html.size > 0;
    posts.push({
      folder: from,
      include: [...endings.map((ending) => `**/*${ending}`), hasUnderscores ? '**/_*' : '**/_index.*', ...html],
      exclude: [...exclude, ...inner.map((other) => other.slice(from.length + 1))],
      defaults: lang === defaultLanguage ? undefined : { lang },
    });
    pages.push(...(await pagesIn(files, from)));
    const drafts = draftSections(pages);
    const prefix = [lang === defaultLanguage && !isOn(at(config, 'defaultContentLanguageInSubdir')) ? '' : lang, to]
      .filter(Boolean)
      .join('/');
    loose.push(
      ...looseFiles(
        files,
        from,
        (path) => isMarkdownName(path) || html.has(path),
        (path) => !liesIn(drafts, path),
        prefix,
      ).map((one) => ({
        ...one,
        exclude: posts.at(-1)?.exclude,
      })),
    );
  }

  const taxonomies = taxonomiesIn(config);
  const tree = treeSettings(pages, taxonomies);
  const staticKeys = Object.keys(config).filter((key) => /^staticDir\d*$/i.test(key));
  const staticFolders = (
    staticKeys.length ? staticKeys.flatMap((key) => textsOf(config[key])).reverse() : ['static']
  ).map((from) => ({ from: folderNamed(from) }));
  const staticMounts = mountsOf(config, 'static').map(({ from, to }) => ({ from, to }));
  const languages = shown.map(([code, settings], place): [string, LanguageConfig] => [
    code,
    place
      ? {
          title: unless(at(main, 'title'), plainAt(settings, 'title')),
          description: plainAt(settings, ...DESCRIPTIONS),
          menu: menuIn(settings),
        }
      : {},
  ]);
  const [minor, drafts] = [minorVersionIn(files), draftSections(pages)];
  const hosts = shown.filter(([, settings]) => at(settings, 'baseURL')).slice(1);
  return {
    configFiles,
    theme: themes[0]
      ?.replace(/\/v\d+$/, '')
      .split('/')
      .at(-1),
    todo: [
      ...(minor ? [] : drafts).map(
        (folder) =>
          `The section ${folder} is a draft, so its pages are held back. Newer versions of Hugo publish them; to do so too, set version: "0.123" in fromSettings.`,
      ),
      ...hosts.map(
        ([code, settings]) =>
          `The language "${code}" had its own host, ${textAt(settings, 'baseURL')}. It is now under /${code}/: redirect that host there.`,
      ),
      ...draftsToDo(config, 'buildDrafts'),
      ...servicesToDo(own),
    ],
    config: {
      title: plainAt(main, 'title', 'params.title'),
      description: plainAt(ownMain, ...DESCRIPTIONS),
      author: plainAt(ownMain, ...AUTHORS) ?? textsOf(at(ownMain, 'params.author'))[0],
      copyright: plainAt(ownMain, 'copyright', 'params.copyright'),
      url: addressOf(textAt(main, 'baseURL')),
      timeZone: textAt(main, 'timeZone'),
      defaultLanguage,
      languages: Object.fromEntries(languages),
      menu: menuIn(main),
      links: profileLinks(at(ownMain, 'params'), picked(ownMain, 'menu', 'menus', 'author', 'social')),
      comments: giscusIn(at(ownMain, 'params')),
      taxonomies: tree.taxonomies,
      posts,
      public: [
        ...(staticMounts.length ? staticMounts : staticFolders),
        ...loose,
        ...themeFolders.map((folder) => ({ from: `${folder}/static` })),
      ],
      formats: hasHtml ? ['html'] : [],
      markdown: markdownIn(config, minor),
      fromSettings: {
        permalinks: permalinksIn(config),
        languages: Object.fromEntries(shown.map(([code, settings]) => [code, { permalinks: permalinksIn(settings) }])),
        ...Object.fromEntries(SWITCHES.map((name) => [name, unless(false, at(config, name))])),
        frontmatter: picked(at(config, 'frontmatter'), 'date', 'publishDate', 'expiryDate'),
        cascade: at(config, 'cascade'),
        taxonomies: unless('categories,tags', taxonomies.sort()),
        pagination: {
          pagerSize: unless(10, at(config, 'pagination.pagerSize') ?? at(config, 'paginate')),
          path: unless('page', textAt(config, 'pagination.path', 'paginatePath')),
        },
        feeds: unless('index.xml', feedsIn(config)),
        mounts: Object.fromEntries(folders.map(({ from, to }) => [from, to])),
        contentDirs: unless(
          false,
          posts.some(({ defaults }) => defaults),
        ),
        mainSections: tree.mainSections,
        version: minor < 123 || (minor && drafts.length) ? `0.${minor}` : undefined,
      },
    },
  };
}

const SWITCHES = [
  'uglyURLs',
  'disablePathToLower',
  'removePathAccents',
  'defaultContentLanguageInSubdir',
  'buildFuture',
  'buildExpired',
];

/** The version that a host's or a workflow's settings name, as 123 for 0.123. NaN if none does. */
function minorVersionIn(files: SiteFiles): number {
  const workflows = files.names('.github/workflows').map((name) => `.github/workflows/${name}`);
  const texts = ['netlify.toml', 'vercel.json', '.gitlab-ci.yml', ...workflows].map((path) => files.text(path));
  return Number(/hugo[-_]version\W+v?0\.(\d+)/i.exec(texts.join('\n'))?.[1]);
}

/** The names of the feeds beside each list. */
function feedsIn(config: Data): string[] {
  const formats = Object.entries(merged({ rss: {} }, at(config, 'outputFormats'))).filter(
    ([name]) => /rss|atom|feed/i.test(name) && !/json/i.test(name),
  );
  return [
    ...new Set([
      ...formats.map(([, format]) => `${textAt(format, 'baseName') ?? 'index'}.xml`),
      ...textsOf(at(config, 'rssURI')),
    ]),
  ];
}
