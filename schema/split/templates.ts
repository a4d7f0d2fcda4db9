import type { ChunkNode, SplitNode } from './nodes.ts';

export interface KeyTemplate {
  /** An RFC 6570 URI template, such as `{lang}/posts/{+id}`. */
  template: string;
  node: ChunkNode;
}

/** One template for each kind of chunk in the schema. */
export function keyTemplates(node: SplitNode, parts: readonly string[] = []): KeyTemplate[] {
  if (node.kind === 'chunk') return [{ template: parts.join('/'), node }];
  if (node.kind === 'each') return keyTemplates(node.item, [...parts, `{${node.parameter}}`]);
  return Object.entries(node.children).flatMap(([name, child]) =>
    keyTemplates(child, child.inline ? parts : [...parts, name]),
  );
}
