/**
 * What only running a script would tell is kept as a gap: a marked description of the expression, inside ordinary text.
 * So `/blog/${post.slug}/` still shows its fixed parts, and what goes between them.
 */
import { isRecord } from '../../../base/text.ts';

const OPEN = '\uE000';
const CLOSE = '\uE001';
const GAP = /\uE000([^\uE001]*)\uE001/g;
const MAX_DESCRIPTION = 300;

export const hasGap = (value: unknown): boolean => typeof value === 'string' && value.includes(OPEN);

/** Whether nothing at all is known of it. */
export const isGap = (value: unknown): boolean =>
  typeof value === 'string' && value[0] === OPEN && value.indexOf(CLOSE) === value.length - 1;

export function describe(value: unknown): string {
  if (Array.isArray(value)) return value.map(describe).join();
  return typeof value === 'string' ? value.replace(GAP, '$1') : typeof value === 'number' ? String(value) : '';
}

export const gap = (description: string): string => OPEN + describe(description).slice(-MAX_DESCRIPTION) + CLOSE;

/** The text with each gap filled, or undefined if one cannot be. */
export function fillGaps(text: string, fill: (description: string) => string | undefined): string | undefined {
  const filled = text.replace(GAP, (whole, description: string) => fill(description) ?? whole);
  return hasGap(filled) ? undefined : filled;
}

/** The value, if it is text that is wholly known and not empty. */
export const knownText = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() && !hasGap(value) ? value : undefined;

/** The known texts of a list, or the one text. */
export const knownTexts = (value: unknown): string[] => [value].flat().flatMap((item) => knownText(item) ?? []);

/** The plain data in a value, without functions and what is unknown. */
export function knownData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(knownData).filter((item) => item !== undefined);
  if (value instanceof RegExp) return undefined;
  if (!isRecord(value)) return typeof value === 'function' || hasGap(value) ? undefined : value;
  const entries = Object.entries(value).map(([key, inner]) => [key, knownData(inner)] as const);
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** What lies at a path of keys such as `themeConfig.navbar.items`. */
export const valueAt = (value: unknown, path: string): unknown =>
  path
    .split('.')
    .reduce((outer, key) => (isRecord(outer) && Object.hasOwn(outer, key) ? outer[key] : undefined), value);

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
