/** Terms that a text holds only within a name, such as `effect` in `useEffect`, or in another spelling. */
import { fold } from './fold.ts';
import { eachTerm } from './tokenize.ts';

/** Each form starts at its rarest character, so that most letters are passed over at once. */
const SIGN = /[A-Z](?:(?<=[a-z\d].)|[A-Z][a-z]{2})|\d(?<=[a-zA-Z]{2}.)\d*\.\d|([\u0660-\u0669\u06f0-\u06f9\u200c])/g;
const NAME = { unit: /[a-zA-Z\d]/, rest: /[a-zA-Z\d]*(?:\.\d+)*/y };
const PERSIAN_WORD = { unit: /[\p{L}\p{N}\p{M}]/u, rest: /(?:[\p{L}\p{N}\p{M}\u200c]|[.٫](?=\p{N}))*/uy };
const BETWEEN_PARTS = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[a-zA-Z])(?=\d+\.\d)/;
/** Anything longer is a key or encoded data. */
const LONGEST_NAME = 64;

/** With ASCII digits for Arabic and Persian ones, which each start at a multiple of 16, and with no half-spaces. */
export const respelt = (text: string): string =>
  text
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/٫/g, '.')
    .replace(/\u200c/g, '');

/** Calls `visit` with each such term, and the place in `text` of the word or part that implies it. */
export function eachImplied(text: string, visit: (term: string, start: number, end: number) => void): void {
  const visitTerms = (folded: string, start: number, end: number): void =>
    eachTerm(folded, (from, to) => visit(folded.slice(from, to), start, end));
  let end = (SIGN.lastIndex = 0);
  for (let sign; (sign = SIGN.exec(text)); SIGN.lastIndex = end) {
    const { unit, rest } = sign[1] ? PERSIAN_WORD : NAME;
    let start = (rest.lastIndex = sign.index);
    while (start > end && unit.test(text.charAt(start - 1))) start--;
    rest.test(text);
    end = rest.lastIndex;
    const word = text.slice(start, end);
    if (word.length > LONGEST_NAME) continue;
    if (sign[1]) visitTerms(fold(respelt(word)), start, end);
    else {
      for (const part of word.split(BETWEEN_PARTS)) {
        if (part.length > 1) visitTerms(part.toLowerCase(), start, start + part.length);
        start += part.length;
      }
    }
  }
}
