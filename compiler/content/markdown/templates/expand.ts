import { own } from '../../../base/collections.ts';
import type { Config } from '../../../config/types.ts';
import { TEMPLATE_LANGUAGES } from '../../generators/tags/table.ts';
import type { MarkdownSource } from '../../read/types.ts';
import type { TimeLimit } from '../limits.ts';
import type { Origins, Report } from '../report.ts';
import { lastAtMost } from '../text.ts';
import { parseArguments } from './arguments.ts';
import { tagsInCode } from './in-code.ts';
import { referenceLink } from './markup.ts';
import { asText, BEFORE_URL, Output, withoutPrefix } from './output.ts';
import { pairTags } from './pair.ts';
import type { Use } from './pair.ts';
import { withoutPrivateText } from './private-text.ts';
import { RAW, type Call } from './rule.ts';
import { loadRules, type RuleFinder } from './rules.ts';
import { scanTags } from './scan.ts';
import type { Tag } from './scan.ts';
import { runShortcode } from './shortcodes.ts';
import { evaluate } from './variables.ts';

const HTML_BLOCK = /^<(?:div|figure)\b/;

/** Replaces the template tags of other generators, and the config's shortcodes, with Markdown and HTML. */
export async function expandTags(
  written: MarkdownSource,
  config: Config,
  report: Report,
  time: TimeLimit,
): Promise<{ text: string; origins: Origins | null }> {
  const { text, first } = withoutPrivateText(written, config, time);
  if (first) {
    const message = `The text in "${first.name}" looks private, so it is left out.`;
    report.warn('private-text', first.line, message, `To publish it, remove the tag or define it under shortcodes.`);
  }
  const source = { ...written, text };
  const language = await own(TEMPLATE_LANGUAGES, config.from ?? '')?.();
  if (language) {
    // A post that is not trusted must not read drafts or settings.
    const alone = {
      ...source,
      files: { ...source.files, text: () => undefined, list: () => [] },
      listPosts: undefined,
    };
    const { expandMoved } = await import('./moved/expand.ts');
    return expandMoved(config.html === 'trust' ? source : alone, config, language, report, time);
  }
  const ruleFor = await loadRules();
  return time.enforce(() => {
    const tags = scanTags(text);
    if (tags.length === 0) return { text, origins: null };
    const uses = pairTags(text, tags, tagsInCode(source, tags, time), ruleFor);
    return new Expander(source, config, report, uses, ruleFor).expand(0, text.length);
  });
}

/** For a site that names no template language: it knows each generator's built-in tags, and runs no logic. */
class Expander {
  readonly #lineStarts: number[];
  /** By closing tag, the HTML that ends its pair. */
  readonly #endings = new Map<Tag, string>();
  readonly #warned = new Set<string>();
  #next = 0;

  constructor(
    private readonly source: MarkdownSource,
    private readonly config: Config,
    private readonly report: Report,
    private readonly uses: Use[],
    private readonly ruleFor: RuleFinder,
  ) {
    this.#lineStarts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  expand(from: number, to: number): Output {
    const { text } = this.source;
    const out = new Output(this.#lineAt(from));
    let copied = from;
    for (let use = this.uses[this.#next]; use && use.tag.end <= to; use = this.uses[this.#next]) {
      this.#next++;
      if (use.tag.start < copied) continue;
      out.copy(text.slice(copied, use.tag.start), this.#lineAt(copied));
      copied = this.#write(use.closer && use.closer.end > to ? { ...use, closer: undefined } : use, out);
    }
    out.copy(text.slice(copied, to), this.#lineAt(copied));
    return out;
  }

  #lineAt(offset: number): number {
    return lastAtMost(this.#lineStarts, offset);
  }

  /** Writes what takes a tag's place, and gives the offset at which the post goes on. */
  #write(use: Use, out: Output): number {
    const { tag, closer, inCode } = use;
    const { text, file, data } = this.source;
    const line = this.#lineAt(tag.start);
    const insert = (made: string, end: number): number => {
      out.insert(inCode ? made : this.#fit(made, end, out), line, this.#lineAt(end));
      return end;
    };
    const show = (written: string): number => {
      out.copy(inCode ? written : asText(written), line);
      return tag.end;
    };
    const written = text.slice(tag.start, tag.end);
    if (tag.shown) return show(tag.shown);
    const ending = this.#endings.get(tag);
    if (ending) return insert(`\n\n${ending}\n\n`, tag.end);
    // Commands in code often take a version from the front matter.
    if (tag.closes || (inCode && !(tag.form === 'hugo' && tag.name === 'param'))) return show(written);

    const call: Call = {
      ...parseArguments(tag.rest),
      body: null,
      file,
      written: tag.rest,
      frontMatter: data,
      files: this.source.files,
      siteUrl: this.config.url,
      isInline: false,
    };
    const shortcode = !inCode && Object.hasOwn(this.config.shortcodes, tag.name) && this.config.shortcodes[tag.name];
    if (shortcode) {
      const body = closer ? withoutPrefix(this.expand(tag.end, closer.start).text, out.prefix) : null;
      const made = runShortcode(
        tag.name,
        shortcode,
        { args: call.args, named: call.named, body, file },
        line,
        this.report,
      );
      return insert(made, (closer ?? tag).end);
    }

    const rule = this.ruleFor(tag);
    if (rule && 'verbatim' in rule && closer) {
      const body = text.slice(tag.end, closer.start);
      if (rule === RAW) return this.#writeRaw(tag, closer, out);
      return insert(rule.verbatim({ ...call, body: withoutPrefix(body, out.prefix) }) ?? body, closer.end);
    }
    if (rule && 'around' in rule && closer) {
      const [before, after] = rule.around(call);
      this.#endings.set(closer, after);
      return insert(`${out.atLineStart ? '' : '\n'}${before}\n\n`, tag.end);
    }
    const made = rule && 'single' in rule ? rule.single(call) : this.#variable(tag);
    if (made !== undefined) return insert(made, tag.end);
    if (!inCode) this.#warn(tag, rule && ('single' in rule ? 'unusable' : 'unclosed'));
    return show(written);
  }

  /** Copies the text between two tags. A line that holds only one of them goes with it. */
  #writeRaw(tag: Tag, closer: Tag, out: Output): number {
    const { text } = this.source;
    const start = tag.end + (out.tail.endsWith('\n') && text[tag.end] === '\n' ? 1 : 0);
    out.copy(text.slice(start, closer.start), this.#lineAt(start));
    return closer.end + (out.tail.endsWith('\n') && text[closer.end] === '\n' ? 1 : 0);
  }

  #variable(tag: Tag): string | undefined {
    if (tag.form !== 'output') return undefined;
    const beforePath = /[/{]/.test(this.source.text[tag.end] ?? '');
    return evaluate(`${tag.name} ${tag.rest}`, { frontMatter: this.source.data, site: this.config, beforePath });
  }

  /** Gives a block the blank lines that Markdown needs around it, and makes a link of a reference in running text. */
  #fit(made: string, end: number, out: Output): string {
    if (made.startsWith('@ref:') && !BEFORE_URL.test(out.tail)) return referenceLink(made);
    const following = this.source.text.slice(end, end + 200);
    if (made.startsWith('```')) return `\n${made}${/^[ \t]*(?:\n|$)/.test(following) ? '' : '\n'}`;
    const textFollows = /^[ \t]*\n?[ \t>]*[^\s<{>]/.test(following);
    return HTML_BLOCK.test(made) && out.atLineStart && textFollows ? `${made}\n\n` : made;
  }

  #warn(tag: Tag, reason: 'unusable' | 'unclosed' | undefined): void {
    const name = tag.name || tag.rest;
    // A generator with no template language showed such braces as text too.
    if (this.#warned.has(name) || this.config.from) return;
    this.#warned.add(name);
    const problem = {
      unusable: 'has a missing or unknown argument',
      unclosed: 'is never closed',
      unknown: 'is not known',
    };
    const message = `The template tag "${name}" ${problem[reason ?? 'unknown']}, so it is shown as text.`;
    const fix = reason
      ? 'Correct the tag, or put it in `backticks` if it is meant as text.'
      : `Replace it, put it in \`backticks\`${tag.name && `, or define "${name}" under shortcodes in the config`}.`;
    this.report.warn('unknown-tag', this.#lineAt(tag.start), message, fix);
  }
}
