/** Leaves out the posts that only the site's own code kept from being published. */
import { counted } from '../../base/problems/print.ts';
import type { NewConfig, PostFilter } from '../../content/generators/types.ts';
import { isOff, isOn, textOf } from '../../content/generators/values.ts';
import { postsFolderOf } from '../../content/sources/posts-folders.ts';
import { pagePath } from '../../model/link/redirect-paths.ts';
import { some } from './report.ts';
import { withExcluded } from './settle.ts';
import type { TriedPost } from './types.ts';

/** With one of these a post was published, and only missing from the sitemap. */
const NOT_IN_SITEMAPS = /sitemap|index|robots|exclude|unlisted|hid(?:e|den)|canonical/i;
/** Below this share of a folder's files, the list may be just a sample of the old URLs. */
const WHOLE_LIST = 0.7;
const FEWEST_LISTED = 4;

const hasKey = ({ data }: TriedPost, key: string): boolean => (data[key] ?? '') !== '';

/** What in its front matter sets a post apart from all that had a URL. Of a few URLs, only a status tells. */
function markOf(post: TriedPost, listed: TriedPost[], isWhole: boolean): string | undefined {
  const isOwn = (key: string): boolean => listed.every(({ data }) => data[key] !== post.data[key]);
  const keys = Object.keys(post.data).filter((key) => hasKey(post, key));
  if (keys.some((key) => NOT_IN_SITEMAPS.test(key) && isOwn(key))) return undefined;
  const isStage = (key: string): boolean =>
    /^(?:status|stage|state)$/i.test(key) && new Set(listed.map(({ data }) => textOf(data[key]))).size === 1;
  const isFlag = (key: string): boolean => isOn(post.data[key]) || isOff(post.data[key]);
  const own = keys.find((key) => isOwn(key) && (isStage(key) || (isWhole && isFlag(key))));
  const lacked = Object.keys(listed[0]?.data ?? {}).find(
    (key) => isWhole && !hasKey(post, key) && listed.every((other) => hasKey(other, key)),
  );
  return own ? `"${own}: ${String(post.data[own])}"` : lacked && `no "${lacked}"`;
}

function marksOf(unlisted: TriedPost[], listed: TriedPost[], { posts = [] }: NewConfig): Map<TriedPost, string> {
  const folders = new Map([...unlisted, ...listed].map((post) => [post, postsFolderOf(posts, post.file)]));
  const marks = unlisted.flatMap((post) => {
    const isBeside = (other: TriedPost): boolean => folders.get(other) === folders.get(post);
    const known = listed.filter(isBeside);
    const isWhole =
      known.length >= Math.max(FEWEST_LISTED, WHOLE_LIST * (known.length + unlisted.filter(isBeside).length));
    const mark = markOf(post, known, isWhole);
    return mark ? [[post, mark] as const] : [];
  });
  return new Map(marks);
}

interface Evidence {
  filters: readonly PostFilter[];
  /** The files that `--urls` has a URL for. */
  listed: ReadonlySet<string> | undefined;
  /** Whether code may have kept a post back. */
  hasCode: boolean;
}

export function withoutKeptBack(
  config: NewConfig,
  posts: TriedPost[],
  { filters, listed, hasCode }: Evidence,
): { config: NewConfig; todo: string[] } {
  const todo: string[] = [];
  const left = new Set<string>();
  for (const filter of filters) {
    const stays = (file: string): boolean => !filter.leavesPage && listed?.has(file) === true;
    const files = filter.keptBack(posts).flatMap(({ file }) => (stays(file) || left.has(file) ? [] : file));
    for (const file of files) left.add(file);
    if (files.length)
      todo.push(
        `A filter of ${filter.script} kept back ${counted(files.length, 'file')}, now under "exclude": ${some(files)}. To hold back a new post, give it "draft: true".`,
      );
  }

  const isUnlisted = ({ file, head, oldPath }: TriedPost): boolean =>
    listed?.has(file) === false && !left.has(file) && !head.hidden && pagePath(oldPath) !== '';
  const known = posts.filter(({ file }) => listed?.has(file));
  const marks = marksOf(hasCode ? posts.filter(isUnlisted) : [], known, config);
  for (const { file } of marks.keys()) left.add(file);
  if (marks.size)
    todo.push(
      `These have no old URL, and front matter unlike that of the files with one, so they are under "exclude": ${some(Array.from(marks, ([{ file }, mark]) => `${file} (${mark})`))}. If one was public, take it from there.`,
    );
  const others = posts.filter(isUnlisted).map(({ file }) => file);
  if (others.length)
    todo.push(
      `No old URL was found for ${counted(others.length, 'file')}: ${some(others)}. If one was not public, name it under "exclude".`,
    );
  return { config: left.size ? withExcluded(config, [...left]) : config, todo };
}
