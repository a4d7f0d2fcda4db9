/** Finds the calls of a function, wherever they stand in a script. */
import type { Function as FunctionNode, Node } from '@babel/types';
import { isRecord } from '../../../base/text.ts';
import { ANY_ITEM } from './samples.ts';
import type { Scope } from './scope.ts';
import { blockScope, calleeName, functionScope, valueOf, valuesOf } from './values.ts';

const isNode = (value: unknown): value is Node => isRecord(value) && typeof value.type === 'string';
const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node;

/** The arguments of each call whose name, or `owner.name`, fits. A call in a loop over a known list counts for each item. */
export function callsIn(statements: Node[], top: Scope, name: RegExp): unknown[][] {
  const found: unknown[][] = [];
  function visit(node: Node, outer: Scope, args?: unknown[]): void {
    if (outer.budget.steps-- <= 0) return;
    let scope = outer;
    if (isFunction(node)) scope = functionScope(node, outer, args);
    else if (node.type === 'BlockStatement') scope = blockScope(node.body, outer);
    else if (node.type === 'IfStatement') {
      const test = valueOf(node.test, scope);
      if (!test) return void (node.alternate && visit(node.alternate, scope));
      if (test === true) return visit(node.consequent, scope);
    } else if (node.type === 'CallExpression') {
      const { callee } = node;
      const called = calleeName(callee);
      const owner = callee.type === 'MemberExpression' ? callee.object : undefined;
      const [callback] = node.arguments;
      const items = owner && /^(?:forEach|map)$/.test(called) && valueOf(owner, scope);
      if (callback && Array.isArray(items) && items[0] !== ANY_ITEM)
        return items.forEach((item) => visit(callback, scope, [item]));
      // In a chain, the calls before this one come first.
      visit(callee, scope);
      if (name.test(called) || (owner && name.test(`${calleeName(owner)}.${called}`))) {
        found.push(valuesOf(node.arguments, scope));
      }
      return node.arguments.forEach((argument) => visit(argument, scope));
    }
    for (const child of Object.values(node).flat()) if (isNode(child)) visit(child, scope);
  }
  for (const statement of statements) visit(statement, top);
  return found;
}
