/** The places where no post may lie. */
import { placeAt, type Layout, type Place } from '../../../schema/places.ts';
import type { OwnPaths } from '../own-paths.ts';
import { FEED_NAME } from '../../config/feed-name.ts';

const AT_A_FEED = new RegExp(`^(?:([^/]+)/[^/]+/)?${FEED_NAME}(?:/|$)`);

const VIEWS: Record<Exclude<Place['view'], 'post' | 'route'>, string> = {
  list: 'the home page and its older pages',
  terms: 'a list of tags',
  term: "a tag's page",
  archive: 'the archive',
  month: 'the archive',
  search: 'the search page',
  notFound: 'the page for a wrong URL',
};

function isFeed(id: string, layout: Layout): boolean {
  if (!id.includes('.xml')) return false;
  const [, taxonomy] = AT_A_FEED.exec(id) ?? [null, null];
  return taxonomy === undefined || layout.taxonomies.some((name) => name.toLowerCase() === taxonomy);
}

function viewAt(layout: Layout, path: string, lang: string): string | null {
  const place = placeAt(layout, path);
  if (place.view === 'route') return `routes/${place.route.pattern || 'index'}.tsx`;
  if (place.lang !== lang) return `the pages in the language "${place.lang}"`;
  return place.view === 'post' ? null : VIEWS[place.view];
}

/** What the site keeps at a post's path, or null if it is free. Case is ignored, as on macOS and Windows. */
export function ownerOf(
  layout: Layout,
  ownPaths: OwnPaths,
  post: { lang: string; id: string; path: string },
): string | null {
  const path = post.path.toLowerCase();
  const owner = ownPaths.ownerOf(path);
  if (owner) return owner;
  if (path.includes('index.html/')) return "one of the site's own files";
  if (isFeed(post.id.toLowerCase(), layout)) return 'a feed';
  return viewAt(layout, post.path, post.lang) ?? (path === post.path ? null : viewAt(layout, path, post.lang));
}
