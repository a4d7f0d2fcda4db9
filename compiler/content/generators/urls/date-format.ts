/** Writes a date into a URL, by a format of strftime, Luxon or Moment. */
import { dateOf, dateParts, inZone } from '../pattern.ts';

const DATE_TOKENS: [RegExp, string][] = [
  [/%Y|YYYY|yyyy/, 'year'],
  [/%y|YY|yy/, 'short_year'],
  [/%m|MM|LL/, 'month'],
  [/%d|DD|dd/, 'day'],
  [/%-m|M|L/, 'i_month'],
  [/%-d|%e|D|d/, 'i_day'],
];
const DATE_TOKEN = new RegExp(DATE_TOKENS.map(([form]) => `(${form.source})`).join('|'), 'g');

/** Whether a format shows a day by numbers alone, as a URL does. */
export const isNumericDate = (format: string): boolean =>
  !/MMM|LLL|ddd/.test(format) && /^[-/_.]*$/.test(format.replace(DATE_TOKEN, ''));

/** In UTC, as Eleventy's dates are. Undefined unless it is a date and the format is numeric. */
export function formatDate(value: unknown, format: string): string | undefined {
  const iso = dateOf(value, 'UTC');
  if (!iso || !isNumericDate(format)) return undefined;
  const parts = dateParts(inZone(iso, 'UTC'));
  return format.replace(
    DATE_TOKEN,
    (...found: unknown[]) => parts[DATE_TOKENS.find((_, at) => found[at + 1])?.[1] ?? ''] ?? '',
  );
}
