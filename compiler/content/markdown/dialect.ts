import { posix } from 'node:path';
import type { HeadingIdRule } from '../../config/heading-id-rules.ts';
import type { Config } from '../../config/types.ts';

/** What differs between generators in how a body is read and its links are found. It applies under `from` alone. */
export interface Dialect {
  /**
   * Attribute lists, beyond the few forms that every site has.
   * - `kramdown`: `{: .note}` before or after a block, named lists, abbreviations, `markdown="1"`, its `$$` maths.
   * - `braces`: `{.note key="value"}` with no colon, as Hugo and markdown-it-attrs have them.
   */
  attributes?: 'kramdown' | 'braces';
  /** `:::name[label]{…}`, `::name{…}` and `:name[text]`, as remark-directive has them. */
  directives?: boolean;
  /** Tables that GitHub's Markdown refuses, but this parser reads. */
  looseTables?: 'kramdown' | 'goldmark';
  /** Formulas went through Markdown before a script typeset them, so their authors wrote `\\\\` and `\_`. */
  escapesTex?: boolean;
  /** The rule that makes a heading's id; `github` if left out. The config's `markdown.headingIds` overrides it. */
  headingIds?: HeadingIdRule;
  /** Its ids are made once quotes and dashes are typeset, and not from what was typed. */
  idsFollowTypography?: boolean;
  /** Folders, from the site's root, in which a path is looked for when it is found nowhere else. */
  fileRoots?: readonly string[];
  /** The switch in `fromSettings` without which it published no file that lay in `_posts`. Media are let through. */
  postFilesSwitch?: string;
  /** The start of a path, and the folder from the site's root that it stands for. */
  pathAliases?: Readonly<Record<string, string>>;
  /** A wikilink with no text of its own shows the note's name without its folders. */
  shortWikilinks?: boolean;
}

/** A site's own tags often put such a folder before the name that they are given. */
const imagesIn = (folder: string): string[] => ['images', 'img'].map((name) => posix.join(folder, name));

const DIALECTS: Record<string, Dialect> = {
  jekyll: {
    attributes: 'kramdown',
    looseTables: 'kramdown',
    escapesTex: true,
    headingIds: 'kramdown-gfm',
    idsFollowTypography: true,
    fileRoots: ['', ...imagesIn(''), ...imagesIn('assets')],
    postFilesSwitch: 'postfiles',
  },
  hugo: {
    attributes: 'braces',
    looseTables: 'goldmark',
    escapesTex: true,
    headingIds: 'goldmark',
    fileRoots: ['assets', 'static', 'content', ...imagesIn('static')],
  },
  hexo: {
    attributes: 'braces',
    escapesTex: true,
    headingIds: 'hexo',
    idsFollowTypography: true,
    fileRoots: ['source', ...imagesIn('source'), ...imagesIn('static')],
    postFilesSwitch: 'post_asset_folder',
  },
  zola: {
    attributes: 'braces',
    escapesTex: true,
    headingIds: 'zola',
    fileRoots: ['static', 'content', ...imagesIn('static')],
    pathAliases: { '@/': 'content/' },
  },
  eleventy: {
    attributes: 'braces',
    escapesTex: true,
    headingIds: 'slugify',
    fileRoots: ['', 'src', 'content', 'public'],
  },
  astro: { directives: true, idsFollowTypography: true, fileRoots: ['', 'src'], pathAliases: { '~/': 'src/' } },
  gatsby: { fileRoots: ['static'] },
  docusaurus: { directives: true, fileRoots: ['static'], pathAliases: { '@site/': '' } },
  next: { directives: true, fileRoots: ['public'] },
  quartz: { fileRoots: ['content'], shortWikilinks: true },
};

export function dialectOf({ from, fromSettings }: Pick<Config, 'from' | 'fromSettings'>): Dialect {
  const { siteFolder } = fromSettings;
  const dialect = DIALECTS[from ?? ''] ?? {};
  if (from !== 'docusaurus' || typeof siteFolder !== 'string') return dialect;
  return { ...dialect, fileRoots: [`${siteFolder}/static`], pathAliases: { '@site/': `${siteFolder}/` } };
}
