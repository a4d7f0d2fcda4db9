/** The methods by which code spells a URL of a known text, number or date. A date is the text that it is written as. */
import { dateOf } from '../pattern.ts';
import { formatDate } from '../urls/date-format.ts';
import { hasGap } from './unknown.ts';

const MAX_SEARCHED = 200;

/** Whether a search with it ends soon: it repeats no group, and has few repeats and choices. */
const isQuick = ({ source }: RegExp): boolean =>
  !/\)[*+{]|\\[1-9k]/.test(source) &&
  (source.replace(/\\./g, '').match(/[*+]|,\d*\}/g) ?? []).length <= 2 &&
  (source.match(/[?|]/g) ?? []).length <= 8;

function dateCall(written: string, name: string, format: unknown): unknown {
  if (/^(?:toFormat|format)$/.test(name)) return typeof format === 'string' ? formatDate(written, format) : undefined;
  const iso = /^(?:toISO|get)/.test(name) && dateOf(written, 'UTC');
  if (!iso) return undefined;
  const date = new Date(iso);
  if (name === 'toISOString') return date.toISOString();
  if (name === 'toISODate') return date.toISOString().slice(0, 10);
  const unit = /^get(?:UTC)?(FullYear|Month|Date)$/.exec(name)?.[1];
  if (!unit) return undefined;
  return unit === 'FullYear' ? date.getUTCFullYear() : unit === 'Month' ? date.getUTCMonth() : date.getUTCDate();
}

/** Undefined for any other call. */
export function textCall(text: string, name: string, args: unknown[]): unknown {
  if (args.some(hasGap)) return undefined;
  const [first, second] = args;
  const sought =
    typeof first === 'string' || (first instanceof RegExp && text.length <= MAX_SEARCHED && isQuick(first))
      ? first
      : undefined;
  if (
    sought !== undefined &&
    typeof second === 'string' &&
    second.length <= MAX_SEARCHED &&
    text.length <= MAX_SEARCHED
  ) {
    if (name === 'replace') return text.replace(sought, second);
    if (name === 'replaceAll')
      return typeof sought === 'string' ? text.replaceAll(sought, second) : text.replace(sought, second);
  }
  if (name === 'split' && sought !== undefined) return text.split(sought);
  if (typeof first === 'string' && (name === 'startsWith' || name === 'endsWith' || name === 'includes'))
    return text[name](first);
  if (typeof first === 'number') {
    if (name === 'slice' || name === 'substring')
      return text[name](first, typeof second === 'number' ? second : undefined);
    if (name === 'padStart') return text.padStart(Math.min(first, MAX_SEARCHED), String(second ?? ' '));
  }
  if (name === 'toLowerCase' || name === 'trim' || name === 'toString') return text[name]();
  return dateCall(text, name, first);
}
