import type { ChunkNode, SplitNode } from './nodes.ts';

/**
 * The part of a key that the step from `node` to its child `name` adds, or null if it adds none.
 * `parent` is the node above `node`. Names that could be read as something else are escaped with `~`,
 * so that no two paths share a key.
 */
export function keyPart(node: SplitNode, name: string, parent?: SplitNode): string | null {
  if (node.kind !== 'each') return node.kind === 'branch' && node.children[name]?.inline ? null : name;
  const sibling = node.inline && parent?.kind === 'branch' && Object.hasOwn(parent.children, name);
  if (node.parameter[0] === '+' && !node.inline) return name;
  const escaped = /[~/]/.test(name) ? name.replaceAll('~', '~0').replaceAll('/', '~1') : name;
  return !name || (sibling && parent.children[name]?.inline !== true) ? `~2${escaped}` : escaped;
}

export function childOf(node: SplitNode, name: string): SplitNode | undefined {
  if (node.kind === 'each') return node.item;
  return node.kind === 'branch' && Object.hasOwn(node.children, name) ? node.children[name] : undefined;
}

/** The key of the chunk at `path`, and the node that describes it. */
export function locate(schema: SplitNode, path: readonly string[]): [key: string, node: ChunkNode] {
  const parts: string[] = [];
  let parent: SplitNode | undefined;
  let node: SplitNode | undefined = schema;
  for (const name of path) {
    if (!node) break;
    const part = keyPart(node, name, parent);
    if (part !== null) parts.push(part);
    parent = node;
    node = childOf(node, name);
  }
  if (node?.kind !== 'chunk') throw new TypeError(`No chunk lies at ${JSON.stringify(path)}`);
  return [parts.join('/'), node];
}
