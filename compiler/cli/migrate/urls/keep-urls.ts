/** What `--urls` does: matches the old URLs to files, infers their patterns, and writes down the exceptions. */
import { posix } from 'node:path';
import { append, memoised } from '../../../base/collections.ts';
import { counted } from '../../../base/problems/print.ts';
import { DEFAULTS } from '../../../config/defaults.ts';
import type { PostsFolder } from '../../../config/types.ts';
import { withoutEnding } from '../../../content/file-names.ts';
import {
  entryOf,
  formatsIn,
  isPostFile,
  leftOutToDo,
  markdownFolders,
} from '../../../content/generators/sites/markdown-folders.ts';
import type { Generator, NewConfig, SiteFiles } from '../../../content/generators/types.ts';
import { NO_OTHER_FILES } from '../../../content/other-files.ts';
import { withoutMarker } from '../../../content/read/moved-post.ts';
import { foldersHolding, pathIn, postsFolderOf } from '../../../content/sources/posts-folders.ts';
import { pagePath } from '../../../model/link/redirect-paths.ts';
import type { KeptUrls, Trial, TriedPost, TryConfig } from '../types.ts';
import { fitting, inferPattern, type Known, type UrlBy } from './infer-pattern.ts';
import { listRedirects } from './list-redirects.ts';
import { matchUrls } from './match-urls.ts';
import { some } from '../report.ts';
import { pinnedLanguages } from '../settle.ts';

export interface UrlWork {
  /** Raw, from the origin's root. */
  paths: string[];
  generator: Generator;
  files: SiteFiles;
  /** Whether it is only a guess which folders were published. */
  isGuess: boolean;
  tryConfig: TryConfig;
}

/** A subfolder gets a pattern of its own if that saves this many exceptions. */
const WORTH_A_PATTERN = 3;

const foldersOf = ({ posts }: NewConfig): PostsFolder[] => (Array.isArray(posts) ? posts : []);

/** The Markdown that no folder holds, in case some of it has a URL. Each file is given one that nothing else has. */
async function spareFolders(config: NewConfig, files: SiteFiles): Promise<PostsFolder[]> {
  const taken = foldersOf(config);
  const isExcluded = (path: string): boolean =>
    taken.some(({ folder }) => !folder || path.startsWith(`${folder}/`)) && !foldersHolding(taken, path).length;
  const spare = files.list('').filter((path) => isPostFile(path) && !postsFolderOf(taken, path) && !isExcluded(path));
  return (await markdownFolders(files, spare)).map((folder, at) => entryOf(folder, `/-/${at}/:file`));
}

function urlByFor({ generator, files }: UrlWork, entry: PostsFolder, { config }: Trial): UrlBy {
  const frontMatterOf = memoised((file: string) => files.text(file)?.split('\n---', 1)[0] ?? '');
  return async ({ file, data, head, lang }, pattern) => {
    const place = { file, folder: entry.folder, ...withoutMarker(withoutEnding(pathIn(entry, file)), config) };
    const prefix = !config.languages || lang === config.defaultLanguage ? '' : `/${lang}`;
    const text = { data, frontMatterText: frontMatterOf(file), hasFrontMatter: true, body: '' };
    const post = { ...place, ...text, head, prefix, pattern, hasPattern: true, config, files: NO_OTHER_FILES };
    try {
      return `/${await generator.url?.(post)}`.replace(/\/+/g, '/').normalize();
    } catch {
      // The post lacks what the pattern asks for, so the pattern does not fit it.
      return '';
    }
  };
}

function subfolderOf(entry: PostsFolder, name: string): PostsFolder {
  const inside = (globs: string[] = []): string[] =>
    globs.flatMap((glob) =>
      glob.startsWith(`${name}/`) ? glob.slice(name.length + 1) : glob.startsWith('**') ? glob : [],
    );
  const include = inside(entry.include);
  const folder = posix.join(entry.folder, name);
  return { ...entry, folder, include: include.length ? include : undefined, exclude: inside(entry.exclude) };
}

/** The entry with its best pattern, and after it one for each subfolder that follows another. */
async function withPatterns(entry: PostsFolder, known: Known[], work: UrlWork, tried: Trial): Promise<PostsFolder[]> {
  const urlBy = urlByFor(work, entry, tried);
  const whole = await inferPattern(known, entry.permalink, urlBy);
  if (known.length - whole.fits < WORTH_A_PATTERN) return [{ ...entry, permalink: whole.pattern }];

  const byFolder = new Map<string, Known[]>();
  for (const one of known) append(byFolder, /^[^/]+(?=\/)/.exec(pathIn(entry, one[0].file))?.[0] ?? '', one);
  const subfolders: { entry: PostsFolder; own: Known[]; fits: number }[] = [];
  for (const [name, own] of byFolder) {
    if (!name || own.length < WORTH_A_PATTERN) continue;
    const inner = subfolderOf(entry, name);
    const { pattern, fits } = await inferPattern(own, DEFAULTS.permalink, urlByFor(work, inner, tried));
    subfolders.push({ entry: { ...inner, permalink: pattern }, own, fits });
  }
  const inSubfolders = new Set(subfolders.flatMap(({ own }) => own));
  const outer = await inferPattern(
    known.filter((one) => !inSubfolders.has(one)),
    whole.pattern,
    urlBy,
  );

  let best = { entries: [entry], fits: -1 };
  for (const permalink of new Set([whole.pattern, outer.pattern])) {
    const plan = { entries: [{ ...entry, permalink }] as PostsFolder[], fits: await fitting(known, permalink, urlBy) };
    for (const subfolder of subfolders) {
      const gain = subfolder.fits - (await fitting(subfolder.own, permalink, urlBy));
      if (gain < WORTH_A_PATTERN) continue;
      plan.entries.push(subfolder.entry);
      plan.fits += gain;
    }
    if (plan.fits > best.fits) best = plan;
  }
  return best.entries;
}

const withPublicDrafts = (config: NewConfig, files: string[]): NewConfig => ({
  ...config,
  fromSettings: { ...config.fromSettings, publicDrafts: files },
});

/** The drafts whose very URL is an old one that nothing else answers. A likeness is too little to publish one by. */
async function publicDrafts(config: NewConfig, tried: Trial, paths: string[], tryConfig: TryConfig): Promise<string[]> {
  const open = new Set(paths.filter((path) => !tried.answerAt(path)).map(pagePath));
  if (!open.size || !tried.heldBack.length) return [];
  const { posts } = await tryConfig(withPublicDrafts(config, tried.heldBack));
  return posts.flatMap(({ file, oldPath }) =>
    tried.heldBack.includes(file) && open.has(pagePath(oldPath)) ? file : [],
  );
}

export async function keepUrls(given: NewConfig, work: UrlWork): Promise<KeptUrls> {
  const { paths, generator, files, isGuess, tryConfig } = work;
  const base = decodeURI(new URL(given.url ?? DEFAULTS.url).pathname);
  const inSite = paths.filter((path) => `${path}/`.startsWith(base));
  // A list of paths may leave the base path out.
  const oldPaths = inSite.length ? inSite.map((path) => `/${path.slice(base.length)}`) : paths;

  const spare = isGuess && generator.takesCodePatterns ? await spareFolders(given, files) : [];
  const all = [...foldersOf(given), ...spare];
  const withFolders = (posts: PostsFolder[]): NewConfig => ({
    ...given,
    posts,
    formats: [...new Set([...(given.formats ?? []), ...(spare.length ? formatsIn(files, posts) : [])])],
  });
  const first = await tryConfig(withFolders(all));
  const { urls, unsure } = await matchUrls(first.posts, oldPaths);

  if (!given.languages) {
    const listed = pinnedLanguages(given, {
      ...first,
      posts: Array.from(urls, ([post, oldPath]) => ({ ...post, oldPath })),
    });
    // Patterns can place a language's prefix only once the languages are known.
    if (Object.keys(listed.languages ?? {}).length > 1) return keepUrls(listed, work);
  }

  const posts: PostsFolder[] = [];
  const dropped: PostsFolder[] = [];
  for (const entry of all) {
    const known = [...urls].filter(([{ file }]) => postsFolderOf(all, file) === entry);
    const isWhole =
      known.length > 1 && first.posts.every((post) => urls.has(post) || postsFolderOf(all, post.file) !== entry);
    const isSpare = spare.includes(entry);
    if (!known.length) {
      const isUnpublished =
        isSpare || (isGuess && urls.size > 0 && first.posts.some(({ file }) => postsFolderOf(all, file) === entry));
      if (!isUnpublished) posts.push(entry);
      else if (!isSpare) dropped.push(entry);
      continue;
    }
    const include = isWhole ? entry.include : known.map(([{ file }]) => pathIn(entry, file));
    const own = isSpare ? { ...entry, permalink: '/:path/', include } : entry;
    // Where the guess was the whole root, each folder at its top is a guess of its own.
    if (isGuess && !entry.folder) {
      const topsOf = (posts: TriedPost[]): string[] =>
        posts.flatMap(({ file }) => /^[^/]+(?=\/)/.exec(file)?.[0] ?? []);
      const used = new Set(topsOf([...urls.keys()]));
      dropped.push(...[...new Set(topsOf(first.posts))].filter((top) => !used.has(top)).map((folder) => ({ folder })));
    }
    posts.push(...(generator.takesCodePatterns ? await withPatterns(own, known, work, first) : [own]));
  }

  let config = withFolders(
    posts.map((entry) => {
      const inner = dropped.filter(
        ({ folder }) => folder !== entry.folder && `/${folder}`.startsWith(posix.join('/', entry.folder, '/')),
      );
      return { ...entry, exclude: [...(entry.exclude ?? []), ...inner.map(({ folder }) => pathIn(entry, folder))] };
    }),
  );
  const second = await tryConfig(config);
  const placed = new Map(second.posts.map(({ file, oldPath }) => [file, pagePath(oldPath)]));
  const exceptions = [...urls]
    .filter(([{ file }, url]) => placed.get(file) !== pagePath(url))
    .map(([{ file }, url]) => [file, url]);
  config = { ...config, urls: { ...config.urls, ...Object.fromEntries(exceptions) } };
  let third = exceptions.length ? await tryConfig(config) : second;
  const drafts = generator.takesCodePatterns ? await publicDrafts(config, third, oldPaths, tryConfig) : [];
  if (drafts.length) {
    config = withPublicDrafts(config, drafts);
    third = await tryConfig(config);
  }
  config.redirects = { ...config.redirects, ...listRedirects(oldPaths, [...urls.values()], config, third) };

  const todo = [
    drafts.length > 0 &&
      `These drafts have old URLs, so they stay public there, in no list or feed: ${some(drafts)}. To hold one back, take it from "publicDrafts".`,
    ...leftOutToDo(dropped),
    unsure.length > 0 &&
      `Check these, whose old URLs only resemble their names or dates: ${some(unsure.map((post) => `${post.file} (${urls.get(post)})`))}.`,
    inSite.length > 0 &&
      inSite.length < paths.length &&
      `${counted(paths.length - inSite.length, 'old URL')} outside ${base} cannot be kept.`,
  ];
  const listed = new Set([...Array.from(urls.keys(), ({ file }) => file), ...drafts]);
  return { config, oldPaths, listed, todo: todo.filter((text) => typeof text === 'string') };
}
