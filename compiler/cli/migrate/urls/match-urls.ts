/** Finds the file behind each old URL. */
import { append } from '../../../base/collections.ts';
import { withoutEnding } from '../../../content/file-names.ts';
import { SLUG_RULES, slugBy } from '../../../content/generators/urls/slugs.ts';
import { textAt } from '../../../content/generators/values.ts';
import { withoutLeadingDate } from '../../../content/read/dates/name-date.ts';
import { pagePath } from '../../../model/link/redirect-paths.ts';
import type { TriedPost } from '../types.ts';

export interface Matches {
  urls: Map<TriedPost, string>;
  /** Those that only their words or their date speak for. */
  unsure: TriedPost[];
}

const ID_KEYS = ['slug', 'postSlug', 'permalink', 'path', 'url', 'id', 'abbrlink', 'uid', 'postId', 'wordpress_id'];
const LIST = /\/(?:tags?|categor(?:y|ies)|topics?|authors?|series|page|archives?)\/[^/]/i;
/** More candidates than this are not compared pair by pair. */
const MOST_PAIRS = 2_000_000;

const namesIn = (path: string): string[] =>
  path
    .replace(/\.html?$/, '')
    .split('/')
    .filter((name) => name && !/^(?:_?index|page|readme)$/i.test(name));
const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const keyOf = (text: string): string => wordsIn(text).join('');

/** A name, then the same without a date or number before it. */
const formsOf = (name: string): string[] => [name, withoutLeadingDate(name), name.replace(/^\d+[-_. ]+/, '')];

/** What the last part of its URL may have been made of, the likeliest first. */
async function keysOf({ file, data, head, oldPath }: TriedPost): Promise<string[]> {
  const paths = [oldPath, ...ID_KEYS.flatMap((key) => textAt(data, key) ?? []), withoutEnding(file)];
  const withFolder = namesIn(withoutEnding(file)).slice(-2).join('-');
  const names = [...paths.flatMap((path) => formsOf(namesIn(path).at(-1) ?? '')), head.title, withFolder];
  const isPlain = (name: string): boolean => /^[\w .,:?!-]*$/.test(name);
  const spelled = await Promise.all(
    names.filter((name) => !isPlain(name)).flatMap((name) => SLUG_RULES.map((rule) => slugBy(rule, name))),
  );
  return [...new Set([...names, ...spelled].map(keyOf))].filter(Boolean);
}

/** How well the rest of a URL fits a post: its folders, its date and its language. */
function fit({ file, head, lang, oldPath }: TriedPost, url: string): number {
  const date = head.published?.slice(0, 10).split('-') ?? [];
  const known = new Set([
    ...wordsIn(file),
    ...wordsIn(oldPath),
    ...date,
    ...wordsIn(lang),
    ...wordsIn(head.categories?.join(' ') ?? ''),
  ]);
  const above = wordsIn(namesIn(url).slice(0, -1).join('/'));
  return (
    above.reduce((sum, word) => sum + (known.has(word) ? 1 : -0.5), 0) -
    (namesIn(oldPath).length === namesIn(url).length ? 0 : 0.1)
  );
}

function likeness(one: Set<string>, other: Set<string>): number {
  let shared = 0;
  for (const word of one) if (other.has(word)) shared++;
  return (2 * shared) / (one.size + other.size || 1);
}

type Pair = [score: number, post: TriedPost, url: string];

function alikePairs(posts: TriedPost[], urls: string[]): Pair[] {
  if (posts.length * urls.length > MOST_PAIRS) return [];
  const lastWords = (path: string): Set<string> => new Set(wordsIn(withoutLeadingDate(namesIn(path).at(-1) ?? '')));
  const words = urls.map(lastWords);
  return posts.flatMap((post) => {
    const own = [lastWords(withoutEnding(post.file)), new Set(wordsIn(post.head.title))];
    const day = post.head.published?.slice(0, 10).replaceAll('-', '');
    const pairs = urls.map((url, at): Pair => {
      const alike = Math.max(...own.map((one) => likeness(one, words[at] ?? new Set())));
      return [alike + (day && keyOf(url).includes(day) ? 0.7 : 0), post, url];
    });
    const [best, second] = pairs.filter(([score]) => score >= 0.7).sort(([one], [other]) => other - one);
    return best && best[0] !== second?.[0] ? [best] : [];
  });
}

export async function matchUrls(posts: TriedPost[], listed: string[]): Promise<Matches> {
  const urls = new Map<TriedPost, string>();
  const free = new Map(listed.map((url) => [pagePath(url), url]));
  function take(pairs: Pair[]): TriedPost[] {
    return pairs
      .sort(([one], [other]) => other - one)
      .flatMap(([, post, url]) => {
        if (urls.has(post) || !free.delete(pagePath(url))) return [];
        urls.set(post, url);
        return post;
      });
  }
  const left = (): TriedPost[] => posts.filter((post) => !urls.has(post));

  take(posts.flatMap((post): Pair[] => [free.get(pagePath(post.oldPath)) ?? []].flat().map((url) => [0, post, url])));

  const byKey = new Map<string, string[]>();
  for (const url of free.values())
    for (const key of new Set(formsOf(namesIn(url).at(-1) ?? '').map(keyOf))) append(byKey, key, url);
  const named: Pair[] = [];
  for (const post of left()) {
    for (const [rank, key] of (await keysOf(post)).entries()) {
      const fitting = (byKey.get(key) ?? []).filter((url) => !LIST.test(url) || LIST.test(`/${post.file}`));
      for (const url of fitting) named.push([fit(post, url) - rank / 4, post, url]);
    }
  }
  take(named);
  return {
    urls,
    unsure: take(
      alikePairs(
        left(),
        [...free.values()].filter((url) => !LIST.test(url)),
      ),
    ),
  };
}
