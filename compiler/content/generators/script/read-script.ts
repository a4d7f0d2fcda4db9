/** Reads a site's JavaScript or TypeScript as text. None of it is run. */
import { posix } from 'node:path';
import type * as Babel from '@babel/parser';
import type { Node } from '@babel/types';
import type * as Yaml from 'yaml';
import { load } from '../../../base/load.ts';
import { isRecord } from '../../../base/text.ts';
import { PROCESS, VITE_ENV } from './built-ins.ts';
import { callsIn, type Call } from './calls.ts';
import { keyName, lookUp, memberOf, type Scope } from './scope.ts';
import { gap, recordOf } from './unknown.ts';
import { blockScope, calleeName, valueOf } from './values.ts';

/** Files by their paths from the site's root. */
export interface Texts {
  text(path: string): string | undefined;
}

export interface Script {
  path: string;
  /** Without its comments. */
  text: string;
  /** What it imports or requires, as written. */
  imports: string[];
  /** The values of the names that it declares at its top. */
  declared(): Record<string, unknown>;
  /** By name. `module.exports` is `default`, and so is all of a JSON or YAML file. */
  exports: Record<string, unknown>;
  /** The arguments of each call of the functions whose names fit. */
  calls(name: RegExp): unknown[][];
  /** Those calls; with `item`, only the ones that a loop would reach for it. */
  reached(name: RegExp, item?: unknown): Call[];
}

export const SCRIPT_ENDINGS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.jsx', '.tsx'];
const DATA_ENDING = /\.(?:json|ya?ml)$/;
const MAX_STEPS = 300_000;
const MAX_LENGTH = 500_000;

function parsed(text: string, path: string): { statements: Node[]; text: string } {
  const code = path.endsWith('.astro') ? (/^\s*---\r?\n(.*?)\n---/s.exec(text)?.[1] ?? '') : text;
  const plugins: Babel.ParserPlugin[] = /\.(?:m?ts|astro)$/.test(path) ? ['typescript'] : ['typescript', 'jsx'];
  try {
    const options = { sourceType: 'module', errorRecovery: true, attachComment: false, plugins } as const;
    const { program, comments } = (load('@babel/parser') as typeof Babel).parse(code, options);
    const cuts = [0, ...(comments ?? []).flatMap(({ start = 0, end = 0 }) => [start, end])];
    return {
      statements: program.body,
      text: cuts.map((from, at) => (at % 2 ? '' : code.slice(from, cuts[at + 1]))).join(''),
    };
  } catch {
    // A script that cannot be read tells nothing, like one that is not there.
    return { statements: [], text: code };
  }
}

/** YAML or JSON. What cannot be read is empty. */
export function dataIn(text: string): unknown {
  try {
    // By way of JSON, because YAML's aliases can make a circle.
    const options = { logLevel: 'silent', uniqueKeys: false, merge: true } as const;
    return JSON.parse(JSON.stringify((load('yaml') as typeof Yaml).parse(text, options) ?? {}));
  } catch {
    return {};
  }
}

function exportsOf(statements: Node[], scope: Scope): Record<string, unknown> {
  const found = new Map<string, unknown>();
  for (const node of statements) {
    if (node.type === 'ExportDefaultDeclaration') found.set('default', valueOf(node.declaration, scope));
    else if (node.type === 'ExportAllDeclaration') {
      for (const entry of Object.entries(recordOf(scope.load(node.source.value)))) found.set(...entry);
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source } = node;
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const part of declared) {
        const name = part && 'id' in part && part.id && keyName(part.id);
        if (name) found.set(name, lookUp(scope, name));
      }
      for (const part of node.specifiers) {
        if (part.type !== 'ExportSpecifier') continue;
        const value = source ? memberOf(scope.load(source.value), part.local.name) : lookUp(scope, part.local.name);
        found.set(keyName(part.exported) ?? '', value);
      }
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const { left, right } = node.expression;
      if (left.type !== 'MemberExpression') continue;
      const owner = calleeName(left.object);
      if (owner === 'exports') found.set(calleeName(left), valueOf(right, scope));
      else if (owner === 'module') found.set('default', valueOf(right, scope));
    }
  }
  return Object.fromEntries(found);
}

/** Where an import may lead: beside the file, or by the usual aliases from the root or `src/`. */
function placesOf(specifier: string, importer: string): string[] {
  const bare = specifier.replace(/^[@~#]\/?/, '');
  const stems = /^\.\.?\//.test(specifier) ? [posix.join(posix.dirname(importer), specifier)] : [`src/${bare}`, bare];
  const endings = [...SCRIPT_ENDINGS, '.json', '/index.js', '/index.ts', '/index.tsx'];
  return stems.flatMap((stem) => [stem, ...endings.map((ending) => stem.replace(/\.js$/, '') + ending)]);
}

function firstScript(files: Texts, paths: string[], seen: Map<string, Script | undefined>): Script | undefined {
  for (const path of paths) {
    if (seen.has(path)) return seen.get(path);
    const text = /\.(?:[cm]?[jt]sx?|astro|json|ya?ml)$/.test(path) ? files.text(path) : undefined;
    if (text === undefined || text.length > MAX_LENGTH) continue;
    // While it is read, a circle of imports finds nothing here.
    seen.set(path, undefined);
    const script = scriptOf(text, path, files, seen);
    seen.set(path, script);
    return script;
  }
  return undefined;
}

function scriptOf(text: string, path: string, files: Texts, seen: Map<string, Script | undefined>): Script {
  if (DATA_ENDING.test(path))
    return {
      path,
      text,
      imports: [],
      declared: () => ({}),
      exports: { default: dataIn(text) },
      calls: () => [],
      reached: () => [],
    };
  const { statements, text: code } = parsed(text, path);
  const folder = posix.dirname(path);
  const globals = { __dirname: folder, process: PROCESS, 'import.meta': { env: VITE_ENV, url: path, dirname: folder } };
  const budget = { steps: MAX_STEPS, depth: 0 };
  const scope = blockScope(statements, {
    names: new Map(Object.entries(globals).map(([name, value]) => [name, () => value])),
    budget,
    load(specifier) {
      const exported = firstScript(files, placesOf(specifier, path), seen)?.exports;
      if (!exported) return gap(specifier);
      const { default: main, ...named } = exported;
      return isRecord(main) ? { ...main, ...named } : Object.keys(named).length ? exported : main;
    },
  });
  function reached(name: RegExp, item?: unknown): Call[] {
    budget.steps = MAX_STEPS;
    return callsIn(statements, scope, name, item);
  }
  return {
    path,
    text: code,
    imports: Array.from(
      code.matchAll(/\b(?:from|import|require)[ (]{0,2}["'`]([^"'`\n]{1,200})/g),
      ([, name = '']) => name,
    ),
    declared: () => Object.fromEntries([...scope.names.keys()].map((name) => [name, lookUp(scope, name)])),
    exports: exportsOf(statements, scope),
    calls: (name) => reached(name).map(({ args }) => args),
    reached,
  };
}

/** The first of these files that is there. A path with no ending of a script or of data is tried with each of a script. */
export function readScript(files: Texts, ...paths: string[]): Script | undefined {
  const tried = paths.flatMap((path) => [path, ...SCRIPT_ENDINGS.map((ending) => path + ending)]);
  return firstScript(files, tried, new Map());
}

/** Code that stands inside another file, such as a post. It can import nothing. */
export const readCode = (code: string): Script => scriptOf(code, 'code.tsx', { text: () => undefined }, new Map());

/** A script and those of the site that it imports, the nearest first. */
export function withImported(files: Texts, script: Script, depth = 2): Script[] {
  const seen = new Map<string, Script | undefined>([[script.path, script]]);
  const found = new Set([script]);
  for (let step = 0; step < depth; step++) {
    for (const { imports, path } of [...found]) {
      for (const name of imports) found.add(firstScript(files, placesOf(name, path), seen) ?? script);
    }
  }
  return [...found];
}
