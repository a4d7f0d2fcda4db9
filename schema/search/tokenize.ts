/** The one tokenizer of compiler and client. It goes by script, with no dictionary, since those differ by runtime. */

const SEPARATOR = 1;
const LETTER = 2;
/** Han, kana and Hangul, where a word may start at any character, and most words have two. */
const SYLLABIC = 3;
/** Thai, Lao, Burmese and Khmer: alphabets without spaces, where a pair of letters says too little. */
const UNSPACED = 4;

const LONGEST_TERM = 40;

function classify(code: number): number {
  // Whole planes, so that ideographs newer than a runtime's Unicode tables count there too.
  if (code >= 0x20000 && code < 0x40000) return SYLLABIC;
  const character = String.fromCodePoint(code);
  if (!/[\p{L}\p{N}\p{M}]/u.test(character)) return SEPARATOR;
  if (/[\u1100-\u11ff\u3000-\u9fff\uac00-\ud7ff\uf900-\ufaff]/.test(character)) return SYLLABIC;
  return /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/.test(character) ? UNSPACED : LETTER;
}

const knownKinds = new Uint8Array(0x10000);

function kindAt(text: string, at: number): number {
  return at < text.length ? knownKinds[text.charCodeAt(at)] || newKindAt(text, at) : SEPARATOR;
}

function newKindAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code < 0xd800 || code > 0xdfff) return (knownKinds[code] = classify(code));
  // Both halves of a surrogate pair are of their character's kind.
  const whole = text.codePointAt(code < 0xdc00 ? at : at - 1) ?? 0;
  return whole > 0xffff ? classify(whole) : SEPARATOR;
}

const gramLength = (kind: number): number => (kind === SYLLABIC ? 2 : kind === UNSPACED ? 3 : 0);
const nextCharacter = (text: string, at: number): number => at + ((text.charCodeAt(at) & 0xfc00) === 0xd800 ? 2 : 1);
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export type Visit = (start: number, end: number) => void;

/** A term starts at every character. The last ones are shorter, so that any part of the run starts some term. */
function visitGrams(text: string, start: number, end: number, length: number, visit: Visit): void {
  for (let from = start; from < end; from = nextCharacter(text, from)) {
    let to = from;
    for (let taken = 0; taken < length && to < end; taken++) to = nextCharacter(text, to);
    visit(from, to);
  }
}

const VERSION = /v?\d{1,8}(?:\.\d{1,8}){1,3}(?!\d)/y;

/** `v1.85.0` gives `1`, `1.85` and `1.85.0`. Returns where the version ends, or 0 if none starts here. */
function visitVersion(text: string, start: number, visit: Visit): number {
  VERSION.lastIndex = start;
  if (!VERSION.test(text)) return 0;
  const end = VERSION.lastIndex;
  const from = text[start] === 'v' ? start + 1 : start;
  for (let at = from; at <= end; at++) if (at === end || text[at] === '.') visit(from, at);
  return end;
}

const ARABIC_BLOCK = 6;
/** Arabic joins "the" to its noun, and to that a short word such as "and" or "in". */
const ARABIC_ARTICLE = /[وف]?(?:[بك]?ال|لل)/y;

function visitWithoutArticle(text: string, start: number, end: number, visit: Visit): void {
  ARABIC_ARTICLE.lastIndex = start;
  if (ARABIC_ARTICLE.test(text) && end - ARABIC_ARTICLE.lastIndex > 1) visit(ARABIC_ARTICLE.lastIndex, end);
}

/** Where a one-letter word ends: after its signs, if it is a name such as `c++` or `f#`. */
function endOfSigns(text: string, end: number): number {
  if (isDigit(text.charCodeAt(end - 1))) return end;
  if (text.startsWith('++', end)) return end + 2;
  return text[end] === '#' ? end + 1 : end;
}

/** Calls `visit` with the place of each term in folded text, in order. Places, as most terms need never be strings. */
export function eachTerm(folded: string, visit: Visit): void {
  for (let start = 0, end = 1; start < folded.length; start = end++) {
    const kind = kindAt(folded, start);
    if (kind === SEPARATOR) continue;
    while (kindAt(folded, end) === kind) end++;
    if (kind !== LETTER) {
      visitGrams(folded, start, end, gramLength(kind), visit);
      continue;
    }
    const versionEnd = isDigit(folded.charCodeAt(end - 1)) && visitVersion(folded, start, visit);
    if (versionEnd) end = versionEnd;
    else {
      if (end === start + 1) end = endOfSigns(folded, end);
      const last = Math.min(end, start + LONGEST_TERM);
      visit(start, last);
      if (folded.charCodeAt(start) >> 8 === ARABIC_BLOCK) visitWithoutArticle(folded, start, last, visit);
    }
  }
}

/** Whether the term is too short for its script, so that the index holds it only as the start of longer ones. */
export const isPartialGram = (term: string): boolean => [...term].length < gramLength(kindAt(term, 0));

/** How many UTF-16 units of the term that starts there choose its shard. */
export const keyLength = (text: string, start = 0): number => gramLength(kindAt(text, start)) || 4;
