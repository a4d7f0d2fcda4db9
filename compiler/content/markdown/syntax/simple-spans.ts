/**
 * Most paragraphs hold only words, and a few links, code spans and emphases that can be read in one way alone. marked
 * tries every rule at each of them, so these are read here. A test holds the two to the same tokens.
 */
import type { Token, Tokens } from 'marked';

/** Whatever could start or end a token, marked's or ours. */
const SPECIAL = /[\\<[\]`*~_${@]|\n(?<= {2}\n)|:(?:\/\/|(?<=mailto:|xmpp:))|\.(?<=www\.)|&#/g;
const CODE = /`([^`\n ][^`\n]*)`(?!`)/y;
const LINK = /\[([^^\]][^\]]*)\]\(([!#%&+-;=?-Z_a-z~]+)\)/y;
const EMPHASIS = /(\*\*?)(?=[\p{L}\p{N}])([^*]+)(?:(?<=[\p{L}\p{N}])\1(?!\*)|(?<=[.,:;!?)])\1(?![^ \n]))/uy;

const textToken = (text: string): Tokens.Text => ({ type: 'text', raw: text, text, escaped: false });

function matchAt(pattern: RegExp, src: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(src);
}

const isPlain = (text: string): boolean => !matchAt(SPECIAL, text, 0);

function spanAt(src: string, at: number): Token | null {
  const opening = src[at];
  const found = matchAt(opening === '`' ? CODE : opening === '[' ? LINK : EMPHASIS, src, at);
  if (!found || (opening === '[' && src[at - 1] === '!')) return null;
  const { 0: raw, 1: first = '', 2: second = '' } = found;
  if (opening === '`') return { type: 'codespan', raw, text: first };
  if (!isPlain(opening === '[' ? first : second)) return null;
  if (opening === '[') return { type: 'link', raw, href: second, title: null, text: first, tokens: [textToken(first)] };
  return { type: first === '*' ? 'em' : 'strong', raw, text: second, tokens: [textToken(second)] };
}

/** Null unless the whole text is of that simple kind. */
export function simpleSpans(src: string): Token[] | null {
  const tokens: Token[] = [];
  for (let start = 0; start < src.length;) {
    const end = matchAt(SPECIAL, src, start)?.index ?? src.length;
    if (end > start) tokens.push(textToken(src.slice(start, end)));
    if (end === src.length) break;
    const span = spanAt(src, end);
    if (!span) return null;
    tokens.push(span);
    start = end + span.raw.length;
  }
  return tokens;
}
