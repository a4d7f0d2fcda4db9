/**
 * Prism's grammars change each other as they load: CSS, for one, teaches HTML about `<style>`. So that a post
 * does not depend on which posts came before it, each language gets a Prism of its own.
 */
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type Prism from 'prismjs';
import { load } from '../../../base/load.ts';

export type Tokenize = (code: string) => (string | Prism.Token)[];

interface Component {
  alias?: string | string[];
  require?: string | string[];
}

/** Names in common use that Prism lacks. */
const ALIASES: Record<string, string[]> = {
  bash: ['zsh', 'ksh', 'fish', 'shellscript'],
  'shell-session': ['console', 'terminal'],
  batch: ['bat', 'cmd'],
  c: ['h'],
  clojure: ['clj', 'cljs'],
  cpp: ['c++', 'cc', 'cxx', 'hpp'],
  csharp: ['c#'],
  diff: ['patch'],
  elixir: ['ex', 'exs'],
  fsharp: ['f#'],
  go: ['golang'],
  hcl: ['terraform', 'tf'],
  ini: ['cfg', 'conf', 'env', 'dotenv'],
  javascript: ['mjs', 'cjs', 'node'],
  json: ['jsonc', 'jsonl'],
  django: ['jinja', 'nunjucks', 'njk', 'tera'],
  makefile: ['make'],
  markdown: ['mdx'],
  markup: ['vue', 'svelte', 'astro', 'xhtml', 'htm', 'go-html-template'],
  nasm: ['asm'],
  objectivec: ['objective-c', 'obj-c'],
  perl: ['pl'],
  powershell: ['ps1', 'pwsh'],
  protobuf: ['proto'],
  python: ['python3', 'py3'],
  rust: ['rs'],
  typescript: ['mts', 'cts'],
};

/** Grammars that a language embeds. */
const EMBEDDED = new Map([['markup', ['css', 'javascript']]]);

const listOf = (value: string | string[] = []): string[] => [value].flat();

let catalogue: { components: Record<string, Component>; ids: Map<string, string> } | undefined;

function readCatalogue(): NonNullable<typeof catalogue> {
  const { meta, ...components } = (load('prismjs/components.json') as { languages: Record<string, Component> })
    .languages;
  const ids = new Map<string, string>();
  for (const [id, { alias }] of Object.entries(components)) {
    for (const name of [id, ...listOf(alias), ...(ALIASES[id] ?? [])]) ids.set(name, id);
  }
  return { components, ids };
}

const readComponent = (id: string): string =>
  readFileSync(load.resolve(`prismjs/components/prism-${id}.min.js`), 'utf8');

/** Most tokens are operators and punctuation, which get no colour. Where those rules come last, no other needs them. */
function withoutLastPunctuation(grammar: Prism.Grammar): Prism.Grammar {
  const rules = Object.entries(grammar);
  const last = rules.findLastIndex(([type]) => type !== 'operator' && type !== 'punctuation');
  return Object.fromEntries(rules.slice(0, last + 1));
}

type Rule = RegExp | Prism.TokenObject;

/**
 * The same grammar with every rule in one shape. Prism takes rules in a dozen, which makes each look at one slow.
 * `done` holds the grammars seen so far, since they refer to each other.
 */
function inOneShape(grammar: Prism.Grammar, done = new Map<Prism.Grammar, Prism.Grammar>()): Prism.Grammar {
  const known = done.get(grammar);
  if (known) return known;
  const shaped: Record<string, unknown> = {};
  done.set(grammar, shaped as Prism.Grammar);
  const shapeOf = (rule: Rule): Prism.TokenObject => {
    const { pattern, inside, lookbehind = false, greedy = false, alias } = 'pattern' in rule ? rule : { pattern: rule };
    return { pattern, inside: inside && inOneShape(inside, done), lookbehind, greedy, alias };
  };
  for (const [type, rules] of Object.entries(grammar)) {
    shaped[type] = rules && (type === 'rest' ? inOneShape(rules, done) : [rules].flat().map(shapeOf));
  }
  return shaped as Prism.Grammar;
}

let createPrism: (() => typeof Prism) | undefined;
/** Runs the grammars that need no hooks, so that their tokens are of one class. */
let sharedPrism: typeof Prism | undefined;

function createTokenizer(language: string, components: Record<string, Component>): Tokenize | null {
  // The parameters hide the globals through which Prism would share itself.
  createPrism ??= compileFunction(`${readComponent('core')};return Prism`, [
    'global',
    'module',
    'window',
  ]) as () => typeof Prism;
  const prism = createPrism();
  const loaded = new Set<string>();
  const add = (id: string): void => {
    if (loaded.has(id)) return;
    loaded.add(id);
    listOf(components[id]?.require).forEach(add);
    compileFunction(readComponent(id), ['Prism'])(prism);
  };
  [language, ...(EMBEDDED.get(language) ?? [])].forEach(add);

  const grammar = prism.languages[language];
  if (!grammar) return null;
  if (!prism.hooks.all['after-tokenize']) {
    const [{ tokenize }, coloured] = [(sharedPrism ??= prism), inOneShape(withoutLastPunctuation(grammar))];
    return (code) => tokenize(code, coloured);
  }
  return (code) => {
    const before = { code, grammar, language };
    prism.hooks.run('before-tokenize', before);
    const after = { ...before, tokens: prism.tokenize(before.code, before.grammar) };
    prism.hooks.run('after-tokenize', after);
    return after.tokens;
  };
}

const tokenizers = new Map<string, Tokenize | null>();

/** The tokenizer for a language's name in lower case, or null if there is none. */
export function tokenizerFor(name: string): Tokenize | null {
  const { components, ids } = (catalogue ??= readCatalogue());
  const id = ids.get(name.startsWith('diff-') ? 'diff' : name);
  if (!id) return null;
  if (!tokenizers.has(id)) tokenizers.set(id, createTokenizer(id, components));
  return tokenizers.get(id) ?? null;
}
