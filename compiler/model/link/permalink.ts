/** From a file's name and keys to its id. */
import { withoutLeadingDate } from '../../content/read/dates/name-date.ts';
import { leavesTheSite, PLACEHOLDER, type PLACEHOLDER_NAMES } from '../../config/url-pattern.ts';
import { memoised } from '../../base/collections.ts';
import { decoded, quoted } from '../../base/text.ts';
import type { Head } from '../../content/read/types.ts';
import { DEVICE_NAME } from '../../base/windows-names.ts';

/** A chunk's file adds `.json`, within the 255 bytes that file systems allow a name. */
const MAX_NAME_BYTES = 250;
/** macOS allows 1,024 for the whole path, with the output folder. */
const MAX_ID_BYTES = 760;

interface Parts {
  path: string[];
  head: Head;
}

const slugOf = ({ path }: Parts): string => withoutLeadingDate(path.at(-1) ?? '');

/** A part of the date as the author wrote it. A page has none. */
const datePart = ({ head }: Parts, start: number, end: number): string | undefined => head.published?.slice(start, end);

type Placeholder = (parts: Parts) => string | undefined;

const IN_PATTERNS: Record<(typeof PLACEHOLDER_NAMES)[number], Placeholder> = {
  path: ({ path }) => path.join('/'),
  slug: slugOf,
  year: (parts) => datePart(parts, 0, 4),
  month: (parts) => datePart(parts, 5, 7),
  day: (parts) => datePart(parts, 8, 10),
  categories: ({ head }) => head.categories?.join('/').toLowerCase() ?? '',
};

/** Jekyll fills these in too, in a post's own `permalink`. */
const IN_KEYS = new Map<string, Placeholder>([
  ...Object.entries(IN_PATTERNS),
  ['title', slugOf],
  ['name', slugOf],
  ['basename', ({ path }) => path.at(-1)],
  ['short_year', (parts) => datePart(parts, 2, 4)],
  ['i_month', (parts) => datePart(parts, 5, 7)?.replace(/^0/, '')],
  ['i_day', (parts) => datePart(parts, 8, 10)?.replace(/^0/, '')],
  ['output_ext', () => '.html'],
]);

/** Text and the names of placeholders, in turn. */
const piecesOf = memoised((pattern: string) => pattern.split(PLACEHOLDER));

/** Null if it asks a page for a date. */
function fill(pieces: readonly string[], parts: Parts): string | null {
  let filled = pieces[0] ?? '';
  for (let at = 1; at < pieces.length; at += 2) {
    const name = pieces[at] ?? '';
    const placeholder = IN_KEYS.get(name);
    const value = placeholder ? placeholder(parts) : `:${name}`;
    if (value === undefined) return null;
    filled += value + (pieces[at + 1] ?? '');
  }
  return filled;
}

function cleanName(name: string, keepsSpaces: boolean): string {
  const clean = name
    .replace(/[?#%:*"<>|\\\p{Cs}\uFFFE\uFFFF]|(?!\s)\p{Cc}/gu, '')
    .trim()
    .replace(keepsSpaces ? /[^\S \u00a0\u3000]+/g : /\s+/g, '-')
    .normalize();
  return clean.replace(DEVICE_NAME, '$&_').replace(/\.$/, '._');
}

/** Names of ASCII letters, digits, `_` and `-` that are short enough and begin like no device. Most paths are such. */
const PLAIN_PATH = /^(?=.{1,250}$)\/?((?!con|prn|aux|nul|com|lpt)[\w-]+(?:\/(?!con|prn|aux|nul|com|lpt)[\w-]+)*)\/?$/i;

const URL_KEYS = ['slug', 'permalink'] as const;

const fits = (text: string, bytes: number): boolean => text.length * 3 <= bytes || Buffer.byteLength(text) <= bytes;

export type IdResult = { id: string } | { key: 'slug' | 'permalink' | null; message: string };

function partsOf(neutralFile: string, head: Head): Parts {
  const names = neutralFile.split('/');
  const path = neutralFile.includes('_') ? names.filter((name) => name[0] !== '_') : names;
  if (path.at(-1)?.toLowerCase() === 'index') path.pop();
  if (head.slug) {
    const slug = decoded(head.slug);
    // A slug from the root is the whole path, as in Gatsby and Docusaurus.
    path.splice(slug[0] === '/' ? 0 : -1, Infinity, ...slug.split('/').filter(Boolean));
  }
  return { path, head };
}

/** `neutralFile` is from its posts folder. `prefix` is the post's language, or null if its URLs have no prefix. */
export function idOf(neutralFile: string, head: Head, pattern: string, prefix: string | null): IdResult {
  for (const key of URL_KEYS) {
    const written = head[key];
    if (written && !head.old && leavesTheSite(decoded(written))) {
      return { key, message: `The ${key} ${quoted(written)} leads out of the site.` };
    }
  }
  if (head.old && leavesTheSite(head.old.path)) {
    return { key: 'permalink', message: `The URL ${quoted(head.old.path)} leads out of the site.` };
  }
  const parts = partsOf(neutralFile, head);
  const explicit =
    head.old?.path ?? (head.permalink === undefined ? null : fill(decoded(head.permalink).split(PLACEHOLDER), parts));
  const path = explicit ?? fill(piecesOf(pattern), parts) ?? parts.path.join('/');
  const plain = explicit === null && PLAIN_PATH.exec(path)?.[1];
  if (plain) return { id: plain };
  const names: string[] = [];
  for (const written of path.split('/')) {
    const name = written !== '.' && cleanName(written, head.old !== undefined);
    if (name) names.push(name);
  }
  if (explicit !== null && names[0]?.toLowerCase().replaceAll('_', '-') === prefix) names.shift();
  while (names.at(-1)?.toLowerCase() === 'index.html') names.pop();

  const id = names.join('/');
  if (fits(id, MAX_ID_BYTES) && names.every((name) => fits(name, MAX_NAME_BYTES))) return { id };
  const key = explicit !== null ? 'permalink' : head.slug ? 'slug' : null;
  return {
    key,
    message: `This post's URL is too long: a part may have ${MAX_NAME_BYTES} bytes, and all ${MAX_ID_BYTES}.`,
  };
}
