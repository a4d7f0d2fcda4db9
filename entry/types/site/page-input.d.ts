/** What the compiler hands to the site's server entry. Types only, so that importing it loads no React. */
import type { ChunkLookup } from '../schema/blog.ts';
import type { Layout, Place } from '../schema/places.ts';
/** HTML to put under each post, or the settings of giscus, by its own names. */
export type Comments = {
    html: string;
} | {
    giscus: Record<string, string>;
};
export interface Settings {
    layout: Layout;
    /** The site's default; a post or a route may choose for itself. */
    hydrate: boolean;
    offline: boolean;
    /** The path of the site's own icon, if `public/` has one. */
    icon?: string;
    /** Each language as Open Graph names it, such as `pt_BR`. */
    locales: Record<string, string>;
    comments?: Comments;
    /** The host redirects `a.html` to `a`, so that is the address to give to crawlers. */
    stripsHtml?: true;
}
/** What every page shares. It is one hashed script, so pages need not repeat it and a language switch is one request. */
export interface Shared {
    settings: Settings;
    /** `index` and each language's `site`, by key. */
    chunks: Record<string, unknown>;
}
/** The shared script sets this property of the global object to a `Shared`. */
export declare const SHARED_GLOBAL = "__SHARDPRESS__";
/** The dev server sends this cancelable event to `window`, with the changed keys as `detail`. The app cancels it. */
export declare const CHANGED_EVENT = "shardpress:changed";
/** The bundled app. Paths are relative to the base path. */
export interface AppAssets {
    /** The entry module. */
    script: string;
    /** The modules that the entry imports, worth preloading. */
    imports: string[];
    /** The further modules that each route needs, by pattern. */
    routeImports: Record<string, string[]>;
    /** The further modules that a post with components needs: for its tree, for the theme's, and by imported file. */
    treeImports: string[];
    markdownImports: string[];
    componentImports: Record<string, string[]>;
    style: {
        css: string;
    } | {
        path: string;
    };
}
export interface PageContext {
    settings: Settings;
    assets: AppAssets;
    /** The path of the shared script: a classic script to run, deferred, before the entry module. */
    sharedScript: string;
    /** The tags that `theme/markdown.tsx` maps. */
    markdownTags: string[];
    /** The ids of the components that posts import, and that run. */
    components: string[];
    /** The config's `head`. */
    head: string;
}
/** The exports of `site/server.tsx` that the compiler calls. */
export interface PageRenderer {
    /**
     * A whole document, in parts: joined to one word of Korean, the styles would take twice the memory and encode slowly.
     * With `place` null it is the shell, whose root is empty. Between its steps, `pause` lets other pages catch up.
     */
    renderPage(context: PageContext, place: Place | null, chunk: ChunkLookup, pause?: () => Promise<void>): Promise<string[]>;
}
/** What the dev server tells an open tab. */
export interface LiveMessage {
    /** The base path, or empty until the config has been read. A tab follows when it moves. */
    base: string;
    /** Stands for all that a page cannot update in place. A tab that has another one reloads. */
    code: string;
    /** Counts the changes so far. */
    generation: number;
    /** The keys that may have changed since the tab last heard. */
    changed: string[];
    errors: {
        file: string | null;
        line: number | null;
        message: string;
        fix: string;
        excerpt?: string;
    }[];
}
