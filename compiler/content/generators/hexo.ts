/** Hexo: https://hexo.io/docs/ */
import { withoutEnding } from '../file-names.ts';
import type { OldList } from '../read/types.ts';
import { listAt, termShown } from './lists.ts';
import { ALWAYS_DUE, dateParts, inZone } from './pattern.ts';
import { TAGS } from './tags/hexo.ts';
import type { Data, Generator, OldPost, ReadOldPost } from './types.ts';
import {
  categoryPaths,
  categorySlug,
  clockOf,
  dropsHtml,
  hexoUrl,
  namedIn,
  postPath,
  SEGMENTS,
  termSlug,
} from './urls/hexo.ts';
import { at, itemsOf, isOff, isOn, textAt, textOf, textsOf, withKeys, without } from './values.ts';

/** Hexo's YAML counts on from a day or time that does not exist, so February 30 is in March, and so is the URL. */
function rolledOver(date: unknown): string | undefined {
  const found = /^(\d{4})-(\d\d?)-(\d\d?) +(\d\d?):(\d\d):(\d\d)$/.exec(textOf(date) ?? '');
  if (!found) return undefined;
  const [year = 0, month = 0, ...rest] = found.slice(1).map(Number);
  const time = new Date(Date.UTC(year, month - 1, ...rest));
  const exists = time.getUTCMonth() === month - 1 && time.getUTCHours() === rest[1] && time.getUTCMinutes() === rest[2];
  return exists ? undefined : time.toISOString().slice(0, 19).replace('T', ' ');
}

function frontMatter(post: OldPost): Data {
  const { data } = post;
  const cover = textAt(data, 'index_img', 'banner') ?? textsOf(at(data, 'photos'))[0];
  const date = rolledOver(data.date);
  // Hexo takes a text as one term, whatever it holds.
  const terms = ['tags', 'categories'].flatMap((key) => (typeof data[key] === 'string' ? [[key, [data[key]]]] : []));
  return withKeys(without(data, 'path', 'url', 'guid'), {
    ...Object.fromEntries(terms),
    ...(date && { date }),
    ...(cover && !at(data, 'cover') && { cover }),
  });
}

function lists(post: ReadOldPost): OldList[] {
  const settings = post.config.fromSettings;
  const folder = (name: string, usual: string): string => textAt(settings, name) ?? usual;
  const form = (list: string): { pages: string; size: number } => ({
    pages: `${folder('pagination_dir', 'page')}/:num/`,
    size: Number(at(settings, `${list}_generator.per_page`) ?? settings.per_page ?? 10),
  });
  const { year, month } = dateParts(clockOf(post));
  const archive = folder('archive_dir', 'archives');
  const categories = categoryPaths(post).flatMap((path) => path.map((_, at) => path.slice(0, at + 1)));
  return [
    listAt(textAt(settings, 'index_generator.path') ?? '', 'posts', form('index')),
    { path: null, shows: 'posts', feeds: textsOf(at(settings, 'feed.path')).map((path) => `/${path}`) },
    listAt(archive, 'archive', form('archive')),
    listAt(`${archive}/${year}`, 'archive', form('archive')),
    listAt(`${archive}/${year}/${month}`, 'month', form('archive')),
    ...textsOf(at(post.data, 'tags') ?? at(post.data, 'tag')).map((name) =>
      listAt(`${folder('tag_dir', 'tags')}/${termSlug(name, 'tag', post)}`, termShown(post, 'tags', name), form('tag')),
    ),
    ...categories.map((path) =>
      listAt(
        `${folder('category_dir', 'categories')}/${categorySlug(path, post)}`,
        termShown(post, 'categories', path.at(-1) ?? ''),
        form('category'),
      ),
    ),
  ];
}

/** hexo-blog-encrypt locks every post that has one of the tags in its settings, unless the post's own password is empty. */
async function hasLockedTag({ files, data, frontMatterText }: OldPost): Promise<boolean> {
  if (!files.text('_config.yml')?.includes('encrypt') || /^password: *(?:""|'') *$/m.test(frontMatterText))
    return false;
  const settings = (await import('./tags/site-data.ts')).readSettings(files, '_config.yml');
  const locked = itemsOf(at(settings, 'encrypt.tags')).map((tag) => textAt(tag, 'name')?.toLowerCase());
  return textsOf(itemsOf(at(data, 'tags') ?? at(data, 'tag')).flat()).some((tag) => locked.includes(tag.toLowerCase()));
}

export const hexo: Generator = {
  title: 'Hexo',
  tags: { statement: TAGS },
  draft: { published: false },
  detect(files) {
    const config = files.text('_config.yml') ?? files.text('_config.json') ?? '';
    if (
      at(files.data('package.json'), 'hexo') ||
      /^\W*(?:new_post_name|source_dir|tag_dir|public_dir)\W*:/m.test(config)
    )
      return 3;
    return files.has('source/_posts') ? (config && !/^source:/m.test(config) ? 2 : 1) : 0;
  },
  readSite: async (files) => (await import('./sites/hexo.ts')).readHexoSite(files),
  inherited: async (post) => ({
    ...(postPath(post) && without(namedIn(post), 'title', ...Object.keys(SEGMENTS))),
    ...((await hasLockedTag(post)) && { encrypt: 'true' }),
  }),
  frontMatter,
  url: (post) => hexoUrl(post),
  amend: (post) => ({
    ...(!isOff(post.config.fromSettings.future) && { due: ALWAYS_DUE }),
    ...(postPath(post) === undefined && { published: undefined }),
    // The plugin hexo-generator-alias.
    aliases: [...(post.head.aliases ?? []), ...textsOf(at(post.data, 'alias'))].map((alias) =>
      alias.replace(/^\/?/, '/'),
    ),
  }),
  alsoAt(post, path) {
    // Hexo takes the day from the clock of the machine that builds, which on a server shows UTC.
    const { published } = post.head;
    const clocks = published ? [published, inZone(published, 'UTC')] : [];
    return [
      ...clocks.map((clock) => hexoUrl(post, clock)),
      ...(dropsHtml(post) && !path.endsWith('/') ? [`${path}.html`] : []),
    ];
  },
  instead(post) {
    const url = textAt(post.data, 'redirect');
    return url && /^(?:\/|https?:)/.test(url) ? { url } : undefined;
  },
  lists,
  files: (post, path) =>
    isOn(post.config.fromSettings.post_asset_folder) && postPath(post) !== undefined
      ? [withoutEnding(post.file), path.replace(/\.html?$|\/?$/, '/')]
      : undefined,
};
