/** The places where no post may lie. */
import { API_FOLDER } from '../../schema/blog.ts';
import { ASSETS_FOLDER, placeAt, SHELL_PATH, type Layout, type Place } from '../../schema/places.ts';
import { PRIVATE_NAMES } from '../hosting/redirect-paths.ts';

const FOLDERS: [folder: string, owner: string][] = [
  [API_FOLDER, 'the API'],
  [ASSETS_FOLDER, 'the built assets'],
  [SHELL_PATH, 'the page for routes that render in the browser'],
];

const SITE_FILES = ['404\\.html', 'sitemap(?:-\\d+)?\\.xml', 'robots\\.txt', '\\.nojekyll', 'cname', 'sw\\.js'];
const SITE_FILE = new RegExp(`^(?:${[...SITE_FILES, ...PRIVATE_NAMES].join('|')})(?:/|$)`);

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
  const [, taxonomy] = /^(?:([^/]+)\/[^/]+\/)?(?:atom|rss)\.xml(?:\/|$)/.exec(id) ?? [null, null];
  return taxonomy === undefined || layout.taxonomies.some((name) => name.toLowerCase() === taxonomy);
}

function viewAt(layout: Layout, path: string, lang: string): string | null {
  const place = placeAt(layout, path);
  if (place.view === 'route') return `routes/${place.route.pattern || 'index'}.tsx`;
  if (place.lang !== lang) return `the pages in the language "${place.lang}"`;
  return place.view === 'post' ? null : VIEWS[place.view];
}

/** What the site keeps at a post's path, or null if it is free. Case is ignored, as on macOS and Windows. */
export function ownerOf(layout: Layout, post: { lang: string; id: string; path: string }): string | null {
  const path = post.path.toLowerCase();
  const folder = FOLDERS.find(([start]) => path.startsWith(start));
  if (folder) return folder[1];
  if (SITE_FILE.test(path) || path.includes('index.html/')) return "one of the site's own files";
  if (isFeed(post.id.toLowerCase(), layout)) return 'a feed';
  return viewAt(layout, post.path, post.lang) ?? (path === post.path ? null : viewAt(layout, path, post.lang));
}
