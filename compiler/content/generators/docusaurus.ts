/** Docusaurus: https://docusaurus.io/docs/blog and https://docusaurus.io/docs/create-doc */
import { posix } from 'node:path';
import { withoutEnding } from '../file-names.ts';
import type { OldList } from '../read/types.ts';
import { dependsOn, hasScript } from './code-sites.ts';
import { termShown } from './lists.ts';
import { ALWAYS_DUE, pathInFolder } from './pattern.ts';
import type { Data, Generator, OldPost, ReadOldPost, SiteFiles } from './types.ts';
import { codeUrl, withoutIndex } from './urls/code-pattern.ts';
import { slugBy } from './urls/slugs.ts';
import { asWritten, isOff, itemsOf, tableOf, textAt, textOf, textsOf, withKeys, without } from './values.ts';

const DATED = /^(.*)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/;
const TRANSLATIONS = /(?:^|\/)i18n\/([^/]+)\/docusaurus-plugin-content-(blog|docs|pages)/;

function kindOf({ folder, config }: OldPost): 'blog' | 'docs' | 'pages' {
  const named = TRANSLATIONS.exec(folder)?.[2];
  const isIn = (kind: string): boolean => named === kind || textsOf(config.fromSettings[kind]).includes(folder);
  return isIn('docs') ? 'docs' : isIn('pages') ? 'pages' : 'blog';
}

function blogPath(path: string): string {
  const [, folder, date, text] = DATED.exec(withoutIndex(path)) ?? [];
  return date ? `${date.replaceAll('-', '/')}/${folder}${text}` : withoutIndex(path);
}

/** `02-setup` is `setup`, but a date or a version keeps its number. */
const withoutNumber = (name: string): string =>
  /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '');

/** A folder's own doc ends in a slash. */
function docPath({ data }: OldPost, path: string): string {
  const plain = isOff(data.parse_number_prefixes) ? (name: string) => name : withoutNumber;
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  const slug = textAt(data, 'slug');
  if (slug?.startsWith('/')) return slug;
  const isIndex = !slug && ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(name.toLowerCase());
  return posix.join('/', ...folders.map(plain), isIndex ? '/' : (slug ?? textAt(data, 'id') ?? plain(name)));
}

const localeOf = ({ folder }: OldPost): string | undefined => TRANSLATIONS.exec(folder)?.[1];

const inSite = ({ config }: OldPost, path: string): string =>
  posix.join(textAt(config.fromSettings, 'siteFolder') ?? '', path);

async function url(post: ReadOldPost): Promise<string> {
  const stem = withoutEnding(pathInFolder(post));
  const kind = kindOf(post);
  const slug = textAt(post.data, 'slug');
  const own = kind === 'docs' ? docPath(post, stem) : (slug ?? (kind === 'blog' ? blogPath(stem) : withoutIndex(stem)));
  const locale = localeOf(post);
  const placed = {
    ...post,
    data: without(post.data, 'permalink'),
    prefix: locale ? `/${locale}` : '',
    lang: undefined,
  };
  const path = await codeUrl(placed, () => own);
  return own.endsWith('/') ? path.replace(/\/?$/, '/') : path;
}

/** `authors.yml` or `tags.yml`, beside the post's folder or beside its original. */
async function tableIn(post: OldPost, name: string): Promise<Data> {
  const text = [post.folder, inSite(post, 'blog')]
    .map((folder) => post.files.text(`${folder}/${name}.yml`))
    .find(Boolean);
  return text ? tableOf(asWritten((await import('./script/read-script.ts')).dataIn(text))) : {};
}

async function frontMatter(post: OldPost): Promise<Data> {
  const { data } = post;
  const [authors, tags] = [
    data.authors ? await tableIn(post, 'authors') : {},
    data.tags ? await tableIn(post, 'tags') : {},
  ];
  const nameOf = (author: unknown): string | undefined =>
    textAt(author, 'name') ?? textAt(authors[textOf(author) ?? textAt(author, 'key') ?? ''], 'name') ?? textOf(author);
  const labelOf = (tag: unknown): string | undefined =>
    textAt(tag, 'label') ?? textAt(tags[textOf(tag) ?? ''], 'label') ?? textOf(tag);
  return withKeys(without(data, 'permalink', 'path', 'url', 'slug'), {
    authors: itemsOf(data.authors).flatMap((author) => nameOf(author) ?? []),
    tags: itemsOf(data.tags).flatMap((tag) => labelOf(tag) ?? []),
    lang: localeOf(post) ?? post.config.defaultLanguage ?? undefined,
    ...(textAt(data, 'last_update.date') && { updated: textAt(data, 'last_update.date') }),
  });
}

async function lists(post: ReadOldPost): Promise<OldList[]> {
  const settings = post.config.fromSettings;
  const locale = localeOf(post);
  const home = `${locale ? `/${locale}` : ''}${post.pattern.replace(/\/:.*/, '')}`;
  const named = (key: string, usual: string): string => textAt(settings, key) ?? usual;
  const paged = (path: string, shows: OldList['shows']): OldList => ({
    ...{ path: path || '/', shows },
    pages: [
      `${path}/${named('pageBasePath', 'page')}/:num`,
      Number(named('postsPerPage', '10')) || Number.MAX_SAFE_INTEGER,
    ],
  });
  const tagsHome = `${home}/${named('tagsBasePath', 'tags')}`;
  const found: OldList[] = [
    { ...paged(home, 'posts'), feeds: [`${home}/rss.xml`, `${home}/atom.xml`] },
    { path: `${home}/${named('archiveBasePath', 'archive')}`, shows: 'archive' },
  ];
  const known = post.data.tags ? await tableIn(post, 'tags') : {};
  for (const tag of itemsOf(post.data.tags)) {
    const [key = '', entry] = [textOf(tag), known[textOf(tag) ?? ''] ?? tag];
    const slug = textAt(entry, 'permalink') ?? (await slugBy('kebab', key));
    found.push(
      { path: tagsHome, shows: { taxonomy: 'tags' } },
      paged(posix.join(tagsHome, slug), termShown(post, 'tags', textAt(entry, 'label') ?? key)),
    );
  }
  return found;
}

/** Every locale had every post, translated or not. */
function untranslatedAt(post: ReadOldPost, path: string): string[] {
  if (localeOf(post)) return [];
  const kind = kindOf(post);
  const version = kind === 'docs' ? `${/version-[^/]+$/.exec(post.folder)?.[0] ?? 'current'}/` : '';
  return textsOf(post.config.fromSettings.locales)
    .filter(
      (locale) =>
        post.files.text(
          inSite(post, `i18n/${locale}/docusaurus-plugin-content-${kind}/${version}${pathInFolder(post)}`),
        ) === undefined,
    )
    .map((locale) => `/${locale}${path}`);
}

/** The folder of a site that takes content from beside itself, as `website/` may take `../docs`. */
function siteFolderIn(files: SiteFiles): string | undefined {
  if (hasScript(files, 'docusaurus.config')) return undefined;
  const looksOut = (folder: string): boolean =>
    ['js', 'mjs', 'cjs', 'ts'].some((ending) =>
      /\bpath["']?: *["'`]\.\.\//.test(files.text(`${folder}docusaurus.config.${ending}`) ?? ''),
    );
  return files
    .names('')
    .find((name) => name.endsWith('/') && looksOut(name))
    ?.slice(0, -1);
}

export const docusaurus: Generator = {
  title: 'Docusaurus',
  detect(files) {
    if (hasScript(files, 'docusaurus.config')) return 3;
    if (siteFolderIn(files)) return 2.5;
    if (dependsOn(files, '@docusaurus/core') || dependsOn(files, 'docusaurus') || files.has('blog/authors.yml'))
      return 2;
    return files.has('static') && (files.has('blog') || files.has('docs')) ? 1.4 : 0;
  },
  readSite: async (files) => (await import('./sites/docusaurus.ts')).readDocusaurusSite(files, siteFolderIn(files)),
  frontMatter,
  url,
  takesCodePatterns: true,
  amend: (post) => ({
    due: ALWAYS_DUE,
    ...(kindOf(post) !== 'blog' && { published: undefined }),
  }),
  alsoAt: untranslatedAt,
  lists,
};
