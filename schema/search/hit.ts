import type { Post, Summary } from '../shapes.ts';
import { excerptOf, findMatches, type ExcerptPart, type Match } from './excerpt.ts';
import { textOfHtml } from './post-text.ts';
import type { QueryTerm } from './query.ts';

export interface SearchHit extends Summary {
  /** Plain text, never HTML. Joined, the parts give a line or two of the post. */
  excerpt: ExcerptPart[];
}

const countTerms = (found: readonly Match[]): number => new Set(found.map((match) => match.term)).size;

/** The config may give a tag a title other than the text that was indexed, which its slug then still spells. */
const tagText = ({ tags, taxonomies = {} }: Post): string =>
  [tags, ...Object.values(taxonomies)]
    .flat()
    .map(({ slug, title }) => `${title} ${slug} ${slug.replaceAll('-plus', '+').replaceAll('-sharp', '#')}`)
    .join(' ');

/**
 * The post as a hit, or null if it lacks a term. The index is several files that a deploy or a cache can put out of
 * step, so the post itself has the last word.
 */
export function hitOf(post: Post, terms: readonly QueryTerm[]): SearchHit | null {
  const { html, toc, translations, older, newer, source, fields, tree, hidden, hydrate, ...summary } = post;
  const body = textOfHtml(html);
  const inBody = findMatches(body, terms);
  const inDescription = findMatches(post.description, terms);
  const elsewhere = findMatches([post.title, tagText(post), ...toc.map(({ title }) => title)].join(' '), terms);
  const found = [...inBody, ...inDescription, ...elsewhere];
  // Whether a rare tag parts two words is a guess, and a wrong guess must not cost a true hit.
  const otherReadings = (): Match[] => findMatches(`${textOfHtml(html, ' ')} ${textOfHtml(html, '')}`, terms);
  const hasAll = countTerms(found) === terms.length || countTerms([...found, ...otherReadings()]) === terms.length;
  if (hidden || !hasAll) return null;
  const useBody = !post.description || (inBody.length > 0 && countTerms(inBody) >= countTerms(inDescription));
  return { ...summary, excerpt: useBody ? excerptOf(body, inBody) : excerptOf(post.description, inDescription) };
}
