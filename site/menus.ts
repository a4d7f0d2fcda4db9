import { LATEST } from '../schema/blog.ts';
import { encodePath } from '../schema/encode-path.ts';
import { hasParameters, languagePrefix, urlOf, withEnding, type Layout } from '../schema/places.ts';
import type { Post } from '../schema/shapes.ts';
import type { Page } from './page.ts';
import { say, taxonomyTitle } from './text.ts';

export interface MenuLink {
  title: string;
  url: string;
  /** Whether it leads to the page that is shown. */
  current: boolean;
}

export interface LanguageLink {
  code: string;
  name: string;
  /** This post's translation, else the language's home. */
  url: string;
  current: boolean;
}

type Link = Omit<MenuLink, 'current'>;

export const homeUrl = (layout: Layout, lang: string): string => urlOf(layout, { view: 'list', lang, page: LATEST });

/** A language's menu has its own routes, and those without a language that it does not translate. */
function routeLinks(layout: Layout, lang: string): Link[] {
  const prefix = languagePrefix(layout, lang);
  return layout.routes.flatMap((route) => {
    if (!route.menu || hasParameters(route)) return [];
    const [first = ''] = route.pattern.split('/');
    const shown = layout.languages.includes(first)
      ? first === lang
      : !prefix || !layout.routes.some(({ pattern }) => withEnding(pattern) === prefix + withEnding(route.pattern));
    return shown ? { title: route.menu, url: layout.base + encodePath(withEnding(route.pattern)) } : [];
  });
}

const withoutSlash = (url: string): string => (url.endsWith('/') ? url.slice(0, -1) : url);

export function menuOf({ settings: { layout }, site, place }: Page): MenuLink[] {
  const { lang } = place;
  const here = withoutSlash(urlOf(layout, place));
  const builtIn = [
    ...routeLinks(layout, lang),
    { title: say(site, 'archive'), url: urlOf(layout, { view: 'archive', lang }) },
    ...site.taxonomies.map((taxonomy) => ({
      title: taxonomyTitle(site, taxonomy),
      url: urlOf(layout, { view: 'terms', lang, taxonomy }),
    })),
  ];
  const links = [...site.menu];
  for (const link of builtIn) {
    if (!links.some(({ url }) => withoutSlash(url) === withoutSlash(link.url))) links.push(link);
  }
  return links.map(({ title, url }) => ({ title, url, current: withoutSlash(url) === here }));
}

export function languagesOf({ settings: { layout }, index, place, data }: Page): LanguageLink[] {
  const post = place.view === 'post' ? (data as Post | undefined) : undefined;
  const versions = post ? [post, ...post.translations] : [];
  return index.languages.map(({ code, name }) => ({
    code,
    name,
    url: versions.find(({ lang }) => lang === code)?.url ?? homeUrl(layout, code),
    current: code === place.lang,
  }));
}
