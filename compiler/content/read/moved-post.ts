/** Reads a post of a site whose config has `from`, by the rules of that generator. */
import { memoised, own } from '../../base/collections.ts';
import { DEFAULTS } from '../../config/defaults.ts';
import { languageTag, listedLanguage, splitSuffix } from '../../config/language-tags.ts';
import type { Config } from '../../config/types.ts';
import { dateOf, encodeAsOthers, pathInFolder, UnknownPlaceholder, usualUrl } from '../generators/pattern.ts';
import { GENERATORS } from '../generators/table.ts';
import type { Data, Generator, OldPost, ReadOldPost } from '../generators/types.ts';
import { textAt, withKeys, without } from '../generators/values.ts';
import { pathIn, postsFolderOf } from '../sources/posts-folders.ts';
import { withoutExtension } from './file-kind.ts';
import type { SplitPost } from './front-matter/split.ts';
import type { Report } from './front-matter/types.ts';
import { readHead, withoutUnset } from './head.ts';
import { overDefaults, withData } from './inherited.ts';
import type { Head, MarkdownSource, OtherFiles } from './types.ts';
import { hasWords, listInstead } from '../generators/list-pages.ts';
import { quoted } from '../../base/text.ts';

const generatorNamed = memoised((name: string) => own(GENERATORS, name)?.() ?? Promise.resolve<Generator>({}));

export function withoutMarker(marked: string, { languages }: Config): Pick<OldPost, 'path' | 'lang'> {
  const [stem, ending] = splitSuffix(marked);
  const suffix = ending && own(languages, ending) ? ending : undefined;
  const path = suffix ? stem : marked;
  for (const [lang, { folder }] of Object.entries(languages ?? {})) {
    const top = folder && path.startsWith(`${folder}/`) ? folder : path.slice(0, Math.max(0, path.indexOf('/')));
    if (top === folder || languageTag(top) === lang) return { path: path.slice(top.length + 1), lang: suffix ?? lang };
  }
  return { path, lang: suffix };
}

function oldPostOf(
  { frontMatter, body }: SplitPost,
  text: string,
  file: string,
  config: Config,
  files: OtherFiles,
): OldPost {
  const entry = postsFolderOf(config.posts, file);
  const inFolder = entry ? pathIn(entry, file) : file;
  const fromRoot = files.own || file;
  return {
    file: fromRoot,
    folder: fromRoot.slice(0, -inFolder.length).replace(/\/$/, ''),
    ...withoutMarker(withoutExtension(inFolder), config),
    data: frontMatter.data,
    frontMatterText: text.slice(0, text.length - body.length),
    hasFrontMatter: body.length < text.length,
    body,
    pattern: entry?.permalink ?? config.permalink,
    hasPattern: entry?.permalink !== undefined || config.permalink !== DEFAULTS.permalink,
    config,
    files,
  };
}

/** Other generators publish a post whose date has a slip after its time, and read `03/04/2020` as their language does. */
function withLooseDate(data: Data, { timeZone, from }: Config, report: Report): Data {
  const written = textAt(data, 'date');
  if (!written || dateOf(written, timeZone)) return data;
  const [, first, second, year, rest] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})(.*)/.exec(written) ?? [];
  const ordered = year
    ? [year, ...(from === 'jekyll' ? [second, first] : [first, second])].join('-') + rest
    : written.replace(/\b0(?=\d\d\b)/g, '');
  const starts = [/^.*/, /^[\d/-]+[T ]+\d\d?:\d\d(?::\d\d)?/, /^\d{4}[/-]\d\d?[/-]\d\d?/].map(
    (form) => form.exec(ordered)?.[0],
  );
  const date = starts.find((start) => dateOf(start, timeZone));
  if (!date) return data;
  report('note', 'loose-date', null, `The date ${quoted(written)} is read as ${date}.`, 'Write it as year-month-day.');
  return withKeys(data, { date });
}

const fromBase = (path: string): string => `/${path}`.replace(/\/+/g, '/');

const namedUrl = (post: OldPost): string | undefined =>
  own(post.config.urls, post.file.normalize()) ??
  (typeof post.config.posts === 'string' ? own(post.config.urls, pathInFolder(post).normalize()) : undefined);

async function oldPathOf(generator: Generator, post: ReadOldPost, report: Report): Promise<string | undefined> {
  try {
    return await (generator.url ?? usualUrl)(post);
  } catch (thrown) {
    if (!(thrown instanceof UnknownPlaceholder)) throw thrown;
    const message = `This post has no value for ${thrown.message} in its URL, so it is published by its file's name.`;
    const fix = 'Give it that key, or write its old URL under "urls" in the config.';
    report(post.head.draft ? 'note' : 'warning', 'unknown-placeholder', null, message, fix);
    return undefined;
  }
}

async function withOldPlace(generator: Generator, read: ReadOldPost, report: Report): Promise<Head> {
  const named = namedUrl(read);
  const byRule = named ? undefined : await oldPathOf(generator, read, report);
  const path = fromBase(named ?? byRule ?? `${read.prefix}/${read.path.replace(/\/index$/, '')}/`);
  const head: Head = { ...read.head, ...(await generator.amend?.(read, path)) };
  const post = { ...read, head };
  const instead = named
    ? undefined
    : ((await generator.instead?.(post)) ?? (head.published ? undefined : listInstead(post, path)));
  if (instead) {
    if (!head.draft && instead !== 'notFound' && hasWords(post.body)) {
      const message = `This file was a list or a redirect, so its text is not published and ${path} leads to ours.`;
      report('note', 'list-page', null, message, 'To publish it as a page, name its file under "urls" in the config.');
    }
    return withoutUnset({ ...head, old: { path, instead } });
  }
  const url = post.config.url + encodeAsOthers(path.slice(1));
  const alsoAt = [...new Set(byRule ? (await generator.alsoAt?.(read, path))?.map(fromBase) : [])].filter(
    (other) => other !== path,
  );
  const lists = head.published && !head.hidden ? await generator.lists?.(post) : undefined;
  const mediaAt = generator.mediaAt?.(post);
  return withoutUnset({
    ...head,
    guid: head.guid ?? (head.published && (generator.feedId?.(url, post) ?? url)),
    aliases: head.aliases?.length ? head.aliases : undefined,
    cover: head.cover && mediaAt ? { ...head.cover, src: mediaAt(head.cover.src) } : head.cover,
    old: withoutUnset({
      path,
      alsoAt: alsoAt.length ? alsoAt : undefined,
      lists,
      files: generator.files?.(post, path),
    }),
  });
}

/** Null if the file gave no page of its own. `data` is its front matter with all that it inherits. */
export async function readMovedPost(
  split: SplitPost,
  { text, file, config, files }: { text: string; file: string; config: Config; files: OtherFiles },
  report: Report,
): Promise<({ head: Head } & Pick<MarkdownSource, 'data' | 'mediaAt'>) | null> {
  const generator = await generatorNamed(config.from ?? '');
  const written = oldPostOf(split, text, file, config, files);
  const defaults = postsFolderOf(config.posts, file)?.defaults;
  const data = overDefaults(overDefaults(written.data, await generator.inherited?.(written)), defaults);
  const ours = generator.frontMatter ? await generator.frontMatter({ ...written, data }) : data;
  if (!ours) return null;
  const named = namedUrl(written);
  const dated = withLooseDate(ours, config, report);
  const frontMatter = withData(split.frontMatter, named ? without(dated, 'permalink', 'path', 'url') : dated, defaults);
  const head = await readHead({ ...split, frontMatter }, file, config, report);

  // A language that had no URLs of its own stays among the other posts.
  const languages = config.languages && Object.keys(config.languages);
  if (head.lang && languages) head.lang = listedLanguage(head.lang, languages);
  const lang = head.lang ?? written.lang;
  const prefix = lang && languages && lang !== (config.defaultLanguage ?? languages[0]) ? `/${lang}` : '';
  const post: ReadOldPost = { ...written, data, head, prefix };
  const mediaAt = generator.mediaAt?.(post);
  return { head: await withOldPlace(generator, post, report), data, mediaAt };
}
