import { own } from '../../../../base/collections.ts';
import type { ShortcodeCall } from '../../../../config/types.ts';
import type { Report } from '../../report.ts';
import { isHtmlFile } from '../in-code.ts';
import { blocksHtml } from '../markup.ts';
import type { Call, Rule } from '../rule.ts';
import { runShortcode } from '../shortcodes.ts';
import { block, textOfHtml } from './blocks.ts';
import { guess, looksVerbatim } from './guess.ts';
import type { Post, TemplateLanguage } from './language.ts';
import { dedent } from './tidy.ts';
import { isPrivateTag } from '../private-tags.ts';

/** One use of a tag, with its arguments worked out. */
export interface TagUse extends Pick<ShortcodeCall, 'args' | 'named' | 'body'> {
  /** Of an include, its file. */
  name: string;
  isInclude?: boolean;
  /** Its arguments as they were written. */
  written: string;
  /** From 0 in the post's text. */
  line: number;
  inCode: boolean;
  isInline: boolean;
}

/** Pairs whose text was for the author alone. */
const REMARK = /^(?:comments?|remark|rem|to-?do|fixme|note[_-]to[_-]self|editor(?:ial)?[_-]note|noop)$|\.inline$/i;

function apply(rule: Rule, call: Call): string | undefined {
  const { body } = call;
  if ('content' in rule) return rule.content(call);
  if ('single' in rule) return body === null ? rule.single(call) : undefined;
  if (body === null) return undefined;
  if ('verbatim' in rule) return rule.verbatim({ ...call, body });
  const [before, after] = rule.around(call);
  return block(before, body, after);
}

/** Gives what takes a tag's place: by the config's shortcodes, else by the generator and its themes, else by a guess. */
export class Converter {
  readonly #warned = new Set<string>();

  constructor(
    readonly post: Post,
    readonly language: TemplateLanguage,
    readonly report: Report,
  ) {}

  isShortcode(name: string): boolean {
    return Object.hasOwn(this.post.config.shortcodes, name);
  }

  /** Whether the text between this tag and its end is code. */
  isVerbatim(name: string): boolean {
    const [rule] = this.#rules({ name });
    return !this.isShortcode(name) && (rule ? 'verbatim' in rule : looksVerbatim(name));
  }

  #rules({ name, isInclude }: Pick<TagUse, 'name' | 'isInclude'>): Rule[] {
    const { tags, includes = [] } = this.language;
    const key = isInclude ? name.replace(/\.(?:html|liquid)$/, '') : name;
    return (isInclude ? includes : tags).flatMap((rules) => own(rules, key) ?? []);
  }

  #call({ args, named, body, written, isInline }: TagUse): Call {
    const { file, data, files, config } = this.post;
    const inner = body === null ? null : dedent(body);
    return { args, named, body: inner, file, written, frontMatter: data, files, siteUrl: config.url, isInline };
  }

  /** Undefined if nothing defines the tag for these arguments. */
  known(use: TagUse): string | undefined {
    const { name, args, named, body, line } = use;
    const shortcode = own(this.post.config.shortcodes, name);
    if (shortcode) return runShortcode(name, shortcode, { args, named, body, file: this.post.file }, line, this.report);
    const call = this.#call(use);
    for (const rule of this.#rules(use)) {
      const made = apply(rule, call);
      if (made !== undefined) return this.#finish(made, use);
    }
    return undefined;
  }

  /** Undefined if the tag is better shown as it was typed. */
  unknown(use: TagUse): string | undefined {
    const { name, body, inCode } = use;
    // In code, only Hugo's braces cannot be another language's.
    if (inCode && (this.language.syntax !== 'hugo' || body !== null)) return undefined;
    const isHidden =
      body !== null &&
      (REMARK.test(name) || isPrivateTag(name, use.written, true) || this.language.hidesBody?.(name, this.post));
    const filled = body === null && !inCode ? this.language.filledIn?.(name, this.#call(use)) : undefined;
    if (filled) return this.#finish(filled, use);
    const made = isHidden ? '' : guess(name, this.#call(use));
    const problem =
      this.#rules(use).length > 0
        ? 'is not known with these arguments'
        : use.isInclude
          ? 'names a file that is not there'
          : 'is not known';
    const effect = isHidden
      ? 'Its text does not seem meant for readers, so it is left out.'
      : 'Only its text, media and links are kept.';
    this.warn('unknown-tag', name, use.line, `The template tag "${name}" ${problem}. ${effect}`, definition(use));
    return this.#finish(made, use);
  }

  /** One for each name in a post. */
  warn(code: string, name: string, line: number, message: string, fix: string): void {
    if (!this.#warned.has(`${code} ${name}`)) this.report.warn(code, line, message, fix);
    this.#warned.add(`${code} ${name}`);
  }

  #finish(made: string, { inCode }: TagUse): string {
    if (inCode) return /^\s*(?:```|> )/.test(made) ? made : textOfHtml(made.replace(/^@ref:/, '')).trim();
    const whole = made.startsWith('```') ? block(made) : made;
    if (!isHtmlFile(this.post.file)) return whole;
    return /^\s*(?:```|> \[!)/.test(made) ? blocksHtml(made.replace(/^\s*> \[!\w+\]/, '>')) : whole;
  }
}

/** Shows a function for the config that takes what this use gives. */
export function definition({ name, args, named, body }: Pick<TagUse, 'name' | 'args' | 'named' | 'body'>): string {
  const [key] = Object.keys(named);
  const takes = [args.length > 0 && 'args', key && 'named', body !== null && 'body'].filter(Boolean);
  const value = body !== null ? 'body' : key ? `named[${JSON.stringify(key)}]` : 'args[0]';
  const made = takes.length > 0 ? `({ ${takes.join(', ')} }) => \`…\${${value}}…\`` : `() => '…'`;
  return `To define it, add to shardpress.config.ts: shortcodes: { ${JSON.stringify(name)}: ${made} }`;
}
