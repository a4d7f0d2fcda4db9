/** Reads Jekyll's config, and its best-known plugins' and themes': https://jekyllrb.com/docs/configuration/ */
import { posix } from 'node:path';
import { isRecord } from '../../../base/text.ts';
import { KEY_NAMES, keyNamed } from '../../../config/key-names.ts';
import { languageTag } from '../../../config/language-tags.ts';
import type { MenuItem, PostsFolder } from '../../../config/types.ts';
import { isMarkdownName } from '../../file-names.ts';
import { JEKYLL_CONFIGS } from '../config-names.ts';
import type { Data, OldSite, SiteFiles } from '../types.ts';
import { defaultsFor, patternsFor } from '../urls/jekyll.ts';
import { at, isOff, isOn, itemsOf, merged, tableOf, textAt, textOf, textsOf, without } from '../values.ts';
import { fewestPaths, firstFile, folderNamed, publicFrom, unless } from './file-lists.ts';
import { collectionFiles, sortJekyllFiles, type JekyllFiles } from './jekyll-files.ts';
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

/** GitHub Pages makes no page of these. */
const ABOUT_THE_CODE =
  /(?:^|\/)(?:readme|licen[cs]e|copying|code_of_conduct|contributing|(?:issue|pull_request)_template)\.\w+$/i;
const ALSO_READ = /^(?:comments|math|mathjax|private|password|media_subpath|img_path|render_with_liquid|header)$/;

/** Of the many keys that a theme is given, those that mean something here. */
const keysThatCount = (values: unknown): Data =>
  Object.fromEntries(
    Object.entries(tableOf(values)).filter(
      ([name, value]) => (keyNamed(name) ?? ALSO_READ.test(name)) && !(name === 'comments' && isOn(value)),
    ),
  );

/** The values of `defaults` for a whole folder become its own. Rules for a part of it stay rules. */
function postsFolders(
  found: [path: string, type: string, pattern: string][],
  config: Data,
  source: string,
): { posts: PostsFolder[]; rules: Data[] } {
  const all = itemsOf(config.defaults);
  const posts = found.map(([path, type, pattern]) => {
    const values = keysThatCount(defaultsFor(all, type, path && `${path}/`));
    return {
      folder: folderNamed(posix.join(source, path)),
      permalink: textAt(values, 'permalink') ?? pattern,
      // An image for every post is meant for link previews, and is no cover.
      defaults: without(values, 'permalink', ...KEY_NAMES.cover),
    };
  });
  const isNarrow = (rule: unknown): boolean => {
    const scope = folderNamed(textAt(rule, 'scope.path'));
    return (
      scope !== '' && scope !== '_drafts' && !found.some(([path]) => path === scope || path.startsWith(`${scope}/`))
    );
  };
  const rules = all
    .filter(isNarrow)
    .map((rule) => ({ scope: at(rule, 'scope'), values: keysThatCount(at(rule, 'values')) }));
  return { posts, rules: rules.filter(({ values }) => Object.keys(values).length) };
}

function archivesIn(config: Data): Data {
  const settings = config['jekyll-archives'];
  const plugin = at(settings, 'posts') ?? settings;
  const enabled = textsOf(at(plugin, 'enabled'));
  const usual = {
    year: '/:year/',
    month: '/:year/:month/',
    day: '/:year/:month/:day/',
    tag: '/tag/:name/',
    category: '/category/:name/',
  };
  const patterns = Object.entries(usual)
    .map(([type, pattern]) => [type, pattern, type.replace('tag', 'tags').replace('category', 'categories')] as const)
    .filter(([, , plural]) => enabled.includes('all') || enabled.includes(plural))
    .map(([type, pattern, plural]) => [type, textAt(plugin, `permalinks.${type}`, `permalinks.${plural}`) ?? pattern]);
  // Octopress and jekyll-tagging name a folder, and jekyll-paginate-v2 has pages of its own.
  const inFolder = (key: string): string | undefined => textAt(config, key)?.replace(/^\/?(.*?)\/?$/, '/$1/:name/');
  const automatic = (key: string, name: string): string | undefined =>
    isOn(at(config, 'autopages.enabled')) && !isOff(at(config, `autopages.${key}.enabled`))
      ? (textAt(config, `autopages.${key}.permalink`) ?? `/${name}/:name`).replace(/:(?:tag|cat)\b/, ':name')
      : undefined;
  return {
    category: inFolder('category_dir') ?? automatic('categories', 'category'),
    tag: inFolder('tag_dir') ?? inFolder('tag_page_dir') ?? automatic('tags', 'tag'),
    ...Object.fromEntries(patterns),
    slug_mode: unless('default', at(settings, 'slug_mode')),
  };
}

/** A feed is a plugin's, a theme's, or a template of the site's own, which may name entries by their URLs. */
function feedIn(files: SiteFiles, source: string, templates: string[], config: Data, theme: string): Data {
  const own = templates.flatMap((path) => {
    const text = files.text(posix.join(source, path)) ?? '';
    const isFeed = /<(?:feed|rss)\b/.test(text) && /\bsite\.posts\b/.test(text);
    const id = /<(?:entry|item)\b[^]*?<(?:id|guid)\b[^>]*>([^<]*)/.exec(text)?.[1] ?? '';
    return isFeed ? { path: folderNamed(/^permalink: *["']?([^"'\s]+)/m.exec(text)?.[1] ?? path), id } : [];
  });
  const paths = [...new Set([folderNamed(textAt(config, 'feed.path') ?? 'feed.xml'), ...own.map(({ path }) => path)])];
  const byUrl = own[0] ? !/\.id\b/.test(own[0].id) : /chirpy|beautiful/.test(theme);
  const tags = at(config, 'feed.tags');
  return {
    path: unless('feed.xml', paths),
    id: own[0]?.id.includes('.guid') ? 'guid' : byUrl ? 'url' : undefined,
    categories: at(config, 'feed.categories') ?? at(config, 'feed.collections.posts.categories'),
    tags: tags && !isOff(tags) ? folderNamed(textAt(tags, 'path') ?? 'feed/by_tag') : undefined,
  };
}

function menuIn(dataFile: (name: string) => unknown, config: Data): MenuItem[] {
  const inFiles = ['navigation', 'menu', 'menus', 'nav'].map(dataFile);
  const inConfig = ['navbar-links', 'navigation', 'navigation_header', 'nav', 'menu', 'navs'].map(
    (name) => config[name],
  );
  const menus = [...inFiles, at(dataFile('settings'), 'menu'), ...inConfig].map((menu) =>
    menuItems(
      ['main', 'header', 'entries', 'pages'].map((name) => at(menu, name)).find((inner) => typeof inner === 'object') ??
        menu,
    ),
  );
  return menus.find((menu) => menu.length) ?? [];
}

/** The entry for the pages, which may lie anywhere. */
function pageRules({ pages, bare, copied, others }: JekyllFiles, barePages: string[]): Partial<PostsFolder> {
  const wanted = [...pages, ...barePages];
  const unwanted = [
    ...bare.filter((path) => !barePages.includes(path)),
    ...copied.filter((path) => /\.html?$/i.test(path)),
    ...others,
  ];
  const include = fewestPaths(wanted, unwanted);
  // A file with no front matter is no page, so a new one at the top needs no change here.
  const byGlob =
    !barePages.length &&
    !others.some((path) => !path.includes('/') && isMarkdownName(path) && !ABOUT_THE_CODE.test(path));
  return {
    include: byGlob ? ['*.md', ...include.filter((path) => !/^[^/_]+\.md$/.test(path))] : include,
    exclude: others.filter((path) => /^(?:_site|vendor(?:\/.*)?)$/.test(path) || (byGlob && /^[^/]+\.md$/.test(path))),
  };
}

/** A build script may copy the sources to the folder that the config names, or name theirs in its call. */
function sourceOf(files: SiteFiles, configFile: string | undefined, config: Data): string {
  const home = posix.dirname(configFile ?? '');
  const named = posix.join(home, textAt(config, 'source') ?? '');
  const isSource = (folder: string): boolean =>
    ['_posts', '_layouts'].some((name) => files.has(posix.join(folder, name)));
  const usual = ['src', 'source', 'site'].map((name) => posix.join(home, name));
  const isPlain = config.source ? files.has(named) : isSource(named) || Boolean(config.collections_dir);
  return folderNamed(isPlain ? named : (usual.find(isSource) ?? named));
}

export function readJekyllSite(files: SiteFiles): OldSite {
  const file = firstFile(files, ...JEKYLL_CONFIGS, ...JEKYLL_CONFIGS.map((name) => `docs/${name}`));
  const config = tableOf(files.data(file ?? ''));
  const source = sourceOf(files, file, config);
  const inSource = (...path: string[]): string => posix.join(source, ...path);
  const dataFile = (name: string): unknown =>
    files.data(
      firstFile(files, ...['yml', 'yaml', 'json'].map((ending) => inSource('_data', `${name}.${ending}`))) ?? '',
    );
  const gems = [
    ...textsOf(config.plugins),
    ...textsOf(config.gems),
    (files.text('Gemfile') ?? '').replace(/#.*/g, ''),
  ].join();
  const theme = textAt(config, 'remote_theme', 'theme') ?? (files.has(inSource('_tabs')) ? 'chirpy' : undefined);
  const sorted = sortJekyllFiles(files, source, config);
  const onGitHub =
    /github-pages|optional-front-matter/.test(gems) || (!files.has('Gemfile') && 'remote_theme' in config);
  const bare = sorted.bare.filter((path) => !ABOUT_THE_CODE.test(path));

  const patterns = patternsFor(textAt(config, 'permalink'));
  const under = folderNamed(textAt(config, 'collections_dir'));
  const collections = isRecord(config.collections) ? config.collections : {};
  const tags = textsOf(config.languages).filter((tag) => languageTag(tag));
  const translated = tags.map((tag) => `_i18n/${tag}/_posts`).filter((path) => files.has(inSource(path)));
  const ofPosts = under
    ? ['_posts', '_drafts'].map((name) => `${under}/${name}`)
    : [...sorted.postFolders.sort((one, other) => one.length - other.length), ...translated];
  const found: Parameters<typeof postsFolders>[0] = [
    ...ofPosts.map((path): [string, string, string] => [
      path,
      'posts',
      textAt(collections, 'posts.permalink') ?? patterns.posts,
    ]),
    ...Object.entries(collections)
      .filter(([name, settings]) => name !== 'posts' && isOn(at(settings, 'output')))
      .map(([name, settings]): [string, string, string] => [
        posix.join(under, `_${name}`),
        name,
        textAt(settings, 'permalink') ?? patterns.collection,
      ]),
    ['', 'pages', patterns.pages],
  ];
  const { posts, rules } = postsFolders(found, config, source);
  const isInFolder = (path: string): boolean => found.some(([folder]) => folder && path.startsWith(`${folder}/`));
  const pages = pageRules({ ...sorted, pages: sorted.pages.filter((path) => !isInFolder(path)) }, onGitHub ? bare : []);
  const hasHtml = [...sorted.pages, ...found.flatMap(([path]) => (path ? files.list(inSource(path)) : []))].some(
    (path) => /\.html?$/i.test(path),
  );
  const defaultLanguage =
    translated.length || /polyglot/.test(gems) || config.default_lang
      ? (textAt(config, 'default_lang') ?? tags[0])
      : undefined;
  const name = [config.first_name, config.middle_name, config.last_name].map(textOf).filter(Boolean).join(' ');
  const kramdown = merged({ input: 'GFM' }, config.kramdown);
  const isKramdown = /kramdown/i.test(textAt(config, 'markdown') ?? 'kramdown');
  const base = textAt(config, 'baseurl', 'root');
  const perPage =
    at(config, 'paginate') ??
    (isOn(at(config, 'pagination.enabled')) ? (at(config, 'pagination.per_page') ?? 10) : undefined);
  const pagesPath =
    textAt(config, 'paginate_path', 'pagination.permalink') ?? (config.paginate ? '/page:num' : '/page/:num/');

  return {
    configFiles: file ? [file] : [],
    theme,
    base: base && !base.includes('//') ? base : undefined,
    todo: [
      ...(bare.length && !onGitHub
        ? [
            `${bare.length} Markdown files such as ${inSource(bare[0] ?? '')} have no front matter, so they are not published. GitHub Pages made pages of such files; to do so too, name them under "include" and set "optional_front_matter: true" in fromSettings.`,
          ]
        : []),
      ...draftsToDo(config, 'show_drafts', 'unpublished'),
      ...servicesToDo(config),
      'While you still run Jekyll, add "dist" and "shardpress.config.yaml" to "exclude" in its config, or it will copy them into its own output.',
    ],
    config: {
      title: unless('blank', plainAt(config, 'title', 'name')) ?? name,
      description: plainAt(config, 'description', 'tagline', 'subtitle'),
      author:
        plainAt(config, 'author.name', 'author', 'social.name', 'owner.name') ??
        (name || (config.title ? plainAt(config, 'name') : undefined)),
      copyright: plainAt(config, 'copyright'),
      url: base?.includes('//') ? addressOf(base) : addressOf(textAt(config, 'url', 'production_url'), base),
      timeZone: textAt(config, 'timezone'),
      defaultLanguage:
        languageTag(defaultLanguage ?? '') ?? languageNamed(textAt(config, 'lang', 'locale', 'language')),
      languages: defaultLanguage ? Object.fromEntries(tags.map((tag) => [tag, {}])) : undefined,
      fallback: defaultLanguage !== undefined && !translated.length,
      menu: menuIn(dataFile, config),
      links: profileLinks(config, { social: dataFile('socials') ?? dataFile('social') }),
      comments: giscusIn(config),
      taxonomies: ['categories'],
      posts: posts.map((entry, place) => {
        const lang = /^_i18n\/([^/]+)/.exec(found[place]?.[0] ?? '')?.[1];
        return place === posts.length - 1
          ? { ...entry, ...pages }
          : { ...entry, defaults: { ...entry.defaults, lang } };
      }),
      public: [
        ...publicFrom(
          source,
          sorted.copied.filter((path) => !isInFolder(path)),
          [
            ...sorted.others,
            ...sorted.templates,
            ...sorted.bare,
            ...sorted.pages.filter((path) => !isMarkdownName(path)),
            ...ofPosts,
          ],
        ),
        ...found.flatMap(([path, name, pattern]) =>
          path && name !== 'posts' ? collectionFiles(files, inSource(path), name, pattern) : [],
        ),
      ],
      formats: hasHtml ? ['html'] : [],
      markdown: {
        typography: isKramdown,
        definitionLists: isKramdown,
        breaks: isOn(kramdown.hard_wrap) || textsOf(at(config, 'commonmark.options')).includes('HARDBREAKS'),
        math: hasMath(config),
        emoji: gems.includes('jemoji'),
        headingIds: isKramdown ? (/gfm/i.test(String(kramdown.input)) ? undefined : 'kramdown') : 'github',
      },
      fromSettings: {
        source,
        collections_dir: under,
        defaults: rules,
        future: unless(false, config.future),
        optional_front_matter: onGitHub && bare.length > 0 ? true : undefined,
        postfiles: gems.includes('postfiles') || undefined,
        languages: defaultLanguage && tags.filter((tag) => tag !== defaultLanguage),
        paginate: perPage,
        paginate_path: perPage ? pagesPath.replace(/^\/?/, '/') : undefined,
        archives: archivesIn(config),
        feed: feedIn(files, source, sorted.templates, config, theme ?? ''),
        cdn: /chirpy/.test(theme ?? '') ? textAt(config, 'cdn', 'img_cdn') : undefined,
      },
    },
  };
}
