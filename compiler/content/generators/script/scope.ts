/** The names that a place in a script can see. */
import type { Node } from '@babel/types';
import { own } from '../../../base/collections.ts';
import { isRecord } from '../../../base/text.ts';
import { describe, gap, hasGap } from './unknown.ts';

export interface Scope {
  /** A name's value is worked out when it is first asked for. */
  names: Map<string, () => unknown>;
  outer?: Scope;
  /** What an import or `require` gives. */
  load(specifier: string): unknown;
  /** What is left of the work that one reading may take. */
  budget: { steps: number; depth: number };
}

export const innerScope = (outer: Scope): Scope => ({ ...outer, names: new Map(), outer });

export function lookUp(scope: Scope | undefined, name: string): unknown {
  for (let at = scope; at; at = at.outer) {
    const value = at.names.get(name);
    if (value) return value();
  }
  return name === 'undefined' ? undefined : gap(name);
}

export function declare(scope: Scope, name: string, find: () => unknown): void {
  scope.names.set(name, () => {
    // A name that is defined by itself stays unknown.
    scope.names.set(name, () => gap(name));
    const value = find();
    scope.names.set(name, () => value);
    return value;
  });
}

export function memberOf(owner: unknown, key: string): unknown {
  if (hasGap(owner)) return gap(`${describe(owner)}.${key}`);
  if (Array.isArray(owner)) return key === 'length' ? gap(key) : owner[Number(key)];
  if (typeof owner === 'string') return key === 'href' ? owner : gap(`${owner}.${key}`);
  return isRecord(owner) ? own(owner, key) : undefined;
}

export function keyName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'StringLiteral' || node.type === 'NumericLiteral' ? String(node.value) : undefined;
}

/** Declares the names in `a`, `{ a, b: c = 1 }` or `[a, b]`. */
export function declarePattern(scope: Scope, pattern: Node, find: () => unknown, read: (node: Node) => unknown): void {
  if (pattern.type === 'Identifier') declare(scope, pattern.name, find);
  else if (pattern.type === 'AssignmentPattern') {
    declarePattern(scope, pattern.left, () => find() ?? read(pattern.right), read);
  } else if (pattern.type === 'ArrayPattern') {
    pattern.elements.forEach((item, at) => item && declarePattern(scope, item, () => memberOf(find(), `${at}`), read));
  } else if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      if (property.type !== 'ObjectProperty') continue;
      declarePattern(scope, property.value, () => memberOf(find(), keyName(property.key) ?? ''), read);
    }
  }
}
