/** The URL rules: which page lies at which path, and which chunk it shows. Paths here are raw text without the base. */
import { type ChunkPath } from './blog.ts';
/** Holds only files with a content hash in their name, so a host may cache them for good. */
export declare const ASSETS_FOLDER = "_assets/";
/** The page with an empty root, to which a host sends the URLs of browser-only routes. */
export declare const SHELL_PATH = "_shell/";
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
export type Place = {
    lang: string;
} & ({
    view: 'list';
    page: string;
} | {
    view: 'post';
    id: string;
} | {
    view: 'terms';
    taxonomy: string;
} | {
    view: 'term';
    taxonomy: string;
    slug: string;
    page: string;
} | {
    view: 'archive';
} | {
    view: 'month';
    month: string;
} | {
    view: 'search';
} | {
    view: 'route';
    route: RouteInfo;
    path: string;
    params: Record<string, string>;
} | {
    view: 'notFound';
});
export declare const hasParameters: (route: RouteInfo) => boolean;
export declare const isBrowserOnly: (route: RouteInfo) => boolean;
export declare const languagePrefix: (layout: Pick<Layout, "defaultLanguage">, lang: string) => string;
/** A page's path ends in `/`, unless it names an HTML file. */
export declare const withEnding: (path: string) => string;
export declare function pathOf(layout: Pick<Layout, 'defaultLanguage'>, place: Place): string;
/** The place's URL from the origin's root. */
export declare const urlOf: (layout: Layout, place: Place) => string;
/** What a path would show. Whatever has no other form is a post; only its chunk says whether it exists. */
export declare function placeAt(layout: Layout, path: string): Place;
/** The raw path of a URL's pathname, or null if it is malformed or lies outside the base path. */
export declare function pathOfUrl(base: string, pathname: string): string | null;
/** The one chunk that a place needs besides `index` and its language's `site`. */
export declare function chunkOf(place: Place): ChunkPath | null;
/** Each is written as `FORMAT.xml`, by the template of its name in `feeds/`. */
export declare const FEED_FORMATS: readonly ["atom", "rss"];
export type FeedFormat = (typeof FEED_FORMATS)[number];
/** The feed of a language, or of one of its tags. */
export interface Feed {
    lang: string;
    term?: {
        taxonomy: string;
        slug: string;
    };
}
export declare const feedPath: (layout: Pick<Layout, "defaultLanguage">, { lang, term }: Feed, format: FeedFormat) => string;
