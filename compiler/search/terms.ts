import { fold } from '../../schema/search/fold.ts';
import { MAX_WEIGHT } from '../../schema/search/format.ts';
import { eachTerm } from '../../schema/search/tokenize.ts';
import { termTable } from './term-table.ts';

export interface SearchablePost {
  title: string;
  description: string;
  tags: string[];
  headings: string[];
  /** The whole body, headings included. */
  text: string;
}

// BM25's usual constants.
const K1 = 1.2;
const B = 0.75;
// Lengths are measured against fixed ones: a site's own average would change every shard with every post.
const USUAL_BODY_TERMS = 700;
const USUAL_TITLE_TERMS = 6;

/** How many mentions in the body one in the description or a heading adds. */
const HEADING_MENTIONS = 2;
/** Title and tags are scored apart from the body and added, so that no number of mentions outweighs them. */
const TITLE_SCORE = 2.5;
const TAG_SCORE = 1.2;
/** Weights are whole numbers, this many to a point of score. */
const STEPS = 5;

const saturate = (count: number, relativeLength: number): number =>
  (count * (K1 + 1)) / (count + K1 * (1 - B + B * relativeLength));

/** A weight is kept as one character, counted from this one. */
export const WEIGHT_ORIGIN = 48;

/** One post's terms with the part of their BM25 score that depends on it alone: `<term><weight> ` for each. */
export function termsOf(post: SearchablePost): string {
  const table = termTable(Math.min(post.text.length / 8, 4096));
  const count = (text: string, counts: number[], mentions: number): number => {
    const folded = fold(text);
    let length = 0;
    eachTerm(folded, (start, end) => {
      const number = table.numberOf(folded, start, end);
      while (counts.length <= number) counts.push(0);
      counts[number] = (counts[number] ?? 0) + mentions;
      length++;
    });
    return length;
  };
  const [inTitle, inTags, inBody]: [number[], number[], number[]] = [[], [], []];
  const titleLength = count(post.title, inTitle, 1) / USUAL_TITLE_TERMS;
  count(post.tags.join('\n'), inTags, 1);
  count([post.description, ...post.headings].join('\n'), inBody, HEADING_MENTIONS);
  const bodyLength = count(post.text, inBody, 1) / USUAL_BODY_TERMS;

  return table.terms
    .map((term, number) => {
      const score =
        saturate(inBody[number] ?? 0, bodyLength) +
        (inTitle[number] ? TITLE_SCORE * saturate(1, titleLength) : 0) +
        (inTags[number] ? TAG_SCORE : 0);
      const weight = Math.min(Math.max(Math.round(score * STEPS), 1), MAX_WEIGHT);
      return `${term}${String.fromCharCode(WEIGHT_ORIGIN + weight)} `;
    })
    .join('');
}
