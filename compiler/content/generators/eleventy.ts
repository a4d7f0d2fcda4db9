/** Eleventy: https://www.11ty.dev/docs/permalinks/ */
import { posix } from 'node:path';
import { withoutEnding } from '../file-names.ts';
import { codeFrontMatter, codeLists, inMediaFolder, dependsOn, hasScript, postsShow } from './code-sites.ts';
import { TAGS } from './tags/eleventy.ts';
import type { Data, Generator, OldPost, ReadOldPost } from './types.ts';
import { codeUrl } from './urls/code-pattern.ts';
import { at, tableOf, textAt, textOf, textsOf, withKeys } from './values.ts';
import { dateOf } from './pattern.ts';

/** Tags that only put a post into a collection. */
const FOR_COLLECTIONS = /^(?:all|nav|posts?|pages?|blog|articles?|tagList)$/;
const TEMPLATE = /\{[{%]/;

const loadData = (): Promise<typeof import('./eleventy-data.ts')> => import('./eleventy-data.ts');

async function filled(text: string, post: OldPost, data: Data): Promise<string> {
  if (!TEMPLATE.test(text)) return text;
  const [{ fillTemplate }, { globalData, pageOf, inputOf }, { withLazy }] = await Promise.all([
    import('./urls/eleventy-template.ts'),
    loadData(),
    import('./tags/site-data.ts'),
  ]);
  const settings = post.config.fromSettings;
  const global = globalData(post.files, posix.join(inputOf(post), textAt(settings, 'data') ?? '_data'));
  const unset = Object.entries(global).filter(([name]) => !Object.hasOwn(data, name));
  const page = { ...pageOf(post, data), outputFileExtension: 'html' };
  return fillTemplate(text, withLazy({ ...data, page }, Object.fromEntries(unset)), settings);
}

/** With what `eleventyComputed` makes of its keys, but for the `permalink`. */
async function withComputed(post: OldPost): Promise<Data> {
  const data = { ...post.data };
  for (const [key, value] of Object.entries(tableOf(data.eleventyComputed))) {
    const text = key !== 'permalink' && textOf(value);
    const result = text && (await filled(text, post, data).catch(() => undefined));
    if (result) data[key] = result;
  }
  return data;
}

/** The computed one counts only where the post has none: its code nearly always passes that on. */
function permalinkOf({ data, frontMatterText, hasPattern }: OldPost): string | undefined {
  const [plain, computed] = [textAt(data, 'permalink'), textAt(data, 'eleventyComputed.permalink')];
  if (computed === 'false' || plain === 'false') return 'false';
  if (/^\W*permalink\b/m.test(frontMatterText)) return plain ?? computed;
  return hasPattern ? undefined : (computed ?? plain);
}

async function frontMatter(post: OldPost): Promise<Data | null> {
  // It made a page of each item of some data.
  if (at(post.data, 'pagination.alias') || /^\s*(?:tags?|categor)/.test(textAt(post.data, 'pagination.data') ?? ''))
    return null;
  const data = await withComputed(post);
  const permalink = await filled(permalinkOf(post) ?? '', post, data).catch(() => undefined);
  if (/\.(?:xml|json|txt|css|js|webmanifest)$/.test(permalink ?? '')) return null;
  const tags = [...textsOf(data.inheritedTags), ...textsOf(data.tags)].filter((tag) => !FOR_COLLECTIONS.test(tag));
  return withKeys(codeFrontMatter(post, data), {
    tags,
    // These are the times of the file, which differ between copies.
    ...(/^(?:git )?(?:last modified|created)$/i.test(textAt(data, 'date') ?? '') && { date: undefined }),
    ...(permalink === 'false' && { draft: 'true' }),
    ...(Array.isArray(data.eleventyExcludeFromCollections) && { eleventyExcludeFromCollections: undefined }),
  });
}

async function url(post: ReadOldPost): Promise<string> {
  const data = await withComputed(post);
  const written = permalinkOf(post);
  const input = textAt(post.config.fromSettings, 'input') ?? '';
  const permalink = written && written !== 'false' && (await filled(written, post, data));
  if (permalink) return posix.join('/', permalink).replace(/\/index(?:\.html|\/)?$/, '/');
  // `bread/bread.md` is at `bread/`, as `bread/index.md` is.
  const usual = `${`/${withoutEnding(posix.relative(input, post.file))}`.replace(/\/index$|(\/[^/]+)\1$/, '$1')}/`;
  if (!post.hasPattern) return usual;
  const start = posix.relative(input, post.folder);
  return codeUrl({ ...post, data: withKeys(data, { permalink: undefined }) }, () => usual.slice(start.length + 1));
}

export const eleventy: Generator = {
  title: 'Eleventy',
  tags: { statement: TAGS },
  detect(files) {
    if (hasScript(files, '.eleventy') || hasScript(files, 'eleventy.config') || dependsOn(files, '@11ty/eleventy'))
      return 3;
    if (files.has('.eleventyignore')) return 2;
    if (files.has('_config.yml') || files.has('_posts')) return 0;
    if (postsShow(files, /^(?:const )?eleventy[A-Z]\w+ ?[:=]|^layout:.*\.njk|^---js$/m)) return 1.8;
    const isSign = (path: string): boolean => /\.11tydata\.|\.njk$|(?:^|\/)([^/]+)\/\1\.json$/.test(path);
    const hasData = ['', 'src/', 'content/', 'site/'].some(
      (folder) => files.has(`${folder}_data`) || files.has(`${folder}_includes`),
    );
    return hasData ||
      ['src', 'content', 'posts', 'blog'].some((folder) =>
        files.list(folder).some((path) => isSign(`${folder}/${path}`)),
      )
      ? 1.5
      : 0;
  },
  readSite: async (files) => (await import('./sites/eleventy.ts')).readEleventySite(files),
  inherited: async (post) => (await loadData()).cascade(post),
  frontMatter,
  url,
  takesCodePatterns: true,
  // The key by which a well-known starter holds a post back.
  amend: ({ data }) => ({ due: dateOf(data.scheduled, 'UTC') }),
  mediaAt: inMediaFolder,
  lists: codeLists,
};
