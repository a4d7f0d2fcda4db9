/** Reads Zola's config: https://www.getzola.org/documentation/getting-started/configuration/ */
import { languageTag } from '../../../config/language-tags.ts';
import type { LanguageConfig } from '../../../config/types.ts';
import type { Data, OldSite, SiteFiles } from '../types.ts';
import { at, isOn, itemsOf, merged, tableOf, textAt, textsOf } from '../values.ts';
import { draftSections, liesIn, looseFiles, pagesIn, treeSettings } from './content-tree.ts';
import { firstFile, picked, unless } from './file-lists.ts';
import { addressOf, giscusIn, hasMath, menuItems, plainAt, profileLinks, servicesToDo } from './theme-settings.ts';
import { posix } from 'node:path';

/** In Zola's globs `*` also matches a `/`. */
const globsIn = (value: unknown, folder: string): string[] =>
  textsOf(value).map((glob) => glob.replace(`${folder}/`, '').replace(/^(?:\*\*?\/)?/, '**/'));

/** Themes name their keys after themselves, as in `even_menu`. */
const menuIn = (extra: Data): unknown =>
  Object.entries(extra).find(
    ([name, value]) =>
      /^(?!footer|social)(?:\w+_)?(?:menu|nav|navbar|navigation)(?:_items|_links)?$/.test(name) &&
      typeof value === 'object',
  )?.[1];

export async function readZolaSite(files: SiteFiles): Promise<OldSite> {
  const file = firstFile(files, 'zola.toml', 'config.toml');
  const config = tableOf(files.data(file ?? ''));
  const theme = textAt(config, 'theme');
  const themeFile = theme && firstFile(files, `themes/${theme}/theme.toml`);
  const extra = merged(at(files.data(themeFile ?? ''), 'extra'), config.extra);
  const defaultLanguage = languageTag(textAt(config, 'default_language') ?? '') ?? 'en';
  // Before 0.14 this was a list.
  const others = Array.isArray(config.languages)
    ? config.languages.map((one) => [textAt(one, 'code') ?? '', one] as const)
    : Object.entries(tableOf(config.languages));
  const languages = others.map(([code, one]): [string, LanguageConfig] => [
    code,
    { title: unless(config.title, plainAt(one, 'title')), description: plainAt(one, 'description') },
  ]);
  const main = merged(config, at(config.languages, defaultLanguage));
  const taxonomies = [
    ...new Map(
      [...others.map(([, one]) => one), main]
        .flatMap((one) => itemsOf(at(one, 'taxonomies')))
        .map((one) => [textAt(one, 'name') ?? '', one]),
    ),
  ];
  const pages = await pagesIn(files, 'content');
  const drafts = draftSections(pages);
  const isOfSection = (path: string): boolean =>
    files.has(`content/${posix.dirname(path)}/_index.md`) && !liesIn(drafts, path);
  const tree = treeSettings(
    pages,
    taxonomies.map(([name]) => name),
  );
  const ignored = globsIn(config.ignored_content, 'content');
  const anchors = textAt(config, 'slugify.anchors') ?? 'on';
  return {
    configFiles: [file, themeFile].filter((path) => path !== undefined),
    theme,
    todo: servicesToDo(config.extra),
    config: {
      title: plainAt(main, 'title'),
      description: plainAt(main, 'description'),
      author: plainAt(config, 'author', 'extra.author.name', 'extra.author'),
      copyright: plainAt(extra, 'copyright'),
      url: addressOf(textAt(config, 'base_url')),
      defaultLanguage,
      languages: Object.fromEntries([[defaultLanguage, {}], ...languages]),
      menu: menuItems(menuIn(extra)),
      links: profileLinks(config.extra),
      comments: giscusIn(config.extra),
      taxonomies: tree.taxonomies,
      posts: [{ folder: 'content', include: ['**/*.md', '**/_*.md', '**/_*/**/*.md'], exclude: ignored }],
      public: [
        { from: 'static', exclude: globsIn(config.ignored_static, 'static') },
        ...looseFiles(files, 'content', (path) => path.endsWith('.md'), isOfSection).map((one) => ({
          ...one,
          exclude: ignored,
        })),
        ...(theme ? [{ from: `themes/${theme}/static` }] : []),
      ],
      markdown: {
        typography: isOn(at(config, 'markdown.smart_punctuation')),
        emoji: isOn(at(config, 'markdown.render_emoji')),
        definitionLists: isOn(at(config, 'markdown.definition_list')),
        math: hasMath(config.extra),
        headingIds: anchors === 'on' ? undefined : 'zola-safe',
      },
      fromSettings: {
        slugify: picked(config.slugify, 'paths', 'taxonomies', 'paths_keep_dates'),
        taxonomies: taxonomies.map(([, one]) => picked(one, 'name', 'feed', 'paginate_by', 'paginate_path')),
        languages: drafts.length ? others.map(([code]) => code) : undefined,
        taxonomy_root: config.taxonomy_root,
        feed_filenames:
          config.feed_filenames ?? config.feed_filename ?? (isOn(config.generate_rss) ? 'rss.xml' : undefined),
        mainSections: tree.mainSections,
      },
    },
  };
}
