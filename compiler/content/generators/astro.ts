/** Astro: https://docs.astro.build/en/guides/content-collections/ */
import { slug } from 'github-slugger';
import {
  codeFrontMatter,
  codeLists,
  inMediaFolder,
  dependsOn,
  hasScript,
  holdsMarkdown,
  postsShow,
} from './code-sites.ts';
import type { Generator, ReadOldPost } from './types.ts';
import { codeUrl, withoutIndex } from './urls/code-pattern.ts';
import { textAt } from './values.ts';

/** An entry's id. Themes use folders that start with `_` to sort files without moving their URLs. */
function idOf({ data }: ReadOldPost, path: string): string {
  const names = path.split('/').filter((name) => name[0] !== '_');
  return textAt(data, 'slug', 'postSlug') ?? withoutIndex(names.map((name) => slug(name)).join('/'));
}

export const astro: Generator = {
  title: 'Astro',
  detect(files) {
    if (hasScript(files, 'astro.config')) return 3;
    if (dependsOn(files, 'astro') || hasScript(files, 'src/content.config')) return 2;
    if (['src/content', 'src/data/blog', 'src/data/post'].some((folder) => holdsMarkdown(files, folder))) return 1.2;
    if (!files.has('public')) return 0;
    return holdsMarkdown(files, 'src') || postsShow(files, /^pubDate(?:time)?:|\.astro["']?;?$|["']astro:/m) ? 1.1 : 0;
  },
  readSite: async (files) => (await import('./sites/astro.ts')).readAstroSite(files),
  frontMatter: codeFrontMatter,
  url: (post) => codeUrl(post, (path) => idOf(post, path)),
  takesCodePatterns: true,
  alsoAt: ({ config }, path) => (config.fromSettings.buildFormat === 'file' ? [path.replace(/\/?$/, '.html')] : []),
  mediaAt: inMediaFolder,
  lists: codeLists,
};
