/** Citations of a BibTeX file, as Distill's `<d-cite>` and jekyll-scholar's `cite` make them. */
import { escapeHtml } from '../../../../../schema/escape.ts';
import { compareText } from '../../../../base/collections.ts';
import { escapeRegExp } from '../../../../base/text.ts';
import { block, linked } from '../../../markdown/templates/moved/blocks.ts';
import { collapseSpace } from '../../../markdown/text.ts';

const ACCENTS: Record<string, string> = { '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '"': '\u0308' };

function fieldOf(entry: string, name: string): string | undefined {
  const braced = String.raw`\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}`;
  const found = new RegExp(String.raw`[\s,]${name}\s*=\s*(?:${braced}|"((?:\\"|[^"])*)"|(\d+))`, 'i').exec(entry);
  const text = found?.slice(1).find(Boolean)?.replace(/[{}]/g, '');
  const accented = text?.replace(
    /\\([`'^~"])\\?(\p{L})/gu,
    (_, mark: string, letter: string) => letter + ACCENTS[mark],
  );
  return accented && collapseSpace(accented.replaceAll('\\', '')).normalize();
}

const surnameOf = (name: string): string => (name.includes(',') ? name.split(',')[0] : name.split(' ').at(-1)) ?? name;

function entryOf(key: string, bibliography: string): string {
  const [, after] = bibliography.split(new RegExp(String.raw`@\w+\s*\{\s*${escapeRegExp(key)}\s*,`, 'i'));
  return ` ${after?.split(/\n\s*@/)[0] ?? ''}`;
}

function addressOf(entry: string): string | undefined {
  const [url, doi] = [fieldOf(entry, 'url'), fieldOf(entry, 'doi')];
  return url?.startsWith('http') ? url : doi && doi.replace(/^(?!http)/, 'https://doi.org/');
}

const surnamesIn = (entry: string): string[] => fieldOf(entry, 'author')?.split(' and ').map(surnameOf) ?? [];

function citation(key: string, bibliography: string): string {
  const entry = entryOf(key, bibliography);
  const names = surnamesIn(entry);
  const authors = names.length > 2 ? `${names[0]} et al.` : names.join(' & ');
  const title = fieldOf(entry, 'title');
  const text = escapeHtml([authors || title || key, fieldOf(entry, 'year')].filter(Boolean).join(', '));
  const tooltip = title ? ` title="${escapeHtml(title).replaceAll('|', '&#124;')}"` : '';
  return `<cite${tooltip}>${linked(text, addressOf(entry))}</cite>`;
}

function reference(entry: string): string[] {
  const title = fieldOf(entry, 'title');
  if (!title) return [];
  const venue = ['journal', 'booktitle', 'publisher'].map((name) => fieldOf(entry, name)).find(Boolean);
  const who = [...surnamesIn(entry), fieldOf(entry, 'year')].filter(Boolean).join(', ');
  const what = `<cite>${linked(escapeHtml(title), addressOf(entry))}</cite>`;
  return [`<li>${[escapeHtml(who), what, escapeHtml(venue ?? '')].filter(Boolean).join('. ')}</li>`];
}

/** The works that these keys name, by author. Distill puts this list after a post, under an English heading. */
export function references(keys: string[], bibliography = ''): string {
  const items = [...new Set(keys)].flatMap((key) => reference(entryOf(key, bibliography))).sort(compareText);
  return items.length > 0 ? block(`<section><h2>References</h2><ul>${items.join('\n')}</ul></section>`) : '';
}

/** By author and year, linked where the entry has an address. A key that is not in the file shows as it is. */
export const citations = (keys: string[], bibliography = ''): string =>
  `(${keys.map((key) => citation(key, bibliography)).join('; ')})`;
