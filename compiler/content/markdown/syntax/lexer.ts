import { getDefaults, Hooks, Lexer } from 'marked';
import type {
  MarkedOptions,
  Token,
  Tokenizer,
  TokenizerExtensionFunction,
  TokenizerStartFunction,
  TokensList,
} from 'marked';
import type { Addition, Rules } from '../additions/types.ts';
import { LimitReached, MAX_MARKDOWN_DEPTH } from '../limits.ts';
import type { TimeLimit } from '../limits.ts';
import { applyAttributeLists, attributeList } from './attributes.ts';
import { cjkTokenizerFor } from './cjk.ts';
import { container } from './containers.ts';
import { footnote, footnoteReference } from './footnotes.ts';
import { asksForMath, bracketMath, bracketMathBlock, dollarMath, dollarMathBlock } from './math.ts';
import { environment, environmentBlock, kramdownMathBlock, maskMath, reference, showsMath } from './math.ts';
import { ProseTokenizer } from './prose-tokenizer.ts';
import { simpleSpans } from './simple-spans.ts';
import { blockStart, inlineStart } from './starts.ts';
import { withBars } from './table-bars.ts';
import { PostTokenizer } from './tokenizer.ts';
import type { Document } from './tokens.ts';

const plainTokenizer = new PostTokenizer();
const proseTokenizer = new ProseTokenizer();
const mathHooks = Object.assign(new Hooks(), { emStrongMask: maskMath });
const defaults = getDefaults();

const startBlock = blockStart(/:::|\$\$|\\\[|\\begin\{|\[\^[^\]\s]+\]:/);
/** To kramdown, a formula that text runs into is a part of that text. */
const startKramdownBlock = blockStart(/:::|\\\[|\\begin\{|\[\^[^\]\s]+\]:|\$\$[ \t]*\n/);
const startInline = inlineStart(/[${]/);

/** What another format adds to Markdown. Its tokenizers go first, and give tokens that hold HTML. */
export interface FormatSyntax {
  block: TokenizerExtensionFunction;
  /** Where one of its blocks ends a paragraph. */
  startBlock: TokenizerStartFunction;
  /** Tried at every `<` and `{`. */
  inline: TokenizerExtensionFunction;
}

/** marked's lexer within our limits, with the tokenizer that suits each paragraph. */
class PostLexer extends Lexer {
  readonly #time: TimeLimit;
  /** An extension's tokenizer, which reads every paragraph. */
  readonly #only: Tokenizer | undefined;
  /** No addition reads spans by signs of its own. */
  readonly #hasUsualSpans: boolean;
  #depth = 0;

  constructor(syntax: Addition[], options: Pick<MarkedOptions, 'breaks' | 'hooks'>, time: TimeLimit) {
    const block = syntax.flatMap((part) => part.block ?? []);
    const inline = syntax.flatMap((part) => part.inline ?? []);
    const extensions = {
      renderers: {},
      childTokens: {},
      ...(block.length > 0 && { block, startBlock: syntax.flatMap((part) => part.startBlock ?? []) }),
      ...(inline.length > 0 && { inline, startInline: syntax.flatMap((part) => part.startInline ?? []) }),
    };
    const own = syntax.find((part) => part.tokenizer)?.tokenizer;
    super({ ...defaults, ...options, tokenizer: own ?? plainTokenizer, extensions });
    this.#only = own;
    this.#hasUsualSpans = syntax.every((part) => !part.inline?.length || part.startInline === startInline);
    this.#time = time;
  }

  override inline(src: string, tokens?: Token[]): Token[] {
    return super.inline(withBars(src), tokens);
  }

  #enter(src: string): void {
    this.#time.check();
    if (++this.#depth > MAX_MARKDOWN_DEPTH) throw new LimitReached('depth', src.slice(0, 80).split('\n')[0]);
  }

  override blockTokens(src: string, tokens?: Token[], clipped?: boolean): Token[];
  override blockTokens(src: string, tokens?: TokensList, clipped?: boolean): TokensList;
  override blockTokens(src: string, tokens?: Token[], clipped?: boolean): Token[] {
    this.#enter(src);
    // marked reads a quote with lazy lines in pieces, and leaves the line break between them out of every token.
    const previous = tokens?.at(-1);
    if (previous && !previous.raw.endsWith('\n')) previous.raw += '\n';
    const result = super.blockTokens(src, tokens, clipped);
    this.#depth--;
    return result;
  }

  override inlineTokens(src: string, tokens: Token[] = []): Token[] {
    if (this.#depth === 0 && !this.#only) {
      const { inLink, inRawBlock } = this.state;
      const mayBeSimple = this.#hasUsualSpans && !inLink && !inRawBlock && !(this.options.breaks && src.includes('\n'));
      const simple = mayBeSimple && simpleSpans(src);
      if (simple) {
        for (const token of simple) tokens.push(token);
        return tokens;
      }
      const isProse = !this.options.breaks && !src.includes('@');
      this.tokenizer = cjkTokenizerFor(src) ?? (isProse ? proseTokenizer : plainTokenizer);
      this.tokenizer.options = this.options;
      this.tokenizer.rules = plainTokenizer.rules;
    }
    this.#enter(src);
    super.inlineTokens(src, tokens);
    this.#depth--;
    return tokens;
  }
}

/** Parses Markdown with only those additions whose syntax it holds. */
export function lex(
  text: string,
  frontMatter: Record<string, unknown>,
  time: TimeLimit,
  format?: FormatSyntax,
  rules?: Rules,
): Document {
  const block: TokenizerExtensionFunction[] = [];
  const inline: TokenizerExtensionFunction[] = [];
  const style = rules?.dialect.attributes;
  const isKramdown = style === 'kramdown';
  if (text.includes(':::')) block.push(container);
  if (text.includes('[^')) {
    const labels = new Set<string>();
    block.push(footnote(labels));
    inline.push(footnoteReference(labels));
  }
  if (text.includes('$$')) block.push(isKramdown ? kramdownMathBlock : dollarMathBlock);
  const siteHasMath = rules?.config.markdown.math ?? false;
  const hasBracketMath = siteHasMath || asksForMath(frontMatter) || (!!rules?.config.from && showsMath(text));
  const expectsMath = hasBracketMath || !!rules?.config.markdown.wikilinks;
  const hasDollars = text.includes('$') && (expectsMath || /\S\$(?![({])|\\[a-zA-Z]/.test(text));
  if (hasDollars) inline.push(dollarMath(expectsMath));
  if (hasBracketMath) {
    block.push(bracketMathBlock);
    inline.push(bracketMath);
  }
  if (hasBracketMath && text.includes('\\begin{')) {
    block.push(environmentBlock);
    inline.push(environment);
  }
  if (text.includes('\\label')) inline.push(reference(text));
  const hasAttributes = text.includes('{') && (!!style || /\{(?::| ?[.#])/.test(text));
  if (hasAttributes) inline.push(attributeList(style));

  const syntax: Addition[] = [
    ...(format ? [{ block: [format.block], inline: [format.inline] }] : []),
    ...(rules?.additions ?? []),
    { block, inline, startBlock: isKramdown ? startKramdownBlock : startBlock, startInline },
    { startBlock: format && [format.startBlock] },
  ];
  const lexer = new PostLexer(
    syntax,
    { breaks: rules?.config.markdown.breaks, hooks: hasDollars ? mathHooks : null },
    time,
  );
  const tokens = lexer.lex(text);
  if (hasAttributes) applyAttributeLists(tokens, !!style);
  return { tokens, hasHtml: PostTokenizer.foundHtml(lexer), hasBracketMath };
}
