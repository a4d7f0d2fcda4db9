/** Fills in what the old config does not say and the site's files do. */
import { posix } from 'node:path';
import { pathOfUrl } from '../../../schema/places.ts';
import { decoded } from '../../base/text.ts';
import { DEFAULTS } from '../../config/defaults.ts';
import { languageTag, listedLanguage } from '../../config/language-tags.ts';
import type { MenuItem } from '../../config/types.ts';
import { addressOf } from '../../content/generators/sites/theme-settings.ts';
import type { NewConfig, OldSite, SiteFiles } from '../../content/generators/types.ts';
import { at, isOff, textAt } from '../../content/generators/values.ts';
import type { Trial, TriedPost } from './types.ts';
import { languageByScript } from '../../model/link/script.ts';
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { pathIn, postsFolderOf } from '../../content/sources/posts-folders.ts';

/** Where the config has no address: GitHub Pages knows it from a `CNAME` file, or from the repository's name. */
export function addressFromFiles({ config, base }: OldSite, files: SiteFiles): string | undefined {
  const isLocal = /^https?:\/\/(?:localhost|127\.0\.0\.1|0\.0\.0\.0)\b/.test(config.url ?? '');
  if (config.url && !isLocal) return config.url;
  const folders = ['', ...(config.public ?? []).map(({ from }) => from)];
  const domain = folders.map((folder) => files.text(posix.join(folder, 'CNAME'))?.trim().split(/\s/)[0]).find(Boolean);
  const [, owner, name] =
    /github\.com[:/]([\w-]+)\/([\w.-]+?)(?:\.git)?\s*$/m.exec(files.text('.git/config') ?? '') ?? [];
  const isOnPages =
    owner && (name?.toLowerCase() === `${owner.toLowerCase()}.github.io` || base?.replaceAll('/', '') === name);
  return (
    addressOf(domain ?? (isOnPages ? `${owner}.github.io` : undefined), base) ??
    config.url ??
    (base && addressOf(DEFAULTS.url, base))
  );
}

/** Without the folders that are not there. */
export const withExistingPaths = (config: NewConfig, files: SiteFiles): NewConfig => ({
  ...config,
  ...(Array.isArray(config.posts) && { posts: config.posts.filter(({ folder }) => files.has(folder)) }),
  public: config.public?.filter(({ from }) => files.has(from)),
});

function commonest(items: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

/** A language has a prefix here, so only those that had one there are listed: no other post moves. */
export function pinnedLanguages(config: NewConfig, { posts }: Trial): NewConfig {
  const prefixOf = ({ oldPath, lang }: TriedPost): string | undefined => {
    const tag = languageTag(oldPath.split('/')[1] ?? '');
    return tag && listedLanguage(lang, [tag]) ? tag : undefined;
  };
  const unprefixed = posts.filter((post) => !prefixOf(post));
  const usual = commonest((unprefixed.length ? unprefixed : posts).map(({ lang }) => lang)) ?? 'en';
  const main = config.defaultLanguage ?? (usual === 'en' ? languageByScript(unprefixed) : null) ?? usual;
  const others = posts.flatMap((post) => prefixOf(post) ?? []).filter((tag) => !listedLanguage(tag, [main]));
  const languages = Object.fromEntries([main, ...others.sort()].map((tag) => [tag, {}]));
  return { ...config, defaultLanguage: main, languages };
}

const MOST_UNASKED = 6;

/** The pages that ask to be in the menu. With no menu at all, the few pages at the top, as default themes show them. */
function pagesForMenu(posts: TriedPost[], hasMenu: boolean): MenuItem[] {
  const asks = ({ data, file }: TriedPost): boolean =>
    /(?:^|\/)_tabs\//.test(file) ||
    ['menu', 'menus', 'nav', 'eleventyNavigation'].some(
      (key) => at(data, key) && !isOff(at(data, key)) && !/^footer$/.test(String(at(data, key))),
    );
  const order = ({ data }: TriedPost): number =>
    Number(
      textAt(
        data,
        'menu.main.weight',
        'menus.main.weight',
        'nav_order',
        'order',
        'eleventyNavigation.order',
        'weight',
      ) ?? Infinity,
    );
  const pages = posts.filter(({ head }) => !head.published);
  const atTop = pages.filter(({ path, head, data }) => /^\/[^/]+\/?$/.test(path) && !head.hidden && at(data, 'title'));
  const asking = pages.filter(asks);
  const chosen =
    asking.length || hasMenu
      ? asking
      : atTop.length <= MOST_UNASKED
        ? atTop
        : atTop.filter(({ path }) => /about/.test(path));
  return chosen
    .sort((one, other) => order(one) - order(other) || 0)
    .map(({ head, data, path }) => ({
      title: textAt(data, 'menu.main.name', 'menus.main.name') ?? head.title,
      url: path,
    }));
}

/** Leaves out what every header has already, and what leads nowhere; an old list's entry leads to the new one. */
function workingMenu(items: MenuItem[], config: NewConfig, tried: Trial, lost: string[], prefix = ''): MenuItem[] {
  const site = new URL(config.url ?? DEFAULTS.url);
  const builtIn = ['', 'archive', 'search', 'tags', ...(config.taxonomies ?? [])].map((name) =>
    posix.join('/', prefix, name, '/'),
  );
  const withoutBase = (path: string): string => `/${pathOfUrl(site.pathname, path) ?? decoded(path).slice(1)}`;
  // Hugo's `pageRef` names a file.
  const pageNamed = (name: string): string | undefined =>
    tried.posts.find(
      ({ file, lang }) =>
        lang === (prefix.slice(1) || config.defaultLanguage) &&
        file.replace(/(?:\/_?index)?\.[^/]+$/, '').endsWith(name.replace(/\/$|\.md$/, '')),
    )?.path;
  const all = items.flatMap(({ title, url }) => {
    const written = url.startsWith(site.href) ? `/${url.slice(site.href.length)}` : url;
    if (!/^\/(?!\/)/.test(written)) return { title, url };
    const [, start = '', suffix = ''] = /^([^?#]*)(.*)/s.exec(written) ?? [];
    const readings = [prefix + decoded(start), decoded(start), withoutBase(start)];
    const path =
      readings.flatMap((one) => [one, one.replace(/\/?$/, '.html')]).find((one) => tried.answerAt(one)) ??
      pageNamed(start);
    if (path === undefined) {
      if (!/^\/(?:archives?|tags|categories|search)\/?$/.test(start)) lost.push(title);
      return [];
    }
    const moved = tried.redirectAt(path);
    const end = moved?.startsWith('/') ? withoutBase(moved) : (moved ?? path);
    return builtIn.includes(end.replace(/\/?$/, '/')) ? [] : { title, url: end + suffix };
  });
  const key = ({ url }: MenuItem): string => url.replace(/\/$/, '');
  return all.filter((item, place) => all.findIndex((other) => key(other) === key(item)) === place);
}

export function withMenus(config: NewConfig, tried: Trial, todo: string[]): NewConfig {
  const lost: string[] = [];
  const inMain = tried.posts.filter(({ lang }) => lang === config.defaultLanguage);
  const menu = workingMenu(
    [...(config.menu ?? []), ...pagesForMenu(inMain, Boolean(config.menu?.length))],
    config,
    tried,
    lost,
  );
  const languages = Object.entries(config.languages ?? {}).map(([tag, settings]) => {
    const own =
      settings.menu &&
      workingMenu(settings.menu, config, tried, lost, tag === config.defaultLanguage ? '' : `/${tag.toLowerCase()}`);
    return [tag, { ...settings, menu: own }];
  });
  if (lost.length)
    todo.push(
      `These entries of the menu led to pages that the old theme made, and are left out: ${[...new Set(lost)].join(', ')}.`,
    );
  return { ...config, menu, languages: Object.fromEntries(languages) };
}

/** Leaves out the static files that would stop a build. */
export function withoutClashes(config: NewConfig, { clashes }: Trial, files: SiteFiles, todo: string[]): NewConfig {
  if (!clashes.length) return config;
  const paths = config.public?.flatMap((entry) => {
    const { from, to, exclude = [] } = entry;
    if (clashes.includes(to || posix.basename(from)) && !files.list(from).length) return [];
    const inside = clashes.map((path) => posix.relative(to ?? '', path));
    return {
      ...entry,
      exclude: [...exclude, ...inside.filter((path) => !path.startsWith('../') && files.has(posix.join(from, path)))],
    };
  });
  todo.push(
    `These static files need the place of a page or of another file, and are left out: ${clashes.slice(0, 10).join(', ')}${clashes.length > 10 ? ', …' : ''}.`,
  );
  return { ...config, public: paths };
}

/** Without the taxonomies that no post has. */
export const withUsedTaxonomies = (config: NewConfig, { posts }: Trial): NewConfig => ({
  ...config,
  taxonomies: config.taxonomies?.filter((name) => posts.some(({ head }) => head.terms[name]?.length)),
});

/** With each of these files under the `exclude` of its folder. */
export function withExcluded(config: NewConfig, files: string[]): NewConfig {
  const { posts } = config;
  if (!Array.isArray(posts)) return config;
  const without = posts.map((entry) => {
    const inside = files.filter((file) => postsFolderOf(posts, file) === entry).map((file) => pathIn(entry, file));
    return { ...entry, exclude: [...(entry.exclude ?? []), ...inside] };
  });
  return { ...config, posts: without };
}

/** Leaves out the posts that cannot be read, so that the rest can be built at once. Gives their errors too. */
export function withoutBroken(config: NewConfig, { diagnostics }: Trial): { config: NewConfig; errors: Diagnostic[] } {
  const { posts } = config;
  if (!Array.isArray(posts)) return { config, errors: [] };
  const errors = diagnostics.filter((one) => isError(one) && one.file !== null && postsFolderOf(posts, one.file));
  return { config: withExcluded(config, [...new Set(errors.map(({ file }) => file ?? ''))]), errors };
}
