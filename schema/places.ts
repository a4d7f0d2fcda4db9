/** The URL rules: which page lies at which path, and which chunk it shows. Paths here are raw text without the base. */
import { LATEST, type ChunkPath } from './blog.ts';
import { encodePath } from './encode-path.ts';

/** Holds only files with a content hash in their name, so a host may cache them for good. */
export const ASSETS_FOLDER = '_assets/';
/** The page with an empty root, to which a host sends the URLs of browser-only routes. */
export const SHELL_PATH = '_shell/';

/** A page from a file in the site's `routes/` folder. */
export interface RouteInfo {
  /** Its path without outer slashes, such as `projects/[name]`; empty for the home page. */
  pattern: string;
  /** Whether it exports `getData`. */
  hasData: boolean;
  hydrate: boolean;
  menu: string | null;
}

/** All that decides what a URL means. */
export interface Layout {
  /** Percent-encoded, with both outer slashes. */
  base: string;
  defaultLanguage: string;
  languages: string[];
  /** `tags` and the config's own. */
  taxonomies: string[];
  search: boolean;
  routes: RouteInfo[];
}

export type Place = { lang: string } & (
  | { view: 'list'; page: string }
  | { view: 'post'; id: string }
  | { view: 'terms'; taxonomy: string }
  | { view: 'term'; taxonomy: string; slug: string; page: string }
  | { view: 'archive' }
  | { view: 'month'; month: string }
  | { view: 'search' }
  | { view: 'route'; route: RouteInfo; path: string; params: Record<string, string> }
  | { view: 'notFound' }
);

export const hasParameters = (route: RouteInfo): boolean => route.pattern.includes('[');
export const isBrowserOnly = (route: RouteInfo): boolean => hasParameters(route) && !route.hasData;

export const languagePrefix = (layout: Pick<Layout, 'defaultLanguage'>, lang: string): string =>
  lang === layout.defaultLanguage ? '' : `${lang}/`;

/** A page's path ends in `/`, unless it names an HTML file. */
export const withEnding = (path: string): string => (!path || /\.html?$/i.test(path) ? path : `${path}/`);

export function pathOf(layout: Pick<Layout, 'defaultLanguage'>, place: Place): string {
  const prefix = languagePrefix(layout, place.lang);
  const paged = (page: string): string => (page === LATEST ? '' : `page/${page}/`);
  switch (place.view) {
    case 'list':
      return prefix + paged(place.page);
    case 'post':
      return prefix + withEnding(place.id);
    case 'terms':
      return `${prefix}${place.taxonomy}/`;
    case 'term':
      return `${prefix}${place.taxonomy}/${place.slug}/${paged(place.page)}`;
    case 'archive':
    case 'search':
      return `${prefix}${place.view}/`;
    case 'month':
      return `${prefix}archive/${place.month}/`;
    case 'route':
      return withEnding(place.path);
    case 'notFound':
      return '404.html';
  }
}

/** The place's URL from the origin's root. */
export const urlOf = (layout: Layout, place: Place): string => layout.base + encodePath(pathOf(layout, place));

function routePlace(layout: Layout, route: RouteInfo, parts: string[], lang: string): Place | null {
  const expected = route.pattern ? route.pattern.split('/') : [];
  if (expected.length !== parts.length) return null;
  const params: [string, string][] = [];
  for (const [at, part] of parts.entries()) {
    const name = /^\[(.+)\]$/.exec(expected[at] ?? '')?.[1];
    if (name) params.push([name, part]);
    else if (part !== expected[at]) return null;
  }
  const known = layout.languages.includes(lang) ? lang : layout.defaultLanguage;
  return { view: 'route', lang: known, route, path: parts.join('/'), params: Object.fromEntries(params) };
}

function builtInPlace(layout: Layout, parts: string[], lang: string): Place | null {
  const [first = '', second] = parts;
  const pageAt = (at: number): string | null => {
    if (parts.length === at) return LATEST;
    const page = parts[at + 1] ?? '';
    return parts.length === at + 2 && parts[at] === 'page' && /^\d+$/.test(page) ? page : null;
  };
  const listPage = pageAt(0);
  if (listPage) return { view: 'list', lang, page: listPage };
  if (layout.taxonomies.includes(first)) {
    if (second === undefined) return { view: 'terms', lang, taxonomy: first };
    const page = pageAt(2);
    return page ? { view: 'term', lang, taxonomy: first, slug: second, page } : null;
  }
  if (first === 'archive' && parts.length <= 2) {
    if (second === undefined) return { view: 'archive', lang };
    return /^\d{4}-\d\d$/.test(second) ? { view: 'month', lang, month: second } : null;
  }
  return first === 'search' && layout.search && parts.length === 1 ? { view: 'search', lang } : null;
}

/** What a path would show. Whatever has no other form is a post; only its chunk says whether it exists. */
export function placeAt(layout: Layout, path: string): Place {
  const parts = path.split('/').filter(Boolean);
  if (parts.at(-1) === 'index.html') parts.pop();
  // A moved site's pages also lie under its own spelling of a prefix, such as `zh-CN`.
  const first = parts[0]?.toLowerCase() ?? '';
  const prefixed = first !== layout.defaultLanguage && layout.languages.includes(first);
  const lang = prefixed ? first : layout.defaultLanguage;
  const rest = prefixed ? parts.slice(1) : parts;
  const builtIn = builtInPlace(layout, rest, lang);
  let found: Place | null = null;
  for (const route of layout.routes) {
    // A route that opens with a parameter would otherwise swallow /tags/, /archive/ and each language's home.
    if (builtIn && route.pattern[0] === '[') continue;
    const place = routePlace(layout, route, parts, lang);
    if (place && !hasParameters(route)) return place;
    found ??= place;
  }
  return found ?? builtIn ?? { view: 'post', lang, id: rest.join('/') };
}

/** The raw path of a URL's pathname, or null if it is malformed or lies outside the base path. */
export function pathOfUrl(base: string, pathname: string): string | null {
  try {
    const [path, start] = [decodeURIComponent(pathname).normalize(), decodeURIComponent(base).normalize()];
    return `${path}/`.startsWith(start) ? path.slice(start.length) : null;
  } catch {
    return null;
  }
}

/** The one chunk that a place needs besides `index` and its language's `site`. */
export function chunkOf(place: Place): ChunkPath | null {
  const { lang } = place;
  switch (place.view) {
    case 'list':
      return ['languages', lang, 'list', place.page];
    case 'post':
      return ['languages', lang, 'posts', place.id];
    case 'terms':
      return ['languages', lang, 'taxonomies', place.taxonomy, 'index'];
    case 'term':
      return ['languages', lang, 'taxonomies', place.taxonomy, 'terms', place.slug, place.page];
    case 'archive':
      return ['languages', lang, 'archive', 'index'];
    case 'month':
      return ['languages', lang, 'archive', 'months', place.month];
    case 'route':
      return place.route.hasData ? ['routes', place.path || 'index'] : null;
    case 'search':
    case 'notFound':
      return null;
  }
}

/** Each is written as `FORMAT.xml`, by the template of its name in `feeds/`. */
export const FEED_FORMATS = ['atom', 'rss'] as const;
export type FeedFormat = (typeof FEED_FORMATS)[number];

/** The feed of a language, or of one of its tags. */
export interface Feed {
  lang: string;
  term?: { taxonomy: string; slug: string };
}

export const feedPath = (layout: Pick<Layout, 'defaultLanguage'>, { lang, term }: Feed, format: FeedFormat): string =>
  `${languagePrefix(layout, lang)}${term ? `${term.taxonomy}/${term.slug}/` : ''}${format}.xml`;
