import { childOf, keyPart, locate } from './keys.ts';
import type { PathOf, SplitNode, TreeOf } from './nodes.ts';

export interface Piece<Schema> {
  key: string;
  path: PathOf<Schema>;
  value: unknown;
}

type Names = readonly string[];

const entriesOf = (node: SplitNode, value: unknown): Iterable<[string, unknown]> =>
  node.kind === 'each' ? (value as ReadonlyMap<string, unknown>) : Object.entries(value as object);

/** Cuts a tree into its chunks. It never looks inside one, so a chunk may be a stand-in for its value. */
export function separate<Schema extends SplitNode>(schema: Schema, tree: TreeOf<Schema, unknown>): Piece<Schema>[] {
  const pieces: Piece<Schema>[] = [];
  function walk(node: SplitNode, parent: SplitNode | undefined, value: unknown, path: Names, key: string | null): void {
    if (value === undefined) return;
    if (node.kind === 'chunk') return void pieces.push({ key: key ?? '', path: path as PathOf<Schema>, value });
    for (const [name, childValue] of entriesOf(node, value)) {
      const child = childOf(node, name);
      if (!child) throw new TypeError(`The schema has no place for ${JSON.stringify([...path, name])}`);
      const part = keyPart(node, name, parent);
      walk(child, node, childValue, [...path, name], part === null ? key : key === null ? part : `${key}/${part}`);
    }
  }
  walk(schema, undefined, tree, [], null);
  return pieces;
}

const unescape = (part: string): string => part.replace(/^~2/, '').replaceAll('~1', '/').replaceAll('~0', '~');

function parse(node: SplitNode, parts: Names): Names | null {
  if (node.kind === 'chunk') return parts.length ? null : [];
  const [first, ...rest] = parts;
  const under = (name: string, below: Names | null): Names | null => below && [name, ...below];
  if (node.kind === 'each') {
    if (first === undefined) return null;
    if (node.parameter[0] === '+' && !node.inline) return [parts.join('/')];
    return under(unescape(first), parse(node.item, rest));
  }
  const named = first === undefined ? undefined : childOf(node, first);
  if (first !== undefined && named && !named.inline) return under(first, parse(named, rest));
  for (const [name, child] of Object.entries(node.children)) {
    const path = child.inline ? under(name, parse(child, parts)) : null;
    if (path) return path;
  }
  return null;
}

function namesOfKey(schema: SplitNode, key: string): Names | null {
  const path = parse(schema, key.split('/'));
  return path && locate(schema, path)[0] === key ? path : null;
}

/** The path whose key is `key`, or null if the schema generates no such key. */
export const pathOfKey = <Schema extends SplitNode>(schema: Schema, key: string): PathOf<Schema> | null =>
  namesOfKey(schema, key) as PathOf<Schema> | null;

/** What the tree holds at `path`, or undefined. */
export function valueAt(tree: unknown, path: Names): unknown {
  let value = tree;
  for (const name of path) {
    value = value instanceof Map ? value.get(name) : (value as Record<string, unknown> | undefined)?.[name];
  }
  return value;
}

/** Puts chunks together again by their keys: the inverse of `separate`. */
export function join(schema: SplitNode, chunks: Iterable<{ key: string; value: unknown }>): unknown {
  function put(node: SplitNode | undefined, held: unknown, [name, ...rest]: Names, value: unknown): unknown {
    if (!node || name === undefined) return value;
    if (node.kind === 'each') {
      const items = (held ?? new Map()) as Map<string, unknown>;
      return items.set(name, put(node.item, items.get(name), rest, value));
    }
    const children = (held ?? {}) as Record<string, unknown>;
    return { ...children, [name]: put(childOf(node, name), children[name], rest, value) };
  }
  let tree: unknown;
  for (const { key, value } of chunks) {
    const path = namesOfKey(schema, key);
    if (!path) throw new TypeError(`The schema generates no key ${JSON.stringify(key)}`);
    tree = put(schema, tree, path, value);
  }
  return tree;
}
