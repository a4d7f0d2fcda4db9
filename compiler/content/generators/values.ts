/** Reads values of unknown shape out of another generator's config or front matter. */
import { plainName } from '../../config/key-names.ts';
import { isRecord } from '../../base/text.ts';
import type { Data } from './types.ts';

function member(table: unknown, name: string): unknown {
  if (!isRecord(table)) return undefined;
  if (Object.hasOwn(table, name)) return table[name];
  const plain = plainName(name);
  return Object.entries(table).findLast(([key]) => plainName(key) === plain)?.[1];
}

/** The value at a path such as `params.author.name`. Case, `_` and `-` in names do not count. */
export const at = (data: unknown, path: string): unknown => path.split('.').reduce(member, data) ?? undefined;

export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.trim() || undefined : undefined;
}

/** The first of these paths that holds text. */
export const textAt = (data: unknown, ...paths: string[]): string | undefined =>
  paths.map((path) => textOf(at(data, path))).find(Boolean);

export const tableOf = (value: unknown): Data => (isRecord(value) ? value : {});
export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value]);
export const textsOf = (value: unknown): string[] => itemsOf(value).flatMap((item) => textOf(item) ?? []);

export const isOn = (value: unknown): boolean => /^(?:true|yes|on)$/i.test(isRecord(value) ? '' : String(value));
export const isOff = (value: unknown): boolean => /^(?:false|no|off)$/i.test(isRecord(value) ? '' : String(value));

/** `data` without these keys, in any spelling. */
export function without(data: Data, ...names: string[]): Data {
  const unwanted = new Set(names.map(plainName));
  return Object.fromEntries(Object.entries(data).filter(([name]) => !unwanted.has(plainName(name))));
}

/** `data` with these keys in place of any spelling of them. One that is undefined is left out. */
export const withKeys = (data: Data, keys: Data): Data => ({
  ...without(data, ...Object.keys(keys)),
  ...Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined)),
});

/** Tables are merged at every depth, and a later value wins. */
export const merged = (...tables: unknown[]): Data =>
  tables.map(tableOf).reduce((all, table) => {
    const keys = Object.entries(table).map(([name, value]) => {
      const earlier = member(all, name);
      return [name, isRecord(earlier) && isRecord(value) ? merged(earlier, value) : value];
    });
    return withKeys(all, Object.fromEntries(keys));
  }, {});

/** With every scalar as text, as front matter is read. */
export function asWritten(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asWritten);
  if (value instanceof Date) return value.toISOString();
  if (!isRecord(value)) return value == null ? null : String(value);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, asWritten(inner)]));
}

/** A site's code sees `false` and `true` as such, though front matter is read as text. */
export const withFlags = (data: Data): Data =>
  Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, value === 'true' || (value !== 'false' && value)]),
  );
