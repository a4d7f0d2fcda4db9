/** Hugo: https://gohugo.io/content-management/ */
import { posix } from 'node:path';
import { escapeRegExp } from '../../base/text.ts';
import { KEY_NAMES } from '../../config/key-names.ts';
import type { Head, OldList } from '../read/types.ts';
import {
  dateFor,
  expand,
  hugoPlace,
  hugoUrl,
  isUgly,
  isUpTo,
  OLDER_VERSIONS,
  patternFor,
  prefixOf,
  sanitize,
  sectionsOf,
} from './urls/hugo.ts';
import { listAt, ourTaxonomy, sectionShown, termShown } from './lists.ts';
import { ALWAYS_DUE, dateOf, pathInFolder } from './pattern.ts';
import { bundleFiles, foldersAbove, isAmongPages, sectionIn, sectionInstead, sectionKey } from './sections.ts';
import { TAGS } from './tags/hugo.ts';
import type { Data, Generator, OldPost, ReadOldPost } from './types.ts';
import { asWritten, at, isOn, itemsOf, merged, tableOf, textAt, textsOf, withKeys, without } from './values.ts';
import { postsFolderOf } from '../sources/posts-folders.ts';
import { HUGO_CONFIGS } from './config-names.ts';

/** A marker outranks the language of the post's content folder. */
const languageOf = (post: OldPost): string | undefined =>
  (hugoPlace(post).marker ? post.lang : undefined) ??
  textAt(postsFolderOf(post.config.posts, post.file)?.defaults, 'lang') ??
  post.config.defaultLanguage ??
  undefined;

/** The ways that a file in the post's language may be marked. */
const markersOf = (post: OldPost): string[] => [...new Set([hugoPlace(post).marker, `.${languageOf(post)}`, ''])];

const GLOB_PARTS: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '[^/]', '{': '(?:', '}': ')', ',': '|' };

/** In Hugo's globs `**` may stand anywhere. Older versions matched a page's path with its ending. */
function fitsGlob(glob: string, value: string): boolean {
  const isBalanced = /^[^{}]*(?:\{[^{}]*\}[^{}]*)*$/.test(glob);
  const source = glob.replace(/\*\*|[^\w/]/g, (part) => (isBalanced && GLOB_PARTS[part]) || escapeRegExp(part));
  return [value, `${value}.md`].some((form) => new RegExp(`^/?(?:${source})$`, 'i').test(form));
}

function isTargeted(target: unknown, post: OldPost): boolean {
  const { folders, name, isIndex, isSection } = hugoPlace(post);
  const path = `/${[...folders, ...(isIndex || isSection ? [] : [name])].join('/')}`;
  const facts = { path, kind: isSection ? 'section' : 'page', lang: languageOf(post) ?? '', environment: 'production' };
  return Object.entries(facts).every(([key, value]) => fitsGlob(textAt(target, key) ?? '**', value));
}

/** Each `cascade` above the post. The nearest one wins, and in a list the first. */
async function inherited(post: OldPost): Promise<Data> {
  const cascades = [];
  for (const folder of foldersAbove(post)) cascades.push(at(await sectionIn(post, folder, markersOf(post)), 'cascade'));
  cascades.push(asWritten(post.config.fromSettings.cascade));
  const rules = cascades.flatMap(itemsOf).filter((rule) => isTargeted(at(rule, 'target') ?? at(rule, '_target'), post));
  return merged(...rules.reverse().map((rule) => without(tableOf(rule), 'target', '_target')));
}

/** Below a folder with an `index` file, other Markdown is a part of that page. */
function isResource(post: OldPost): boolean {
  const markers = ['', ...Object.keys(post.config.languages ?? {}).map((lang) => `.${lang}`)];
  return foldersAbove(post)
    .slice(hugoPlace(post).isIndex ? 1 : 0, -1)
    .some((folder) => markers.some((marker) => post.files.text(`${folder}/index${marker}.md`) !== undefined));
}

/** Many themes name the cover among a page's `resources`, or take the first of its `images`. */
function coverOf({ data }: OldPost): Data {
  if (KEY_NAMES.cover.some((name) => textAt(data, name, `params.${name}`) ?? textAt(data, `${name}.image`))) return {};
  const resource = itemsOf(at(data, 'resources')).find((one) =>
    /^(?:featured?|cover)(?:-image)?$/i.test(textAt(one, 'name') ?? ''),
  );
  const cover = textAt(resource, 'src') ?? textsOf(at(data, 'images'))[0];
  return cover && !cover.includes('*') ? { cover } : {};
}

/** Hugo held back all of a draft section until 0.123. Where the version is not known, so do we. */
async function isInDraftSection(post: OldPost): Promise<boolean> {
  if (post.config.fromSettings.version && !isUpTo('0.122', post)) return false;
  for (const folder of foldersAbove(post).slice(0, -1)) {
    if (isOn(at(await sectionIn(post, folder, markersOf(post)), 'draft'))) return true;
  }
  return false;
}

async function frontMatter(post: OldPost): Promise<Data | null> {
  const { data, config } = post;
  const place = hugoPlace(post);
  // Editors name their backups so.
  if (/(?:^|\/)#|~\//.test(pathInFolder(post))) return null;
  if (isResource(post) || (place.isSection && isTaxonomy(post, place.section))) return null;
  const date = dateFor('date', post);
  const listed = textAt(data, 'build.list', '_build.list');
  const others = [
    ...KEY_NAMES.date.filter((name) => name !== 'published'),
    'path',
    'permalink',
    'language',
    'postSlug',
    'guid',
  ];
  return withKeys(without(data, ...others.filter((name) => name !== 'date' || date?.key !== name)), {
    date: date?.text,
    lang: languageOf(post),
    ...(/^(?:never|false)$/.test(listed ?? '') && { hidden: 'true' }),
    ...((textAt(data, 'build.render', '_build.render') === 'link' || (await isInDraftSection(post))) && {
      draft: 'true',
    }),
    // Files of one name in two languages' content folders are translations.
    ...(isOn(config.fromSettings.contentDirs) && {
      translationKey: textAt(data, 'translationKey') ?? [...place.folders, place.name].join('/'),
    }),
    ...coverOf(post),
    ...sectionKey(post, place),
  });
}

const taxonomiesOf = ({ config }: OldPost): string[] =>
  textsOf(config.fromSettings.taxonomies ?? ['tags', 'categories']);
const isTaxonomy = (post: OldPost, name: string): boolean => taxonomiesOf(post).includes(name);

/** Where other versions of Hugo put a post with spaces beside other signs in its name or title. */
function inOtherVersions(post: ReadOldPost): Promise<string[]> {
  const isInDoubt = /[ -][^\p{L}\p{N}]|[^\p{L}\p{N}][ -]/u.test([post.file, post.head.title, post.head.slug].join('x'));
  const versions = isInDoubt ? [undefined, ...OLDER_VERSIONS] : [];
  const { config } = post;
  return Promise.all(
    versions.map((version) =>
      hugoUrl({ ...post, config: { ...config, fromSettings: { ...config.fromSettings, version } } }),
    ),
  );
}

/** Newer versions put the language's prefix before an alias from the root. */
function prefixedAliases(post: ReadOldPost): string[] {
  const prefix = prefixOf(post);
  const rooted = (post.head.aliases ?? []).filter(
    (alias) => /^\/(?!\/)/.test(alias) && !alias.startsWith(`${prefix}/`),
  );
  return rooted.map((alias) => prefix + alias);
}

function amend(post: ReadOldPost, path: string): Partial<Head> {
  const { data, head, config } = post;
  const { buildFuture, buildExpired } = config.fromSettings;
  const [due, expires] = (['publishDate', 'expiryDate'] as const).map((kind) =>
    dateOf(dateFor(kind, post)?.text, config.timeZone),
  );
  const place = hugoPlace(post);
  const isPage = place.isSection || isAmongPages(post, place) || textAt(data, 'type') === 'page';
  const beside = (alias: string): string => posix.join(path.endsWith('/') ? `${path}..` : posix.dirname(path), alias);
  return {
    due: isOn(buildFuture) || !due ? ALWAYS_DUE : due,
    expires: isOn(buildExpired) ? undefined : expires,
    aliases: head.aliases?.map((alias) => (/^\/|:\/\//.test(alias) ? alias : beside(alias))),
    ...(isPage && { published: undefined }),
  };
}

async function lists(post: ReadOldPost): Promise<OldList[]> {
  const settings = post.config.fromSettings;
  const form = {
    feeds: textsOf(settings.feeds ?? 'index.xml'),
    pages: `${textAt(settings, 'pagination.path') ?? 'page'}/:num/`,
    size: Number(at(settings, 'pagination.pagerSize') ?? 10),
  };
  function list(kind: string, sections: string[], title: string, shows: OldList['shows']): OldList[] {
    const [top = ''] = sections;
    const pattern = patternFor(post, kind, top);
    const tokens = { title, name: sections.at(-1) ?? '', sections: kind === 'term' ? [top] : sections };
    const path = `${prefixOf(post)}/${sanitize(pattern ? expand(pattern, tokens, post) : sections.join('/'), post)}`;
    const found = listAt(path, shows, form);
    return top && isUgly(post, top) ? [found, { path: path.replace(/\/?$/, '.html'), shows }] : [found];
  }
  const sections = await sectionsOf(post);
  return [
    ...list('home', [], '', 'posts'),
    ...sections.flatMap((name, at) =>
      list('section', sections.slice(0, at + 1), name, sectionShown(post, sections[0] ?? '')),
    ),
    ...taxonomiesOf(post).flatMap((name) => [
      ...list('taxonomy', [name], name, { taxonomy: ourTaxonomy(post, name) }).map((one) => ({
        ...one,
        pages: undefined,
      })),
      ...textsOf(at(post.data, name) ?? at(post.data.params, name)).flatMap((term) =>
        list('term', [name, term], term, termShown(post, name, term)),
      ),
    ]),
  ];
}

export const hugo: Generator = {
  title: 'Hugo',
  tags: { hugo: TAGS },
  detect(files) {
    const [config] = HUGO_CONFIGS.flatMap((name) => [name, `config/_default/${name}`]).filter((path) =>
      files.has(path),
    );
    const text = files.text(config ?? '') ?? '';
    if (config?.includes('hugo.') || config?.includes('/') || /^\W*baseurl\W*[:=]/im.test(text)) return 3;
    return files.has('content') ? (config ? 2 : Number(files.has('archetypes'))) : 0;
  },
  readSite: async (files) => (await import('./sites/hugo.ts')).readHugoSite(files),
  inherited,
  frontMatter,
  url: hugoUrl,
  alsoAt: async (post) => [...(await inOtherVersions(post)), ...prefixedAliases(post)],
  amend,
  instead(post) {
    const place = hugoPlace(post);
    return place.isSection ? sectionInstead(post, place) : undefined;
  },
  lists,
  files: (post, path) => bundleFiles(post, hugoPlace(post), path),
};
