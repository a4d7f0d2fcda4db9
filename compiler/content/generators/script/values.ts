/**
 * Tells what an expression stands for, from its text alone. Names, literals and the `return` of a function are followed.
 * No statement is carried out, so no loop turns and nothing is changed; the rest becomes a gap.
 */
import type {
  CallExpression,
  Function as FunctionNode,
  NewExpression,
  Node,
  ObjectExpression,
  OptionalCallExpression,
  RegExpLiteral,
} from '@babel/types';
import { isRecord } from '../../../base/text.ts';
import { builtInCall } from './built-ins.ts';
import { sampleCall } from './samples.ts';
import { declare, declarePattern, innerScope, keyName, lookUp, memberOf, type Scope } from './scope.ts';
import { describe, gap, hasGap, isGap, listOf } from './unknown.ts';

/** A function of the script: what its `return` stands for, given these arguments or else unknown ones. */
export type Returned = (args?: unknown[]) => unknown;

export const isReturned = (value: unknown): value is Returned => typeof value === 'function';

/** A config may be a function that returns it. */
export const resultOf = (value: unknown): unknown => (isReturned(value) ? value() : value);

const MAX_DEPTH = 200;
const MAX_LENGTH = 10_000;

export function blockScope(statements: Node[], outer: Scope): Scope {
  const scope = innerScope(outer);
  const read = (node: Node): unknown => valueOf(node, scope);
  for (const statement of statements) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        declarePattern(scope, id, () => (init ? read(init) : gap(keyName(id) ?? '')), read);
      }
    } else if (node?.type === 'FunctionDeclaration' && node.id) declare(scope, node.id.name, () => read(node));
    else if (node?.type === 'ImportDeclaration') {
      for (const part of node.specifiers) {
        declare(scope, part.local.name, () => {
          const loaded = scope.load(node.source.value);
          if (part.type === 'ImportSpecifier') {
            const name = keyName(part.imported) ?? '';
            return (isGap(loaded) ? undefined : memberOf(loaded, name)) ?? gap(name);
          }
          if (isGap(loaded)) return gap(part.local.name);
          return (part.type === 'ImportDefaultSpecifier' && memberOf(loaded, 'default')) || loaded;
        });
      }
    }
  }
  return scope;
}

export function functionScope({ params }: { params: Node[] }, outer: Scope, args?: unknown[]): Scope {
  const scope = innerScope(outer);
  params.forEach((param, at) => {
    const find = (): unknown => (args ? args[at] : gap(keyName(param) ?? 'given'));
    declarePattern(scope, param, find, (node) => valueOf(node, scope));
  });
  return scope;
}

/** The first `return` that is reached. A branch whose test is unknown counts as the special case, and is passed over. */
function reached(node: Node | null | undefined, outer: Scope): { value: unknown } | undefined {
  if (node?.type === 'ReturnStatement') return { value: node.argument ? valueOf(node.argument, outer) : undefined };
  if (node?.type === 'TryStatement') return reached(node.block, outer);
  if (node?.type === 'IfStatement') {
    const test = valueOf(node.test, outer);
    return reached(test && !hasGap(test) ? node.consequent : node.alternate, outer);
  }
  if (node?.type !== 'BlockStatement') return undefined;
  const scope = blockScope(node.body, outer);
  for (const statement of node.body) {
    const found = reached(statement, scope);
    if (found) return found;
  }
  return undefined;
}

function returned(node: FunctionNode, outer: Scope): Returned {
  return (args) => {
    const scope = functionScope(node, outer, args);
    if (node.body.type !== 'BlockStatement') return valueOf(node.body, scope);
    return (reached(node.body, scope) ?? { value: gap('function') }).value;
  };
}

export const valuesOf = (nodes: (Node | null)[], scope: Scope): unknown[] =>
  nodes
    .flatMap((node) =>
      node?.type === 'SpreadElement' ? listOf(valueOf(node.argument, scope)) : [node && valueOf(node, scope)],
    )
    .slice(0, MAX_LENGTH);

function objectOf({ properties }: ObjectExpression, scope: Scope): Record<string, unknown> {
  const entries = properties.flatMap((property): [string, unknown][] => {
    if (property.type === 'SpreadElement') {
      const spread = valueOf(property.argument, scope);
      return isRecord(spread) ? Object.entries(spread) : [];
    }
    const key = property.computed ? valueOf(property.key, scope) : keyName(property.key);
    if (typeof key !== 'string' || hasGap(key)) return [];
    return [[key, valueOf(property.type === 'ObjectMethod' ? property : property.value, scope)]];
  });
  return Object.fromEntries(entries);
}

/** The last name before the brackets of a call. */
export const calleeName = (callee: Node): string =>
  keyName(
    callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression' ? callee.property : callee,
  ) ?? '';

function callOf(node: CallExpression | OptionalCallExpression | NewExpression, scope: Scope): unknown {
  const { callee } = node;
  const name = calleeName(callee);
  const args = valuesOf(node.arguments, scope);
  const [first] = args;
  if (name === 'require' && typeof first === 'string') return scope.load(first);
  const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
  const owner = isMethod ? valueOf(callee.object, scope) : undefined;
  const called = isMethod ? memberOf(owner, name) : valueOf(callee, scope);
  if (isReturned(called)) {
    const result = called(args);
    // A helper's name says more than its inside, as `slugify(title)` does.
    if (!isGap(result)) return result;
  }
  const sample = sampleCall(owner, name, args);
  if (sample) return sample;
  if (/^(?:map|flatMap)$/.test(name) && isReturned(first)) return listOf(owner).flatMap((item) => first([item]));
  return builtInCall(owner, name, /^define/.test(name) ? args.map(resultOf) : args);
}

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : gap('undefined');

const joined = (parts: string[]): string =>
  parts.reduce((sum, part) => sum + part.length, 0) > MAX_LENGTH ? gap('text') : parts.join('');

/** Of two branches, the one that a published site is likelier to take. */
function likelier(one: unknown, other: unknown): unknown {
  const isPoor = (value: unknown): boolean => !value || /localhost|127\.0\.0\.1/.test(describe(value));
  if (typeof one === 'boolean' && typeof other === 'boolean') return one === other ? one : gap('');
  if (one === false || other === false) return one === false ? other : one;
  return isPoor(one) || (isGap(one) && !isPoor(other)) ? other : one;
}

function binary(operator: string, left: unknown, right: unknown): unknown {
  if (operator === 'in' && isRecord(right) && !hasGap(left)) return Object.hasOwn(right, describe(left));
  if (operator === '+') {
    return typeof left === 'number' && typeof right === 'number' ? left + right : joined([left, right].map(textOf));
  }
  if (!/^[=!]==?$/.test(operator) || hasGap(left) || hasGap(right)) return gap(describe([left, right]));
  return (left === right) === (operator[0] === '=');
}

function regExpOf({ pattern, flags }: RegExpLiteral): unknown {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return gap('');
  }
}

function valueByType(node: Node, scope: Scope): unknown {
  const read = (inner: Node): unknown => valueOf(inner, scope);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'RegExpLiteral':
      return regExpOf(node);
    case 'Identifier':
      return lookUp(scope, node.name);
    case 'MetaProperty':
      return lookUp(scope, 'import.meta');
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value }, at) => {
          const inner = node.expressions[at];
          return [value.cooked ?? '', inner ? textOf(read(inner)) : ''];
        }),
      );
    case 'ArrayExpression':
      return valuesOf(node.elements, scope);
    case 'ObjectExpression':
      return objectOf(node, scope);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return memberOf(
        read(node.object),
        node.computed ? describe(read(node.property)) : (keyName(node.property) ?? ''),
      );
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return callOf(node, scope);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return returned(node, scope);
    case 'BinaryExpression':
      return binary(node.operator, read(node.left), read(node.right));
    case 'LogicalExpression': {
      const left = read(node.left);
      // What is unknown on the left is the special case, and the right is the rule.
      if (isGap(left)) {
        const right = read(node.right);
        if (typeof right === 'boolean') return right === (node.operator === '&&') ? left : right;
        return right || left;
      }
      const goesOn =
        node.operator === '&&' ? left : node.operator === '||' ? !left : left === undefined || left === null;
      return goesOn ? read(node.right) : left;
    }
    case 'ConditionalExpression': {
      const test = read(node.test);
      if (hasGap(test)) return likelier(read(node.consequent), read(node.alternate));
      return read(test ? node.consequent : node.alternate);
    }
    case 'UnaryExpression': {
      const value = read(node.argument);
      if (node.operator === '-' && typeof value === 'number') return -value;
      return node.operator === '!' && !hasGap(value) ? !value : gap(describe(value));
    }
    case 'AwaitExpression':
      return read(node.argument);
    case 'AssignmentExpression':
      return read(node.right);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return read(node.expression);
    default:
      return gap('');
  }
}

export function valueOf(node: Node, scope: Scope): unknown {
  const { budget } = scope;
  if (budget.steps-- <= 0 || budget.depth >= MAX_DEPTH) return gap('');
  budget.depth++;
  const value = valueByType(node, scope);
  budget.depth--;
  return value;
}
