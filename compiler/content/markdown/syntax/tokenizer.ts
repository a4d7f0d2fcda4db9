import { Tokenizer } from 'marked';
import type { Lexer, Tokens } from 'marked';
import { restOfFormula } from './math.ts';
import { withBars, withHiddenBars } from './table-bars.ts';

const ENDLESS_BLOCK = /^ {0,3}<(?:(?:script|style|textarea)(?=[\s>]|$)|!--)/i;
const BLOCK_END = /<\/(?:script|pre|style|textarea)>/i;
const MARKDOWN_INSIDE = /<[a-z][^<>]*\smarkdown=["']?(?:1|block)\b[^<>]*>(?=[ \t]*\n)/i;
const FILE_WITH_SPACES =
  /^(!?\[[^[\]\n]*\]\()([^\s"'()<>][^\n"'()<>]{0,300}\.(?:png|jpe?g|gif|webp|avif|svg|pdf|mp[34]|webm|md))((?: +"[^"\n]*")?\))/i;

const DELIMITER_ROW = /^[^\n]*\n[ \t|:]*-/;
/** Punctuation that no URL holds unescaped, or a word straight after an ASCII host. */
const END_OF_URL =
  /[、。〈-】〔-〛！（），：；？［］｛｝～｡-､“”‘«»…،؛؟]|^((?:\w+:\/\/)?[\w.-]+\.[a-z]{2,}(?::\d+)?)[\u3040-\ud7af]/i;

/** Leaves alone the single tildes of `3~5 days, or 7~9`, which stand inside words. */
export function unlessRange(src: string, before: string, read: () => Tokens.Del | undefined): Tokens.Del | undefined {
  if (src[0] !== '~') return undefined;
  if (src[1] === '~') return read();
  const token = /[\p{L}\p{N}%)°℃]/u.test(before) ? undefined : read();
  return token && !/[\p{Script=Latin}\p{N}]/u.test(src.charAt(token.raw.length)) ? token : undefined;
}

/** Whether this HTML is one whole comment and nothing else. */
export function isComment(html: string): boolean {
  const text = html.trim();
  return text.startsWith('<!--') && text.indexOf('-->', 2) === text.length - 3;
}

const UNDERLINE_OR_END = /\n(?:\n| {0,3}(=+|-+)[ \t]*(?:\n|$))/;
const LOOKED_AT = 2000;

/** marked's rules for underlined headings and for tables are slow to compile, and slow to refuse a block. */
function mayBeUnderlined(src: string): boolean {
  const found = UNDERLINE_OR_END.exec(src.slice(0, LOOKED_AT));
  return found ? found[1] !== undefined : src.length > LOOKED_AT;
}

const isSingleLine = (src: string): boolean => src[src.indexOf('\n') + 1] === '\n';

/** Only the comment itself, since what follows it on its line is not HTML there. */
function ownTagsComment(src: string): Tokens.HTML | undefined {
  const [raw] = /^ {0,3}<!--[^]*?-->[ \t]*/.exec(src) ?? [];
  return raw ? { type: 'html', raw, text: raw, block: true, pre: false } : undefined;
}

const withHtml = new WeakSet<Lexer>();
const withOwnTags = new WeakSet<Lexer>();
const endlessBlocks = new WeakMap<Lexer, number>();
/** Finding that a block never ends reads the rest of the post, so that is done only so often. */
const MAX_ENDLESS_BLOCKS = 20;

/** marked's tokenizer, more forgiving of a few things that people write. */
export class PostTokenizer extends Tokenizer {
  static foundHtml(lexer: Lexer): boolean {
    return withHtml.has(lexer);
  }

  static noteHtml(lexer: Lexer): void {
    withHtml.add(lexer);
  }

  /** For a format that reads tags itself. Comments are still read here. */
  static leaveTags(lexer: Lexer): void {
    withOwnTags.add(lexer);
  }

  override html(src: string): Tokens.HTML | undefined {
    if (withOwnTags.has(this.lexer)) return ownTagsComment(src);
    const token = super.html(src);
    if (!token) return undefined;
    // Left open, it would take the rest of the post. As a paragraph it takes one tag.
    const opener = ENDLESS_BLOCK.exec(token.raw)?.[0];
    if (opener && !(opener.endsWith('-') ? token.raw.includes('-->') : BLOCK_END.test(token.raw))) {
      const count = (endlessBlocks.get(this.lexer) ?? 0) + 1;
      endlessBlocks.set(this.lexer, count);
      if (count <= MAX_ENDLESS_BLOCKS) return undefined;
    }
    if (!isComment(token.raw)) withHtml.add(this.lexer);

    const wrapper = opener || token.pre ? null : MARKDOWN_INSIDE.exec(token.raw);
    // A blank line in a formula does not end the block.
    const more = wrapper || opener || token.pre ? 0 : restOfFormula(token.raw, src.slice(token.raw.length));
    if (!wrapper && !more) return token;
    const raw = src.slice(0, wrapper ? wrapper.index + wrapper[0].length : token.raw.length + more);
    return { ...token, raw, text: raw };
  }

  override table(src: string): Tokens.Table | undefined {
    if (isSingleLine(src) || !DELIMITER_ROW.test(src)) return undefined;
    const end = src.indexOf('\n\n');
    const rows = end < 0 ? src : src.slice(0, end + 2);
    const token = super.table(/\$|\\\(|\[\[/.test(rows) ? withHiddenBars(rows) : src);
    return token && { ...token, raw: withBars(token.raw) };
  }

  override del(src: string, masked: string, before = ''): Tokens.Del | undefined {
    return unlessRange(src, before, () => super.del(src, masked, before));
  }

  /** Chinese and Japanese put no space after a URL. */
  override url(src: string): Tokens.Link | undefined {
    const token = super.url(src);
    const found = token && END_OF_URL.exec(token.raw);
    return found ? super.url(src.slice(0, found.index + (found[1]?.length ?? 0))) : token;
  }

  override lheading(src: string): Tokens.Heading | undefined {
    if (!mayBeUnderlined(src)) return undefined;
    // A line of `=` in a formula that follows text underlines nothing.
    const cut = this.options.extensions?.startBlock?.[0]?.call({ lexer: this.lexer }, src);
    return super.lheading(typeof cut === 'number' ? src.slice(0, cut) : src);
  }

  override tag(src: string): Tokens.Tag | undefined {
    const token = super.tag(src);
    if (token && !isComment(token.raw)) withHtml.add(this.lexer);
    return token;
  }

  /** Also reads `![](my photo.png)`, which several editors write. */
  override link(src: string): Tokens.Link | Tokens.Image | undefined {
    const token = super.link(src);
    if (token) return token;
    const spaced = src[0] === '[' || src[0] === '!' ? FILE_WITH_SPACES.exec(src) : null;
    if (!spaced) return undefined;
    const mended = super.link(`${spaced[1]}<${spaced[2]}>${spaced[3]}`);
    return mended && { ...mended, raw: spaced[0] };
  }
}
