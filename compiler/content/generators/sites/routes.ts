/** Reads the routes of Astro, Next and Gatsby, whose paths have parameters in brackets: `/blog/[...slug]`. */
import type { ListSettings } from '../code-sites.ts';
import type { Script } from '../script/read-script.ts';
import { slugRuleIn } from '../urls/slugs.ts';
import { holdsPages, type MarkdownFolder } from './markdown-folders.ts';

export interface Route {
  /** With a first `/` and no last one. */
  path: string;
  /** Its own, then that of what it imports. */
  code: string[];
  /** It gives a file, and not a page. */
  isEndpoint?: boolean;
  script?: Script;
}

const PARAMETER = /\[+(?:\.\.\.)?([^\][]+)\]+/g;
const LANGUAGE = /^\/\[+(?:\.\.\.)?(?:lang|locale|language|lng)\]+(?=\/|$)/;
const NUMBER = /\[+(?:\.\.\.)?(?:page|num|number|page_?(?:num|number|index|no))\]+$|(?<=\/page\/)\[[^/]*\]$/i;
const TERMS = /\/(?:(tags?|topics?)|categor(?:y|ies))(?=\/\[|$)/;
const OTHER_LISTS =
  /\/(?:authors?|series|api|og|og-images?|open-graph|archives?|search)(?:\/|$)|\.(?:png|jpe?g|webp|svg|json|xml|txt|md)$/;

const isNumbered = ({ path, code }: Route): boolean =>
  NUMBER.test(path) &&
  (/\/page\/\[/.test(path) || /paginat|total_?pages|per_?page|page_?size/i.test(code[0] ?? '') || code.length === 0);

/** Whether it makes one page of each entry of something. */
export const showsOne = (route: Route): boolean =>
  !route.isEndpoint &&
  route.path.replace(LANGUAGE, '').includes('[') &&
  !isNumbered(route) &&
  !OTHER_LISTS.test(route.path) &&
  !(TERMS.test(route.path) && route.path.split('[').length < 3);

/** The placeholder for what a piece of code, or a parameter's name, seems to stand for. */
export function placeholderFor(code: string): string | undefined {
  const rule = slugRuleIn(code.replace(/\bslug\(\)/, ''));
  const withRule = (name: string): string => `:${name}${rule ? `_${rule}` : ''}`;
  if (/\bparse\(.*\)\.name$|\bbasename\(/.test(code)) return withRule('name');
  if (/createFilePath|relativePath|flattenedPath|^entry(?:\.replace|$)/.test(code)) return withRule('file');
  const format = /format\w*\((?:[^()]*,)?((?:y{4}|MM|LL|dd|[-/])+)\)$/i.exec(code)?.[1];
  if (format) return format.replace(/y{4}/i, ':year').replace(/MM|LL/, ':month').replace(/dd/i, ':day');
  if (/\b(?:slice|substring|substr)\(1\d\)/.test(code)) return withRule('undated');
  const unit = /year|month|\bday\b|getDate|getUTCDate/i.exec(code)?.[0].toLowerCase();
  if (unit) return unit.startsWith('get') ? ':day' : `:${unit}`;
  const key =
    /\b(?:frontmatter|data)(?:\.|__)([a-zA-Z]+)/.exec(code)?.[1] ?? /^(?:title|category|lang|locale)$/.exec(code)?.[0];
  if (key === 'path' || key === 'url' || key === 'permalink') return ':permalink';
  if (key === 'lang' || key === 'locale') return ':lang';
  if (key === 'title') return `:title_${rule ?? 'github'}`;
  if (key) return /date/i.test(key) ? undefined : withRule(key === 'categories' ? 'category' : key);
  return /slug|\bid\b|path|post|name/i.test(code) ? ':path' : undefined;
}

/** `given` says what the route's code puts into a parameter. */
export function patternOf(route: Route, given: (name: string) => string | undefined = () => undefined): string {
  const path = route.path.replace(LANGUAGE, (found) => (found.includes('...') ? '/:prefix' : '/:lang'));
  return path.replace(PARAMETER, (_, name: string) => given(name) ?? placeholderFor(name) ?? ':path');
}

const singular = (name: string): string => name.toLowerCase().replace(/s$/, '');

/** The routes that may show a folder's files, the likeliest first: by its path, else by the nearest code that names the folder. */
export function routesFor<Kind extends Route>(folder: MarkdownFolder, routes: readonly Kind[], naming: RegExp): Kind[] {
  function score({ path, code }: Route): number {
    const names = path
      .replace(LANGUAGE, '')
      .split('/')
      .filter((name) => name && !name.includes('['));
    const distance = code.findIndex((text) => naming.test(text));
    const isNamed =
      names.some((name) => singular(name) === singular(folder.name)) || (!names.length && holdsPages(folder));
    // A helper that many routes import may also read authors or tags, which have no pages.
    if (!isNamed && !folder.isDated && distance !== 0) return 0;
    return (
      (isNamed ? 2 : 0) +
      (distance === -1 ? 0 : distance === 0 ? 3 : 1 / distance) +
      (distance !== -1 && /\[(?:\.\.\.)?(?:slug|id|post)\]+$/.test(path) ? 0.1 : 0)
    );
  }
  return routes.filter((route) => showsOne(route) && score(route) > 0).sort((one, other) => score(other) - score(one));
}

/** Where a post's pattern has its list. */
const listAbove = (pattern: string): string => pattern.replace(/^\/:(?:lang|prefix)/, '').replace(/\/?:.*/, '');

/** `patterns` are those of the dated folders. `ending` is `/` or nothing. */
export function listsAmong(routes: readonly Route[], patterns: readonly string[], ending: string): ListSettings {
  const lists = { feeds: [], postLists: [], archives: [], tagLists: [], categoryLists: [] } as Record<string, string[]>;
  let termSlug: string | undefined;
  const add = (kind: string, path: string): void => {
    const whole = path.endsWith('.xml') ? path : path + ending;
    if (path && !lists[kind]?.includes(whole) && !/^\/(?:tags|archive|rss\.xml|atom\.xml)\/?$/.test(whole))
      lists[kind]?.push(whole);
  };
  for (const route of routes) {
    const path = route.path.replace(LANGUAGE, '');
    const numbered = isNumbered(route);
    const [terms, isTags] = TERMS.exec(path) ?? [];
    const plain = (numbered ? path.replace(NUMBER, ':num') : path).replace(PARAMETER, ':term');
    const kind = terms
      ? isTags
        ? 'tagLists'
        : 'categoryLists'
      : plain.includes(':term')
        ? undefined
        : /(?:rss|feed(?!s)|atom|index)[\w.-]*\.xml$/.test(path)
          ? 'feeds'
          : /\/archives?(?:\/:num)?$/.test(plain)
            ? 'archives'
            : numbered || /^\/(?:blog|posts|articles|writing)$/.test(path)
              ? 'postLists'
              : undefined;
    if (!kind || plain.split(':term').length > 2) continue;
    add(kind, plain);
    if (numbered) add(kind, plain.replace(/(?:\/page)?[-/]:num$/, ''));
    if (terms && plain.includes(':term')) termSlug ??= route.code.slice(0, 4).map(slugRuleIn).find(Boolean);
  }
  for (const pattern of patterns) add('postLists', listAbove(pattern));
  return { ...lists, termSlug };
}

/** For a site whose routes are not there to read. */
export const usualRoutes = (...paths: string[]): Route[] => paths.map((path) => ({ path, code: [] }));
