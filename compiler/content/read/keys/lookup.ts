import { memoised } from '../../../base/collections.ts';
import type { Config } from '../../../config/types.ts';
import type { FrontMatter, Report } from '../front-matter/types.ts';
import { isRecord } from '../../../base/text.ts';
import { KEY_NAMES, NESTED_KEYS, NESTING_TABLES, plainName } from '../../../config/key-names.ts';

/** A value that is set, with its name as written. */
export interface Found {
  name: string;
  value: unknown;
  line: number | null;
}

/** A post's front matter, by our keys and by its own names. */
export interface Keys {
  /** The values of one of our keys or of a taxonomy under each of its names, most trusted first. */
  all(key: string): Found[];
  /** The value at a name, in any case; `extra.team` looks inside a table. */
  named(name: string): Found | undefined;
}

/** A name's parts, each made plain. */
type Path = string[];

const pathOf = memoised((name: string): Path => name.split('.').map(plainName));

function pathsByKey({ frontMatter, taxonomies }: Config): Map<string, Path[]> {
  const names = new Map<string, readonly string[]>(Object.entries(KEY_NAMES));
  for (const taxonomy of taxonomies) {
    if (!names.has(taxonomy)) names.set(taxonomy, taxonomy === 'categories' ? [taxonomy, 'category'] : [taxonomy]);
  }
  const mapped = new Map(Object.entries(frontMatter));
  const claimed = new Set([...mapped.values()].map(plainName));
  const ofTaxonomies = new Set(taxonomies.flatMap((taxonomy) => names.get(taxonomy) ?? []).map(plainName));
  return new Map(
    [...names].map(([key, builtIn]) => {
      const own = mapped.get(key);
      // Picking one of a key's usual names is the way to say that the others mean something else here.
      const wanted = own && builtIn.some((name) => plainName(name) === plainName(own)) ? [key] : builtIn;
      const free = wanted.map(plainName).filter((name) => !claimed.has(name));
      const usual = key === 'tags' ? free.filter((name) => !ofTaxonomies.has(name)) : free;
      const tables = NESTED_KEYS.includes(key) || taxonomies.includes(key) ? NESTING_TABLES : [];
      const nested = tables.flatMap((table) => usual.map((name) => [table, name]));
      return [key, [...(own ? [pathOf(own)] : []), ...usual.map((name) => [name]), ...nested]];
    }),
  );
}

const pathsByConfig = new WeakMap<Config, Map<string, Path[]>>();

const isSet = (value: unknown): boolean =>
  value !== null && value !== undefined && (typeof value !== 'string' || value.trim() !== '');

/** The value of a table's key, in any case. */
export function member(table: unknown, plain: string): unknown {
  return isRecord(table) ? Object.entries(table).findLast(([name]) => plainName(name) === plain)?.[1] : undefined;
}

export function keysOf({ data, keys }: FrontMatter, config: Config, report: Report): Keys {
  const paths = pathsByConfig.get(config) ?? pathsByKey(config);
  pathsByConfig.set(config, paths);

  const top = new Map<string, Found>();
  for (const name of Object.keys(data)) top.set(plainName(name), { name, value: data[name], line: null });
  const seen = new Set<string>();
  for (const { name, line } of keys) {
    const plain = plainName(name);
    const earlier = top.get(plain);
    if (earlier?.line && earlier.name.toLowerCase() === name.toLowerCase() && !seen.has(plain)) {
      seen.add(plain);
      const message = `"${name}" is set twice, first on line ${earlier.line}; the last value is used.`;
      report('warning', 'duplicate-key', line, message, 'Remove one of them.');
    }
    if (earlier) top.set(plain, { name, value: data[name], line });
  }

  const at = (path: Path): Found | undefined => {
    const outer = top.get(path[0] ?? '');
    if (!outer) return undefined;
    if (path.length === 1) return isSet(outer.value) ? outer : undefined;
    const value = path.slice(1).reduce(member, outer.value);
    return isSet(value) ? { name: [outer.name, ...path.slice(1)].join('.'), value, line: outer.line } : undefined;
  };
  return {
    all(key) {
      const found: Found[] = [];
      for (const path of paths.get(key) ?? []) {
        const one = at(path);
        if (one) found.push(one);
      }
      return found;
    },
    named: (name) => at(pathOf(name)),
  };
}
