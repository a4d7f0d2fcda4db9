/** Hexo's URLs: https://hexo.io/docs/permalinks */
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { own } from '../../../base/collections.ts';
import { escapeRegExp } from '../../../base/text.ts';
import { withoutEnding } from '../../file-names.ts';
import { hexoSlug } from '../../hexo-slug.ts';
import { dateParts, inZone, pathInFolder, UnknownPlaceholder } from '../pattern.ts';
import type { OldPost, ReadOldPost } from '../types.ts';
import { at, isOff, itemsOf, tableOf, textAt, textOf, textsOf } from '../values.ts';

export const HEXO_PERMALINK = ':year/:month/:day/:title/';
const PARAMETER = /:(\w*[^_\W])/g;
export const SEGMENTS = {
  year: '\\d{4}',
  month: '\\d\\d',
  day: '\\d\\d',
  i_month: '\\d\\d?',
  i_day: '\\d\\d?',
  hash: '[\\da-f]{12}',
};

/** `transform` is 1 for lower case and 2 for upper. */
function slugize(text: string, transform: unknown = 0): string {
  const slug = hexoSlug(text);
  return Number(transform) === 1 ? slug.toLowerCase() : Number(transform) === 2 ? slug.toUpperCase() : slug;
}

/** A post's path below `_posts`, without ending. Undefined for a page. */
export const postPath = ({ file }: OldPost): string | undefined =>
  /(?:^|\/)_(?:posts|drafts)\/(.*)/s.exec(withoutEnding(file))?.[1];

/** What a post's path says, read as `new_post_name` wrote it. */
export function namedIn(post: OldPost): Record<string, string> {
  const path = postPath(post) ?? '';
  const form = (textAt(post.config.fromSettings, 'new_post_name') ?? ':title').replace(/\.\w+$/, '');
  const expression = escapeRegExp(form).replace(PARAMETER, (_, name: string) => `(${own(SEGMENTS, name) ?? '.+?'})`);
  const values = new RegExp(`^${expression}$`).exec(path)?.slice(1) ?? [];
  const names = Array.from(form.matchAll(PARAMETER), (found) => found[1]);
  return { title: slugize(path), ...Object.fromEntries(values.map((value, at) => [names[at], value])) };
}

/** Each is a path from a top category down. A list of lists holds several, and a flat list is one. */
export function categoryPaths({ data }: OldPost): string[][] {
  const items = itemsOf(at(data, 'categories') ?? at(data, 'category'));
  return (items.some(Array.isArray) ? items : [items]).map(textsOf).filter((path) => path.length);
}

export function termSlug(name: string, kind: 'tag' | 'category', { config: { fromSettings } }: OldPost): string {
  return slugize(textOf(own(tableOf(fromSettings[`${kind}_map`]), name)) ?? name, fromSettings.filename_case);
}

export const categorySlug = (path: string[], post: OldPost): string =>
  path.map((name) => termSlug(name, 'category', post)).join('/');

/** Hexo drops the offset of a YAML date once it has applied it, so the clock is that of UTC. */
export function clockOf({ head, frontMatterText }: ReadOldPost): string | undefined {
  const hasOffset = /^date: *\d{4}-\d\d?-\d\d?[Tt ]+\d\d?:\d\d:\d\d[.\d]* *(?:Z|[+-]\d\d?(?::\d\d)?) *$/m.test(
    frontMatterText,
  );
  return head.published && hasOffset ? inZone(head.published, 'UTC') : head.published;
}

/** Before Hexo 5, a post's `permalink` was only its slug. */
const permalinkIsSlug = ({ config }: OldPost): boolean => parseInt(String(config.fromSettings.version)) < 5;

function postUrl(post: ReadOldPost, clock: string | undefined): string {
  const { data, head, config } = post;
  if (head.permalink && !permalinkIsSlug(post)) return head.permalink;
  const slug = head.permalink ?? namedIn(post).title ?? '';
  const seconds = head.published && String(Math.floor(Date.parse(head.published) / 1000));
  const category = categoryPaths(post).at(-1);
  const values = {
    ...dateParts(clock),
    title: slug,
    slug,
    name: posix.basename(slug),
    post_title: slugize(textAt(data, 'title') ?? '', 1),
    timestamp: seconds,
    hash:
      seconds &&
      createHash('sha1')
        .update(slug + seconds)
        .digest('hex')
        .slice(0, 12),
    category: category
      ? categorySlug(category, post)
      : (textAt(config.fromSettings, 'default_category') ?? 'uncategorized'),
  };
  return (post.hasPattern ? post.pattern : HEXO_PERMALINK).replace(PARAMETER, (written, name: string) => {
    const usual = { layout: 'post' };
    const value =
      own(values, name) ??
      textOf(own(data, name)) ??
      textAt(config.fromSettings.permalink_defaults, name) ??
      own(usual, name);
    if (value === undefined) throw new UnknownPlaceholder(written);
    return value;
  });
}

/** Where Hexo wrote the page, whatever `pretty_urls` made of its links. */
function fileUrl(post: ReadOldPost, clock: string | undefined): string {
  if (postPath(post) !== undefined) return postUrl(post, clock);
  const path = post.head.permalink ?? withoutEnding(pathInFolder(post));
  return path.endsWith('/') || (post.head.permalink && posix.extname(path)) ? path : `${path}.html`;
}

export const dropsHtml = ({ config }: OldPost): boolean => isOff(at(config.fromSettings, 'pretty_urls.trailing_html'));

export function hexoUrl(post: ReadOldPost, clock = clockOf(post)): string {
  const path = `/${fileUrl(post, clock)}`.replace(/\/index\.html$/, '/');
  return dropsHtml(post) ? path.replace(/\.html$/, '') : path;
}
