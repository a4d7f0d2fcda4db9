/** Sorts the files of a Jekyll site as Jekyll does: https://jekyllrb.com/docs/structure/ */
import { posix } from 'node:path';
import { escapeRegExp } from '../../../base/text.ts';
import { isMarkdownName, isMediaName } from '../../file-names.ts';
import type { Data, SiteFiles } from '../types.ts';
import { textAt, textsOf } from '../values.ts';
import type { PublicPath } from '../../../config/types.ts';
import { fewestPaths, folderNamed } from './file-lists.ts';

/** Paths are from the source folder. */
export interface JekyllFiles {
  /** Each `_posts` and `_drafts`. */
  postFolders: string[];
  pages: string[];
  /** Markdown with no front matter, which only GitHub Pages makes pages of. */
  bare: string[];
  copied: string[];
  /** Files with front matter that give no page, such as feeds and styles. */
  templates: string[];
  /** Files and folders that are not published. */
  others: string[];
}

const ALWAYS_EXCLUDED = [
  'Gemfile',
  'gemfiles',
  'node_modules',
  'vendor/bundle',
  'vendor/cache',
  'vendor/gems',
  'vendor/ruby',
];
/** At the top of a site these are for its tools, though Jekyll copies them unless it is told not to. */
const TOOLS =
  /^(?:dist|(?:\w+file|CODEOWNERS|Procfile)(?:\..*)?|(?:package|composer|bower|[jt]sconfig|renovate|vercel|firebase|staticman)[\w.-]*\.json|.*\.config\.\w+|.*\.(?:ya?ml|toml|lock|gemspec|gem|rb|ru|sh|bat|ps1|py|log|bak|iml|nix|ini|conf|cfg|sql|db|sqlite3?))$/i;
const HOST_DOTFILES = ['.htaccess', '.well-known'];

/** As Ruby's `fnmatch`, whose `*` also matches a `/`; and a pattern matches whatever starts with it. */
function matcher(patterns: string[]): (path: string) => boolean {
  const sources = patterns.map((pattern) => {
    const source = escapeRegExp(pattern.replace(/^\.?\//, ''))
      .replace(/(?:\\\*)+/g, '.*')
      .replaceAll('\\?', '.');
    return source.includes('.*') ? `${source}\\/?$` : source;
  });
  const expression = new RegExp(`^(?:${sources.filter(Boolean).join('|') || '(?!)'})`, 's');
  return (path) => expression.test(path);
}

const hasFrontMatter = (files: SiteFiles, path: string): boolean =>
  !isMediaName(path) && /^\uFEFF?---\s*\n/.test(files.text(path) ?? '');

export function sortJekyllFiles(files: SiteFiles, source: string, config: Data): JekyllFiles {
  const sorted: JekyllFiles = { postFolders: [], pages: [], bare: [], copied: [], templates: [], others: [] };
  const included = [...HOST_DOTFILES, ...textsOf(config.include)].map((path) => path.replace(/^\.?\/|\/$/g, ''));
  const isExcluded = matcher([
    ...ALWAYS_EXCLUDED,
    ...textsOf(config.exclude),
    `${textAt(config, 'destination') ?? '_site'}/`,
  ]);

  function kindOf(path: string): keyof JekyllFiles {
    const isPage = isMarkdownName(path) || /\.html?$/i.test(path);
    return hasFrontMatter(files, posix.join(source, path))
      ? isPage
        ? 'pages'
        : 'templates'
      : isMarkdownName(path)
        ? 'bare'
        : 'copied';
  }

  function walk(folder: string): void {
    for (const entry of files.names(posix.join(source, folder))) {
      const name = entry.replace(/\/$/, '');
      const path = posix.join(folder, name);
      const isIncluded = included.includes(name) || included.includes(path);
      const isFolder = entry !== name;
      const isTool = !folder && TOOLS.test(name) && !isIncluded;
      if (isFolder && /^_(?:posts|drafts)$/.test(name) && !isExcluded(path)) sorted.postFolders.push(path);
      else if (isTool || (!isIncluded && (/^[._#~]|~$/.test(name) || isExcluded(isFolder ? `${path}/` : path))))
        sorted.others.push(path);
      else if (isFolder) walk(path);
      else sorted[kindOf(path)].push(path);
    }
  }
  walk('');
  return sorted;
}

/** A collection's files with no front matter are copied to where its pattern puts their paths. */
export function collectionFiles(files: SiteFiles, from: string, name: string, pattern: string): PublicPath[] {
  const to = /^([^:]*):path(?:\/|:output_ext)?$/.exec(pattern.replaceAll(':collection', name))?.[1];
  if (to === undefined) return [];
  const all = files.list(from).filter((path) => !isMarkdownName(path));
  const isCopied = (path: string): boolean =>
    !/(?:^|\/)[_#~]|~$/.test(path) && !hasFrontMatter(files, `${from}/${path}`);
  const include = fewestPaths(
    all.filter(isCopied),
    all.filter((path) => !isCopied(path)),
  );
  return include.length ? [{ from, to: folderNamed(to), include }] : [];
}
