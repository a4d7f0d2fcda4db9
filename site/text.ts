import { LATEST } from '../schema/blog.ts';
import type { Site } from '../schema/shapes.ts';
import type { Strings } from './strings/en.ts';

type Values = Record<string, string | number>;

const fill = (template: string, values: Values): string =>
  template.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : whole));

export function say(site: Site, name: keyof Strings, values?: Values): string {
  const text = site.strings[name] ?? name;
  return values ? fill(text, values) : text;
}

const monthIndex = (iso: string): number => Number(iso.slice(5, 7)) - 1;

/** The author's day, whatever the reader's time zone. */
export const formatDay = (site: Pick<Site, 'dates'>, iso: string): string =>
  (site.dates.day[monthIndex(iso)] ?? '').replace('{y}', iso.slice(0, 4)).replace('{d}', `${Number(iso.slice(8, 10))}`);

export const formatMonth = (site: Site, month: string): string =>
  fill(site.dates.month[monthIndex(month)] ?? '', { y: month.slice(0, 4) });

export const pageLabel = (site: Site, page: string): string => (page === LATEST ? '' : say(site, 'page', { n: page }));

/** A taxonomy is called by the string of its name, if the language has one. */
export const taxonomyTitle = ({ strings }: Site, taxonomy: string): string =>
  (Object.hasOwn(strings, taxonomy) && strings[taxonomy]) || taxonomy.charAt(0).toUpperCase() + taxonomy.slice(1);
