/** Zola: https://www.getzola.org/documentation/content/page/ */
import { posix } from 'node:path';
import type { OldList } from '../read/types.ts';
import { listAt, ourTaxonomy, sectionShown, termShown } from './lists.ts';
import { ALWAYS_DUE } from './pattern.ts';
import {
  bundleFiles,
  foldersAbove,
  isAmongPages,
  sectionIn,
  sectionInstead,
  sectionKey,
  treePlace,
} from './sections.ts';
import { TAGS } from './tags/zola.ts';
import type { Data, Generator, OldPost, ReadOldPost } from './types.ts';
import { at, isOff, isOn, itemsOf, tableOf, textAt, textsOf, withKeys, without } from './values.ts';

const DATED_NAME =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?\s?[_-](?=.)/;

async function slugify(text: string, kind: 'paths' | 'taxonomies', { config }: OldPost): Promise<string> {
  const strategy = textAt(config.fromSettings, `slugify.${kind}`);
  if (strategy === 'off') return text;
  if (strategy === 'safe') return text.replace(/[ .]+$|[<>:"/\\|?*]/g, '');
  const { loadAsciiSlug } = await import('../ascii-slug.ts');
  return (await loadAsciiSlug())(text);
}

/** With the language as the file spells it. */
const prefixOf = (post: ReadOldPost): string => (post.prefix ? treePlace(post).marker.replace('.', '/') : '');

/** The sections that hold a post, the innermost first, each with its path in the posts folder. */
async function sectionsOf(post: OldPost): Promise<[path: string, data: Data][]> {
  const found: [string, Data][] = [];
  for (const folder of foldersAbove(post)) {
    const data = await sectionIn(post, folder, [treePlace(post).marker]);
    if (data) found.push([posix.relative(post.folder, folder), data]);
  }
  return found;
}

/** Zola passes over the whole folder of a section that is a draft in any one language. */
async function isInDraft(post: OldPost): Promise<boolean> {
  const others = textsOf(post.config.fromSettings.languages).map((code) => `.${code}`);
  for (const folder of foldersAbove(post)) {
    for (const marker of new Set(['', treePlace(post).marker, ...others])) {
      if (isOn((await sectionIn(post, folder, [marker]))?.draft)) return true;
    }
  }
  return false;
}

async function frontMatter(post: OldPost): Promise<Data | null> {
  const { data, lang, config } = post;
  const place = treePlace(post);
  if (place.isSection && isOff(data.render)) return null;
  return withKeys(without(data, 'url', 'permalink', 'language', 'guid'), {
    lang: (place.marker ? lang : config.defaultLanguage) ?? undefined,
    ...sectionKey(post, place),
    ...((await isInDraft(post)) && { draft: 'true' }),
    ...(at(data, 'extra.local_image') ? { cover: `/${textAt(data, 'extra.local_image')}` } : {}),
  });
}

async function url(post: ReadOldPost): Promise<string> {
  const { folders, name, isIndex, isSection } = treePlace(post);
  const path = textAt(post.data, 'path');
  if (path && !isSection) return `/${path}/`;
  if (isSection || (isIndex && !folders.length)) return `${prefixOf(post)}/${folders.join('/')}/`;
  const own = (isIndex ? folders.at(-1) : name) ?? '';
  const keepsDates = isOn(at(post.config.fromSettings, 'slugify.paths_keep_dates'));
  const slug = await slugify(
    textAt(post.data, 'slug') ?? (keepsDates ? own : own.replace(DATED_NAME, '')),
    'paths',
    post,
  );
  return [prefixOf(post), ...(isIndex ? folders.slice(0, -1) : folders), slug, ''].join('/');
}

const pagesOf = (list: unknown): { pages: string; size: number } => ({
  pages: `${textAt(list, 'paginate_path') ?? 'page'}/:num/`,
  size: Number(at(list, 'paginate_by') ?? 0),
});

async function lists(post: ReadOldPost): Promise<OldList[]> {
  const settings = post.config.fromSettings;
  const feeds = textsOf(settings.feed_filenames ?? 'atom.xml');
  const prefix = prefixOf(post);
  const sections = await sectionsOf(post);
  const found = sections.map(([path, data]) => {
    const hasFeed = !path || isOn(data.generate_feeds ?? data.generate_feed);
    const shows = sectionShown(post, path.split('/')[0] ?? '');
    return listAt(`${prefix}/${path}`, shows, { feeds: hasFeed ? feeds : [], ...pagesOf(data) });
  });
  if (sections.at(-1)?.[0] !== '') found.push(listAt(prefix, 'posts', { feeds }));
  for (const [name, terms] of Object.entries(tableOf(post.data.taxonomies))) {
    const taxonomy = itemsOf(settings.taxonomies).find((one) => textAt(one, 'name') === name);
    const path = `${prefix}/${textAt(settings, 'taxonomy_root') ?? ''}/${await slugify(name, 'taxonomies', post)}`;
    const form = { feeds: isOn(at(taxonomy, 'feed')) ? feeds : [], ...pagesOf(taxonomy) };
    found.push(listAt(path, { taxonomy: ourTaxonomy(post, name) }));
    for (const term of textsOf(terms)) {
      found.push(listAt(`${path}/${await slugify(term, 'taxonomies', post)}`, termShown(post, name, term), form));
    }
  }
  return found;
}

export const zola: Generator = {
  title: 'Zola',
  tags: { output: TAGS },
  detect(files) {
    if (files.has('zola.toml')) return 3;
    return /^\s*base_url\s*=/m.test(files.text('config.toml') ?? '') ? 3 : 0;
  },
  readSite: async (files) => (await import('./sites/zola.ts')).readZolaSite(files),
  frontMatter,
  url,
  amend(post) {
    const place = treePlace(post);
    return {
      due: ALWAYS_DUE,
      aliases: post.head.aliases?.map((alias) => alias.replace(/^\/?/, '/')),
      ...((place.isSection || isAmongPages(post, place)) && { published: undefined }),
    };
  },
  instead(post) {
    const place = treePlace(post);
    const url = textAt(post.data, 'redirect_to');
    return place.isSection ? (url ? { url } : sectionInstead(post, place)) : undefined;
  },
  lists,
  files: (post, path) => bundleFiles(post, treePlace(post), path),
};
