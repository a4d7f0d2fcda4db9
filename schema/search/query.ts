import { fold } from './fold.ts';
import { eachTerm, isPartialGram } from './tokenize.ts';

export interface QueryTerm {
  text: string;
  /** Whether longer terms that start with it match too. */
  prefix: boolean;
}

/** Each term costs a request to every segment, so a pasted page must not be taken whole. */
const MOST_TERMS = 64;

/** While a Korean syllable is being typed, its first letter stands alone after the others. */
const UNFINISHED_SYLLABLE = /(?<=[가-힣]\s*)[\u1100-\u11ff]$/;

/** The terms that a post must all have. */
export function parseQuery(query: string): QueryTerm[] {
  const folded = fold(query).replace(UNFINISHED_SYLLABLE, '');
  const places: [start: number, end: number][] = [];
  // A term that lies within another, as `1.85` does in `1.85.0`, adds nothing.
  eachTerm(folded, (start, end) => {
    const last = places.at(-1);
    if (last?.[0] === start) last[1] = end;
    else if (!last || end > last[1]) places.push([start, end]);
  });
  const texts = places.map((place) => folded.slice(...place));
  return [...new Set(texts)]
    .slice(0, MOST_TERMS)
    .map((text) => ({ text, prefix: texts.indexOf(text) === texts.length - 1 || isPartialGram(text) }));
}

export const matches = ({ text, prefix }: QueryTerm, term: string): boolean =>
  prefix ? term.startsWith(text) : term === text;
