/** Runs the variables, conditions, loops and includes of one post. */
import type { Template } from 'liquidjs';
import { figure } from '../../../../base/problems/print.ts';
import { memoised } from '../../../../base/collections.ts';
import { messageOf } from '../../../../base/problems/diagnostic.ts';
import { TimeLimit } from '../../limits.ts';
import { withoutMarks } from '../../write/writer.ts';
import { parseMovedArguments } from '../arguments.ts';
import { block } from '../moved/blocks.ts';
import { definition, type Converter, type TagUse } from '../moved/convert.ts';
import type { Logic } from '../moved/language.ts';
import { findTags, type FoundTag } from '../moved/scan.ts';
import { startsWithBlock, tidyHtml } from '../moved/tidy.ts';
import { isAlone, treeOf, type Node } from '../moved/tree.ts';
import { withoutPrivateText } from '../private-text.ts';
import { argumentsIn, includedBy, type Arguments } from './arguments.ts';
import { BODY, compile, compileAll, type Compiling } from './compile.ts';
import { outsideQuotes } from './nunjucks.ts';
import { MAX_SECONDS, MAX_SIZE, Scope } from './scope.ts';
import { BLOCKS, BRANCHES, INCLUDES } from './tags.ts';

const MAX_INCLUDE_DEPTH = 30;
const PAST_LIMIT = /limit exceeded|Invalid (?:string|array) length|call stack/;

interface Place extends Pick<TagUse, 'line' | 'inCode'> {
  isIndented: boolean;
}

export class Engine {
  readonly #scope: Scope;
  readonly #others: [Node, text: string][] = [];
  #place: Place = { line: 0, inCode: false, isIndented: false };
  #includeDepth = 0;
  #isSpent = false;

  constructor(
    private readonly converter: Converter,
    private readonly logic: Logic,
  ) {
    this.#scope = new Scope(converter.post, logic, (at) => this.#other(...(this.#others[at] as [Node, string])));
  }

  /** What a tag of the language gives, with all that it holds. Undefined if it is better shown as it was typed. */
  run(node: Node, place: Place): string | undefined {
    const { tag, closer } = node;
    const { name } = tag;
    const { inCode, isIndented } = (this.#place = place);
    if (this.#isSpent) return '';
    const isOutput = tag.form === 'output';
    const lacks = tag.closes || BRANCHES.has(name) ? 'start' : BLOCKS.has(name) && !closer && 'end';
    if (!isOutput && lacks) {
      const fix = 'Correct the tag, or put it in {% raw %} if it is meant as text.';
      this.#warn(name, `The template tag "${name}" has no ${lacks}, so it is shown as text.`, fix);
      return undefined;
    }
    // Braces in code or in a formula are more often another language's than a variable that has no value.
    const mayBeText = inCode || (isOutput && (isIndented || this.converter.language.syntax === 'tera'));
    try {
      const isUnset = isOutput && name !== '' && this.#scope.variable(name) === undefined;
      if (isUnset && mayBeText) return undefined;
      const made = this.#scope.render(this.#scope.parse(compile(node, this.#compiling(this.converter.post.text))));
      if (isUnset && !made) {
        const fix = definition({ name, args: [], named: {}, body: null });
        this.#warn(name, `The variable "${name}" has no value, so it shows nothing.`, fix);
      }
      if (inCode || !startsWithBlock(made)) return made;
      return made.startsWith('\n\n') || !made.trimEnd().endsWith('>') ? block(tidyHtml(made)) : tidyHtml(made).trim();
    } catch (thrown) {
      return this.#failed(name, messageOf(thrown).replace(/, line:\d+, col:\d+[^]*/, ''), mayBeText);
    }
  }

  /** A tag's arguments, with the value of each that is a variable. */
  argumentsOf({ rest }: FoundTag): Arguments {
    try {
      return argumentsIn(rest, this.#scope, this.logic);
    } catch {
      // Such a tag has a syntax of its own.
      return { ...parseMovedArguments(rest), written: rest };
    }
  }

  #warn(name: string, message: string, fix: string): void {
    if (!this.#place.inCode) this.converter.warn('unknown-tag', name, this.#place.line, message, fix);
  }

  #failed(name: string, reason: string, mayBeText: boolean): string | undefined {
    const { report } = this.converter;
    const { line } = this.#place;
    if (PAST_LIMIT.test(reason)) {
      this.#isSpent = true;
      const message = `This template is past a limit: ${MAX_SECONDS} seconds, ${figure(MAX_SIZE)} characters or list items, and ${MAX_INCLUDE_DEPTH} includes inside each other.`;
      report.add(
        'error',
        'template-limit',
        report.fileLine(line),
        message,
        'Look for a loop or an include that never ends.',
      );
      return '';
    }
    if (mayBeText) return undefined;
    // Which of its branches was meant for readers is not known.
    const message = `${name ? `The template tag "${name}"` : 'This template tag'} could not be run, so it is left out with all that it holds: ${reason}.`;
    report.warn('template-failed', line, message, 'Correct the tag, or write what it gave in its place.');
    return '';
  }

  #compiling(text: string): Compiling {
    return {
      text,
      isNunjucks: this.converter.language.syntax !== 'liquid',
      isShortcode: (name) => this.converter.isShortcode(name),
      remember: (node) => this.#others.push([node, text]) - 1,
      check: (tag) => this.#checkFilters(tag),
    };
  }

  #checkFilters({ rest }: FoundTag): void {
    outsideQuotes(rest, (masked) => {
      for (const [, name = ''] of masked.matchAll(/(?<!\|)\|\s*([A-Za-z_]\w*)/g)) {
        const message = `The filter "${name}" is not known, so its value is shown unchanged.`;
        if (!this.#scope.hasFilter(name)) this.#warn(`|${name}`, message, 'Write what it gave in its place.');
      }
      return masked;
    });
  }

  #other(node: Node, text: string): string {
    const { tag, closer } = node;
    const { converter } = this;
    const body = closer ? String(this.#scope.variable(BODY) ?? '') : null;
    const place = { ...this.#place, body, isInline: !isAlone(text, node) };
    const typed = text.slice(tag.start, (closer ?? tag).end);
    if (!INCLUDES.has(tag.name) || converter.isShortcode(tag.name)) {
      const use = { ...place, name: tag.name, ...this.argumentsOf(tag) };
      return converter.known(use) ?? converter.unknown(use) ?? typed;
    }

    const { values, ...included } = includedBy(tag.rest, this.#scope, this.logic);
    const use = { ...place, ...included, isInclude: true };
    // A theme's own file would name pictures and scripts that only its build makes.
    const known = converter.known(use);
    if (known !== undefined) return known;
    const { post } = converter;
    const path = this.logic.includePaths(use.name, tag.name, post).find((one) => post.files.text(one) !== undefined);
    if (path === undefined) return converter.unknown(use) ?? typed;

    if (this.#includeDepth >= MAX_INCLUDE_DEPTH) throw new Error('include limit exceeded');
    this.#includeDepth++;
    try {
      const { includeVariable } = this.logic;
      const made = this.#scope.render(this.#parsed(path), includeVariable ? { [includeVariable]: values } : values);
      return /\.(?:html?|svg|liquid|njk)$/.test(path) && !place.inCode ? tidyHtml(made) : made;
    } finally {
      this.#includeDepth--;
    }
  }

  readonly #parsed = memoised((path: string): Template[] => {
    const { post, language } = this.converter;
    const written = { ...post, file: path, text: withoutMarks(post.files.text(path) ?? '').replace(/\r\n?/g, '\n') };
    const { text, first } = withoutPrivateText(written, post.config, new TimeLimit());
    if (first) {
      const message = `The text in "${first.name}" in ${path} looks private, so it is left out.`;
      const fix = 'To publish it, remove the tag or define it under shortcodes.';
      this.converter.warn('private-text', path, this.#place.line, message, fix);
    }
    return this.#scope.parse(compileAll(treeOf(findTags(text, language)), 0, text.length, this.#compiling(text)));
  });
}
