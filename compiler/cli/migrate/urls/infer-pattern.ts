/** Finds the `permalink` that gives most of a folder's files their old URLs. */
import { memoised } from '../../../base/collections.ts';
import { SLUG_RULES } from '../../../content/generators/urls/slugs.ts';
import { textAt } from '../../../content/generators/values.ts';
import type { TriedPost } from '../types.ts';

/** The path that a pattern would give a post. */
export type UrlBy = (post: TriedPost, pattern: string) => Promise<string>;
export type Known = [post: TriedPost, url: string];

const SAMPLE_SIZE = 25;
/** So many of the patterns that the sample favours are tried on every file. */
const MOST_TRIED = 12;
const withRules = (name: string): string[] => [name, ...SLUG_RULES.map((rule) => `${name}_${rule}`)];
/** Where two fit equally, the earlier is written. */
const MAIN = [':path', ':slug', ':permalink', ...[':file', ':name', ':undated', ':slug', ':title'].flatMap(withRules)];
const BESIDE = [':lang', ...[':category', ':folder'].flatMap(withRules)];

const keysOf = ({ data }: TriedPost): string[] =>
  Object.keys(data).flatMap((key) => (/^[a-z][a-z\d]*$/i.test(key) && textAt(data, key) ? `:${key}` : []));

/** Each way to write the text around the main part: with placeholders for its date and its folders, and as it is. */
async function patternsGiving(
  text: string,
  post: TriedPost,
  valueOf: (name: string) => Promise<string>,
): Promise<string[]> {
  const [year, month, day] = post.head.published?.slice(0, 10).split('-') ?? [];
  const date = new RegExp(
    `(?<!\\d)${year}(?:([-/_]?)(${month}|${Number(month)}(?!\\d))(?:([-/_]?)(${day}|${Number(day)}))?)?(?!\\d)`,
  );
  const dated = !year
    ? text
    : text.replace(
        date,
        (_, first = '', m?: string, second = '', d?: string) =>
          `:year${m ? `${first}:${m === month ? '' : 'i_'}month` : ''}${d ? `${second}:${d === day ? '' : 'i_'}day` : ''}`,
      );
  const found = [dated, text];
  for (const name of [...BESIDE, ...keysOf(post)]) {
    const value = await valueOf(name);
    if (value) found.push(dated.replace(`/${value}/`, `/${name}/`));
  }
  return [...new Set(found)];
}

/** `start` is nothing, or `/:prefix`, which takes a language's folder out of a file's path. */
async function candidatesFor([post, url]: Known, start: string, urlBy: UrlBy): Promise<string[]> {
  const prefix = (await urlBy(post, '/:prefix')).replace(/\/$/, '');
  const unprefixed = (path: string): string => (path.startsWith(`${prefix}/`) ? path.slice(prefix.length) : path);
  const valueOf = memoised(async (name: string): Promise<string> =>
    unprefixed(await urlBy(post, `${start}/${name}`)).replace(/^\/|\/$/g, ''),
  );
  const path = unprefixed(url);
  const found: string[] = [];
  for (const name of new Set([...MAIN, ...keysOf(post)])) {
    const value = await valueOf(name);
    const at = value ? path.lastIndexOf(value) : -1;
    const after = path.slice(at + value.length);
    if (at < 1 || !/[-/_]/.test(path[at - 1] ?? '') || !/^(?:\/|\.html?)?$/.test(after)) continue;
    for (const before of await patternsGiving(path.slice(0, at), post, valueOf)) {
      found.push((before.includes(':lang') ? '' : start) + before + name + after);
    }
  }
  return found;
}

/** How many get their URL by a pattern, or with none by their generator's own rule. */
export async function fitting(known: Known[], pattern: string | undefined, urlBy: UrlBy): Promise<number> {
  let count = 0;
  for (const [post, url] of known) if ((pattern ? await urlBy(post, pattern) : post.oldPath) === url) count++;
  return count;
}

/** `present` stays unless another fits more files. */
export async function inferPattern(
  known: Known[],
  present: string | undefined,
  urlBy: UrlBy,
): Promise<{ pattern: string | undefined; fits: number }> {
  let best = {
    pattern: present,
    fits: await fitting(known, present, urlBy),
  };
  if (best.fits === known.length) return best;
  const sample = known.filter((_, at) => at % Math.ceil(known.length / SAMPLE_SIZE) === 0);
  const votes = new Map<string, number>();
  for (const start of new Set(known.map(([{ lang }]) => lang)).size > 1 ? ['/:prefix', ''] : ['']) {
    for (const one of sample) {
      for (const pattern of new Set(await candidatesFor(one, start, urlBy)))
        votes.set(pattern, (votes.get(pattern) ?? 0) + 1);
    }
  }
  const most = Math.max(...votes.values());
  for (const [pattern, count] of [...votes].sort(([, one], [, other]) => other - one).slice(0, MOST_TRIED)) {
    const fits = count * 3 > most ? await fitting(known, pattern, urlBy) : 0;
    if (fits > best.fits) best = { pattern, fits };
    if (fits === known.length) break;
  }
  return best;
}
