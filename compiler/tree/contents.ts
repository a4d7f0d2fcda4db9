import { blogSchema } from '../../schema/blog.ts';
import { pathOfKey, valueAt } from '../../schema/split/separate.ts';
import { hashOf } from '../hash.ts';
import type { Entry } from '../link/types.ts';
import { Deferred, type Content, type MetadataTree, type Rendered } from './types.ts';

/** The tree's node for a key: a value, a `Deferred`, or undefined. */
export function nodeAt(tree: MetadataTree, key: string): unknown {
  const path = pathOfKey(blogSchema, key);
  return path ? valueAt(tree, path) : undefined;
}

/** `resolved` must hold the entries that the node needs. */
export function contentOf(node: unknown, resolved: ReadonlyMap<Entry, Rendered>): Content {
  if (!(node instanceof Deferred))
    return { version: hashOf(JSON.stringify(node)), recipe: () => ({ kind: 'value', value: node }) };
  return node.make((entry) => {
    const rendered = resolved.get(entry);
    if (!rendered) throw new Error(`${entry.file} was needed before it was rendered.`);
    return rendered;
  });
}
