/** Finds the calls of a function, wherever they stand in a script. */
import type { CallExpression, Function as FunctionNode, Node } from '@babel/types';
import { isRecord } from '../../../base/text.ts';
import { ANY_ITEM, testsOf } from './samples.ts';
import type { Scope } from './scope.ts';
import { gap, hasGap } from './unknown.ts';
import { blockScope, calleeName, functionScope, valueOf, valuesOf } from './values.ts';

const isNode = (value: unknown): value is Node => isRecord(value) && typeof value.type === 'string';
const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node;

export interface Call {
  node: Node;
  args: unknown[];
}

const isSure = (test: unknown): boolean => Boolean(test) && !hasGap(test);

const leaves = (node: Node | undefined): boolean =>
  node?.type === 'BlockStatement' ? leaves(node.body.at(-1)) : /^(?:Return|Continue)Statement$/.test(node?.type ?? '');

/**
 * Each call whose name, or `owner.name`, fits. A call in a loop over a known list counts for each item.
 * With `item`, each loop over an unknown list is read for that one, so the calls that it would not reach are left out.
 */
export function callsIn(statements: Node[], top: Scope, name: RegExp, item?: unknown): Call[] {
  const found: Call[] = [];

  /** The arguments of each turn of a loop. */
  function turns(list: unknown): (unknown[] | undefined)[] {
    if (Array.isArray(list) && list[0] !== ANY_ITEM) return list.map((one) => [one]);
    if (!item) return [undefined];
    return testsOf(list).every((test) => test([item])) ? [[item, gap('index'), gap('list')]] : [];
  }

  function visitCall(node: CallExpression, scope: Scope): void {
    const { callee } = node;
    const called = calleeName(callee);
    const owner = callee.type === 'MemberExpression' ? callee.object : undefined;
    // In a chain, the calls before this one come first.
    visit(callee, scope);
    // Lodash takes the list as its first argument.
    const [callback, list] = [owner, ...node.arguments].reverse();
    if (list && callback && isFunction(callback) && /^(?:forEach|each|map)$/.test(called))
      return turns(valueOf(list, scope)).forEach((args) => visit(callback, scope, args));
    if (name.test(called) || (owner && name.test(`${calleeName(owner)}.${called}`)))
      found.push({ node, args: valuesOf(node.arguments, scope) });
    node.arguments.forEach((argument) => visit(argument, scope));
  }

  function visit(node: Node, outer: Scope, args?: unknown[]): void {
    if (outer.budget.steps-- <= 0) return;
    const scope = isFunction(node) ? functionScope(node, outer, args) : outer;
    if (node.type === 'CallExpression') return visitCall(node, scope);
    if (node.type === 'BlockStatement') {
      const inner = blockScope(node.body, scope);
      for (const statement of node.body) {
        visit(statement, inner);
        const isGuard = item && statement.type === 'IfStatement' && leaves(statement.consequent);
        if (isGuard && isSure(valueOf(statement.test, inner))) break;
      }
      return;
    }
    if (node.type === 'IfStatement') {
      const test = valueOf(node.test, scope);
      if (!test) return void (node.alternate && visit(node.alternate, scope));
      if (test === true) return visit(node.consequent, scope);
    }
    if (node.type === 'ForOfStatement' && node.left.type === 'VariableDeclaration') {
      const params = node.left.declarations.map(({ id }) => id);
      return turns(valueOf(node.right, scope)).forEach((own) =>
        visit(node.body, functionScope({ params }, scope, own)),
      );
    }
    for (const child of Object.values(node).flat()) if (isNode(child)) visit(child, scope);
  }
  for (const statement of statements) visit(statement, top);
  return found;
}
