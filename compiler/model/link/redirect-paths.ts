/** Reads the two ends of a redirect. */
import { LATEST } from '../../../schema/blog.ts';
import { placeAt, withEnding, type Feed, type FeedFormat, type Layout } from '../../../schema/places.ts';
import { decoded } from '../../base/text.ts';
import { FEED_PATH } from '../../config/feed-name.ts';

const MAX_NAME_BYTES = 255;
/** macOS allows 1,024 for the whole path, with the output folder. */
const MAX_PATH_BYTES = 768;

/** One spelling for all the ways to write a page's path. */
export function pagePath(path: string): string {
  const parts = path.normalize().split('/').filter(Boolean);
  if (parts.at(-1) === 'index.html') parts.pop();
  return withEnding(parts.join('/'));
}

/** The ending of a path that names a file other than a page, in lower case: `xml` for `feed.xml`, none for `v1.2`. */
export function fileEnding(path: string): string | null {
  const ending = /[^/]\.([a-z][a-z\d]{0,7})$/i.exec(path)?.[1]?.toLowerCase();
  return ending && !/^html?$/.test(ending) ? ending : null;
}

/** The paths at which an old page is asked for, the likeliest first. `old.php` has its page in a folder of that name. */
export function spellingsOf(from: string): string[] {
  const name = from.replace(/\/$/, '');
  return name !== from && fileEnding(name) ? [name, from] : [from];
}

/** The feed that a path has the form of. Only the site can say whether it exists. */
export function feedAt(layout: Layout, path: string): { feed: Feed; format: FeedFormat } | null {
  const [, list, format] = FEED_PATH.exec(path) ?? [];
  const place = list === undefined ? null : placeAt({ ...layout, routes: [] }, list);
  if ((place?.view !== 'list' && place?.view !== 'term') || place.page !== LATEST) return null;
  const term = place.view === 'term' && { term: { taxonomy: place.taxonomy, slug: place.slug } };
  return { feed: { lang: place.lang, ...term }, format: format as FeedFormat };
}

/** Why no page can be written at this path, or null if one can. */
export function whyUnusable(path: string): string | null {
  const parts = path.split('/');
  if (parts.some((part) => part === '.' || part === '..')) return 'has "." or ".." as a part';
  if (/[\\\p{Control}\p{Surrogate}]/u.test(path)) return 'holds a backslash or a control character';
  if (Buffer.byteLength(path) > MAX_PATH_BYTES || parts.some((part) => Buffer.byteLength(part) > MAX_NAME_BYTES)) {
    return 'is too long for a file name';
  }
  return null;
}

/** A page or file of this site, or a URL elsewhere. `suffix` is the query and fragment, percent-encoded. */
export type Target = { path: string; suffix: string } | { url: string };

const ANY_ORIGIN = 'http://localhost';

/** Null if it is neither a path nor a URL of the web. */
export function targetOf(written: string, siteUrl: string): Target | null {
  const outside = /^([a-z][a-z\d+.-]*:|\/\/)/i.test(written);
  if (!written.trim() || !URL.canParse(written, siteUrl)) return null;
  const url = new URL(written, outside ? siteUrl : ANY_ORIGIN);
  if (outside ? !/^https?:$/.test(url.protocol) : url.origin !== ANY_ORIGIN) return null;
  // The site's own URL written in full can be part of a chain or a loop too.
  if (outside && !url.href.startsWith(siteUrl)) return { url: url.href };
  const path = url.pathname.slice(outside ? new URL(siteUrl).pathname.length : 0).replace(/^\/+/, '');
  return { path: decoded(path).normalize().replace(/^\/+/, ''), suffix: url.search + url.hash };
}
