/** Reads Hexo's config and its theme's: https://hexo.io/docs/configuration */
import { posix } from 'node:path';
import { matchesAny } from '../../../base/globs.ts';
import { parentsOf } from '../../../base/paths.ts';
import type { HeadingIdRule } from '../../../config/heading-id-rules.ts';
import { isMarkdownName } from '../../file-names.ts';
import { findBlock } from '../../read/front-matter/block.ts';
import { HEXO_PERMALINK } from '../urls/hexo.ts';
import type { Data, NewConfig, OldSite, SiteFiles } from '../types.ts';
import { at, isOff, merged, tableOf, textAt, textOf, textsOf } from '../values.ts';
import { fewestPaths, firstFile, folderNamed, picked, publicFrom, unless } from './file-lists.ts';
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

/** Hexo compiles these, so they were never served as they are. */
const COMPILED = /\.(?:styl|s[ac]ss|less|ejs|njk|swig|pug|jade|ya?ml)$/;
const USUAL = {
  new_post_name: ':title.md',
  default_category: 'uncategorized',
  filename_case: 0,
  post_asset_folder: false,
  future: true,
  tag_dir: 'tags',
  category_dir: 'categories',
  archive_dir: 'archives',
  pagination_dir: 'page',
  per_page: 10,
};

function markdownIn(config: Data, uses: (name: string) => boolean): NewConfig['markdown'] {
  const plugins = JSON.stringify([at(config, 'markdown.plugins'), at(config, 'markdown_it_plus.plugins')]);
  const emoji = uses('emoji') || plugins.includes('emoji') || uses('markdown-it-plus');
  if (uses('renderer-pandoc')) return { typography: true, definitionLists: true, emoji, headingIds: 'github' };
  const isMarkdownIt = uses('renderer-markdown-it');
  const settings = at(config, isMarkdownIt ? 'markdown.render' : uses('kramed') ? 'kramed' : 'marked');
  const rules: (HeadingIdRule | undefined)[] = isMarkdownIt
    ? ['hexo-markdown-it', 'hexo-markdown-it-lower', 'hexo-upper']
    : [undefined, 'hexo-lower', 'hexo-upper'];
  return {
    breaks: !isOff(at(settings, 'breaks')),
    typography: !isOff(at(settings, isMarkdownIt ? 'typographer' : 'smartypants')),
    definitionLists: isMarkdownIt ? plugins.includes('deflist') : !isOff(at(settings, 'descriptionLists')),
    emoji,
    headingIds: rules[Number(at(config, isMarkdownIt ? 'markdown.anchors.case' : 'marked.modifyAnchors') ?? 0)],
  };
}

function feedsIn(feed: unknown): string[] {
  const paths = textsOf(at(feed, 'path'));
  return (paths.length ? paths : textsOf(at(feed, 'type')).map((type) => `${type}.xml`)).map(folderNamed);
}

/** Sorts the files of the source folder that are no posts. */
function sortSource(files: SiteFiles, source: string, config: Data): Record<'pages' | 'copied' | 'others', string[]> {
  const sorted = { pages: [] as string[], copied: [] as string[], others: [] as string[] };
  const [include, exclude, skipped] = ['include', 'exclude', 'skip_render'].map((key) => textsOf(at(config, key)));
  const listed = files.list(source);
  const dotfiles = [...new Set(['', ...listed.flatMap((path) => [...parentsOf(path)])])].flatMap((folder) =>
    files
      .names(posix.join(source, folder))
      .filter((name) => name[0] === '.')
      .map((name) => posix.join(folder, folderNamed(name))),
  );
  for (const path of [...listed, ...dotfiles]) {
    const isHidden = /(?:^|\/)[_.]/.test(path) && !matchesAny(include, path) && !matchesAny(include, `${path}/file`);
    const isLeftOut =
      isHidden ||
      /^_(?:posts|drafts|data)\/|[%~]$/.test(path) ||
      matchesAny(exclude, path) ||
      matchesAny(textsOf(config.ignore), `${source}/${path}`);
    const text = /\.html?$/.test(path) && files.text(`${source}/${path}`);
    const isRendered = !matchesAny(skipped, path);
    const isPage = isRendered && (isMarkdownName(path) || (text && findBlock(text)));
    sorted[isLeftOut || (isRendered && COMPILED.test(path)) ? 'others' : isPage ? 'pages' : 'copied'].push(path);
  }
  return sorted;
}

export function readHexoSite(files: SiteFiles): OldSite {
  const file = firstFile(files, '_config.yml', '_config.json');
  const config = tableOf(files.data(file ?? ''));
  const source = folderNamed(textAt(config, 'source_dir') ?? 'source');
  const theme = textAt(config, 'theme');
  const themeFiles = [
    firstFile(files, `themes/${theme}/_config.yml`),
    firstFile(files, `${source}/_data/${theme}.yml`, `${source}/_data/${theme}_config.yml`),
    firstFile(files, `_config.${theme}.yml`, `_config.${theme}.json`),
  ].filter((path) => path !== undefined);
  const themeTables = [...themeFiles.map((path) => files.data(path)), config.theme_config];
  const ofTheme = merged(...themeTables);
  // A later menu is meant as the whole one.
  const menu = themeTables
    .map((table) => at(table, 'menu') ?? at(table, 'navbar.menu') ?? at(table, 'nav'))
    .findLast(Boolean);
  const manifest = files.data('package.json');
  const packages = Object.keys(tableOf(at(manifest, 'dependencies')));
  const uses = (name: string): boolean => packages.some((one) => one.includes(name));
  const version = /\d+/.exec(textAt(manifest, 'hexo.version') ?? '')?.[0];

  const { pages, copied, others } = sortSource(files, source, config);
  const inPosts = files.list(`${source}/_posts`);
  const htmlPosts = inPosts.filter(
    (path) => /\.html?$/.test(path) && findBlock(files.text(`${source}/_posts/${path}`) ?? ''),
  );
  const hasHtml = htmlPosts.length > 0 || pages.some((path) => !isMarkdownName(path));
  const permalink = textAt(config, 'permalink') ?? HEXO_PERMALINK;
  const leftOut = (key: string): string[] =>
    textsOf(at(config, key)).flatMap(
      (glob) => /^(?:_posts\/)(.+)/.exec(glob)?.[1] ?? (glob.startsWith('**/') ? glob : []),
    );
  const isText = (path: string): boolean => isMarkdownName(path) || /\.html?$/.test(path);
  const assets = hasHtml ? inPosts.filter((path) => /\.html?$/.test(path) && !htmlPosts.includes(path)) : [];
  const root = textAt(config, 'root');
  return {
    configFiles: [...(file ? [file] : []), ...themeFiles],
    theme,
    guessesUrls: uses('permalink-pinyin'),
    todo: [...draftsToDo(config, 'render_drafts'), ...servicesToDo(merged(config, ofTheme))],
    config: {
      title: plainAt(config, 'title'),
      description: plainAt(config, 'description', 'subtitle'),
      author: plainAt(config, 'author'),
      url: addressOf(textAt(config, 'url'), root),
      timeZone: textAt(config, 'timezone'),
      defaultLanguage: textsOf(config.language)
        .map((text) => languageNamed(text.replace(/-Hans$/, '-CN')))
        .find(Boolean),
      menu: menuItems(menu ?? config.menu),
      links: profileLinks(ofTheme, config),
      comments: giscusIn(ofTheme) ?? giscusIn(config),
      taxonomies: ['categories'],
      posts: [
        {
          folder: `${source}/_posts`,
          permalink,
          exclude: [...leftOut('skip_render'), ...leftOut('ignore'), ...assets],
        },
        { folder: `${source}/_drafts`, permalink },
        {
          folder: source,
          include: pages.some((path) => /(?:^|\/)_/.test(path))
            ? ['**', ...pages.filter((path) => /(?:^|\/)_/.test(path))]
            : undefined,
          exclude: fewestPaths(
            [...copied, ...others].filter((path) => isText(path) && !path.startsWith('_')),
            [...pages, ...copied.filter((path) => !isText(path))],
          ),
        },
      ],
      public: [
        ...publicFrom(source, copied, others),
        ...['images', 'img', 'favicon.ico', 'favicon.png'].map((name) => ({
          from: posix.join('themes', theme ?? '', 'source', name),
          to: name,
        })),
      ],
      formats: hasHtml ? ['html'] : [],
      markdown: {
        ...markdownIn(config, uses),
        math: hasMath(ofTheme) || hasMath(config) || ['math', 'katex'].some(uses) || undefined,
      },
      redirects: Object.fromEntries(
        Object.entries(tableOf(config.alias ?? config.aliases)).flatMap(([from, to]) =>
          textOf(to) ? [[from, String(to)]] : [],
        ),
      ),
      fromSettings: {
        ...Object.fromEntries(Object.entries(USUAL).map(([name, usual]) => [name, unless(usual, config[name])])),
        ...picked(config, 'permalink_defaults', 'tag_map', 'category_map'),
        pretty_urls: { trailing_html: unless(true, at(config, 'pretty_urls.trailing_html')) },
        ...Object.fromEntries(
          ['index', 'archive', 'tag', 'category'].map((name) => {
            const list = config[`${name}_generator`];
            return [
              `${name}_generator`,
              {
                path: folderNamed(textAt(list, 'path')),
                per_page: unless(config.per_page ?? 10, at(list, 'per_page')),
              },
            ];
          }),
        ),
        feed: { path: feedsIn(config.feed).filter((path) => !/^(?:atom|rss)\.xml$/.test(path)) },
        version: Number(version) < 5 ? Number(version) : undefined,
      },
    },
  };
}
