/** What kramdown has beyond attribute lists: named lists, abbreviations, spaces in URLs, HTML blocks, and its themes' boxes. */
import type { Token, TokenizerExtensionFunction, Tokens } from 'marked';
import { escapeRegExp } from '../../../base/text.ts';
import { blockStart } from '../syntax/starts.ts';
import { PostTokenizer } from '../syntax/tokenizer.ts';
import { childLists, elementToken, known, textToken } from '../syntax/tokens.ts';
import type { AnyToken } from '../syntax/tokens.ts';
import { alertKind, lineBreaks, writeAlert } from '../write/alerts.ts';
import { parseAttributes } from '../syntax/attributes.ts';
import { countNewlines } from '../text.ts';
import type { Addition, Writing } from './types.ts';

const ABBREVIATION = /^ {0,3}\*\[([^\]\n]{1,100})\]:[ \t]*([^\n]*)/;
const NAMED_LIST = /^ {0,3}\{:(\w[\w-]*):((?:[^}\\\n]|\\.)+)\}[ \t]*(?=\n|$)/;
const USES_NAME = /^\{:([^{}\n]{1,500})\}/;
/** It parts two lists or quotes that would else be one. */
const END_OF_BLOCK = /^\^[ \t]*(?=\n|$)/;
/** Chirpy's `.prompt-tip` and Minimal Mistakes' `.notice--warning`. */
const BOX_CLASS = /(?:^| )(?:prompt-|notice--|notice(?= |$))(\w*)/;

const SPACED_LINK = /^(!?\[[^[\]]{0,500}\]\()((?:https?:\/\/|\.{0,2}\/)[^\s"'()<>]*\s+[^\s"'()<>][^"'()<>]{0,500})\)/;

/** A URL may hold spaces, and run over a line end, which browsers leave out. */
const spacedLink: TokenizerExtensionFunction = function (src) {
  const [raw, start, url = ''] = SPACED_LINK.exec(src) ?? [];
  if (!raw || this.lexer.state.inRawBlock) return undefined;
  const [link] = this.lexer.inlineTokens(`${start}<${url.replace(/\s*\n\s*/g, '')}>)`);
  return link && { ...link, raw };
};

/** What al-folio's `<d-footnote>` is spelled as. */
const NOTE_IN_PLACE = /^<small class="footnote"> \(([^]{1,5000}?)\)<\/small>/;

const noteInPlace: TokenizerExtensionFunction = function (src) {
  const [raw, written = ''] = NOTE_IN_PLACE.exec(src) ?? [];
  if (!raw || this.lexer.state.inRawBlock || this.lexer.state.inLink) return undefined;
  const text = written.trim();
  const note: Token = { type: 'paragraph', raw, text, tokens: this.lexer.inlineTokens(text) };
  return { type: 'footnoteReference', raw, label: `[${text}]`, note: [note] };
};

const HTML_BLOCK =
  /^ {0,3}<(div|p|figure|table|center|section|aside|details|blockquote|[uod]l|h[1-6]|iframe|video)[\s>]/i;
const MAX_HTML_BLOCK = 50_000;
/** Many sites have Markdown read inside HTML, and this shows that the author counted on it. */
const MARKDOWN_INSIDE = /\smarkdown=|\n[ \t]*\n(?: ?[^\s<]|[ \t]*```)/;

/** A block of HTML ends with its end tag, and not at a blank line: what is indented in it is no code. */
const htmlBlock: TokenizerExtensionFunction = function (src) {
  const name = HTML_BLOCK.exec(src)?.[1];
  if (!name) return undefined;
  let depth = 0;
  for (const { 0: tag, index } of src
    .slice(0, MAX_HTML_BLOCK)
    .matchAll(new RegExp(`</?${name}(?=[\\s>])[^<>]*>`, 'gi'))) {
    depth += tag[1] === '/' ? -1 : 1;
    if (depth > 0) continue;
    const raw = src.slice(0, index + tag.length);
    if (MARKDOWN_INSIDE.test(raw) || !/^[ \t]*(?:$|\n(?![ \t]+<))/.test(src.slice(raw.length))) break;
    PostTokenizer.noteHtml(this.lexer);
    return { type: 'html', block: true, pre: false, raw, text: raw };
  }
  return undefined;
};

function markAbbreviations(tokens: Token[], titles: Map<string, string>, pattern: RegExp): void {
  const marked = known(tokens).flatMap((token): Token | Token[] => {
    if (token.type !== 'image') for (const list of childLists(token)) markAbbreviations(list, titles, pattern);
    if (token.type !== 'text' || token.tokens || token.escaped) return token;
    return token.text.split(pattern).map((part, index) => {
      const title = titles.get(part);
      return index % 2 ? elementToken(part, 'abbr', title ? { title } : undefined, [textToken(part)]) : textToken(part);
    });
  });
  tokens.length = 0;
  for (const token of marked) tokens.push(token);
}

/** Chirpy shows an image of class `light` or `dark` in that scheme alone. */
function markScheme(image: Tokens.Image & AnyToken): void {
  const scheme = /(?:^| )(light|dark)(?= |$)/.exec(image.attributes?.class ?? '')?.[1];
  if (scheme && !image.href.includes('#')) image.href += `#gh-${scheme}-mode-only`;
}

const isPicture = (token: AnyToken): boolean =>
  token.type === 'image' || (token.type === 'link' && token.tokens.length === 1 && token.tokens[0]?.type === 'image');

/** For Chirpy and others, a line in italics right under a picture is its caption. */
function writeCaptioned(paragraph: Tokens.Paragraph & AnyToken, line: number, { writers }: Writing): boolean {
  if (!/^\[?!\[[^]*\n\s*[*_]/.test(paragraph.text) || paragraph.attributes) return false;
  const pictures = known(paragraph.tokens).filter(({ type, raw }) => type !== 'br' && raw.trim());
  const caption = pictures.pop();
  if (caption?.type !== 'em' || !pictures.every(isPicture)) return false;
  const { out } = writers;
  out.open('figure');
  writers.inlines(
    paragraph.tokens.slice(0, paragraph.tokens.indexOf(caption)).filter(({ type }) => type !== 'br'),
    line,
  );
  out.open('figcaption');
  writers.inlines(caption.tokens, line + countNewlines(paragraph.text) - countNewlines(caption.raw));
  out.close('figcaption');
  out.close('figure');
  return true;
}

/** A list that follows an item at once and is indented at all belongs to that item, and the numbers go on after it. */
function nestLists(tokens: Token[]): void {
  const kept: AnyToken[] = [];
  let outer: Tokens.List | undefined;
  for (const token of known(tokens)) {
    const last = kept.at(-1);
    const item = last?.type === 'list' && last.ordered ? last.items.at(-1) : undefined;
    const indentOf = ({ raw }: Token): number => raw.search(/\S/);
    if (token.type === 'list' && last?.type === 'list' && item && !token.ordered && indentOf(token) > indentOf(last)) {
      item.tokens.push(lineBreaks(1), token);
      item.raw += `\n${token.raw}`;
      last.raw += token.raw;
      outer = last;
    } else if (token.type === 'space' && last?.type === 'list' && countNewlines(token.raw) < 2) {
      // Spaces at the end of an item's line.
      last.raw += token.raw;
    } else if (token.type === 'list' && token.ordered && outer && last === outer) {
      outer.items.push(...token.items);
      outer.raw += token.raw;
    } else {
      kept.push(token);
    }
    if (token.type === 'list' || token.type === 'blockquote') childLists(token).forEach(nestLists);
  }
  tokens.length = 0;
  for (const token of kept) tokens.push(token);
}

function writeBox(token: AnyToken, line: number, writing: Writing): boolean {
  const { writers } = writing;
  if (token.type === 'image') markScheme(token);
  if (token.type === 'paragraph' && writeCaptioned(token, line, writing)) return true;
  const name = BOX_CLASS.exec(token.attributes?.class ?? '')?.[1];
  if (name === undefined || (token.type !== 'blockquote' && token.type !== 'paragraph')) return false;
  const tokens = token.type === 'blockquote' ? token.tokens : [{ ...token, attributes: undefined }];
  writeAlert({ kind: alertKind(name) ?? 'note', title: [], tokens, id: token.attributes?.id }, line, writers);
  return true;
}

export function kramdown(): Addition {
  const titles = new Map<string, string>();
  const lists = new Map<string, string>();

  const definition: TokenizerExtensionFunction = (src) => {
    const abbreviation = ABBREVIATION.exec(src);
    const list = NAMED_LIST.exec(src);
    const [raw, name = '', value = ''] = abbreviation ?? list ?? END_OF_BLOCK.exec(src) ?? [];
    if (name) (list ? lists : titles).set(name, value.trim());
    return raw ? { ...lineBreaks(0), raw } : undefined;
  };

  const namedList: TokenizerExtensionFunction = (src) => {
    const [raw, text = ''] = (lists.size > 0 && USES_NAME.exec(src)) || [];
    const spelled = text.replace(/"[^"]*"|\S+/g, (word) => lists.get(word) ?? word);
    const list = raw && spelled !== text && parseAttributes(spelled);
    return list ? { type: 'attributes', raw, list } : undefined;
  };

  return {
    block: [definition, htmlBlock],
    startBlock: blockStart(/\*\[[^\]\n]+\]:|\{:\w[\w-]*:|\^[ \t]*(?:\n|$)/),
    inline: [namedList, spacedLink, noteInPlace],
    afterLex(tokens) {
      nestLists(tokens);
      if (titles.size === 0) return;
      const names = [...titles.keys()].sort((one, other) => other.length - one.length).map(escapeRegExp);
      markAbbreviations(tokens, titles, new RegExp(String.raw`(?<![\w&])(${names.join('|')})(?!\w)`));
    },
    write: writeBox,
  };
}
