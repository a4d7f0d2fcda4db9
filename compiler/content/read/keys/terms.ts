import { memoised } from '../../../base/collections.ts';
import type { Config } from '../../../config/types.ts';
import type { Report } from '../front-matter/types.ts';
import { tagSlug } from '../../../config/tag-slug.ts';
import { isRecord, oneLine, quoted } from '../../../base/text.ts';
import type { Head } from '../types.ts';
import type { Found, Keys } from './lookup.ts';
import { keyNamed, plainName } from '../../../config/key-names.ts';
import { check, listShape } from './shapes.ts';

export interface TermsContext {
  keys: Keys;
  config: Config;
  report: Report;
  /** Whether the file's name starts with a date. */
  datedName: boolean;
}

/** Each term's list shows the post with all of its terms, so the output grows with the square of their number. */
const MAX_TERMS = 1000;

function noteWideCommas({ name, line }: Found, titles: string[], report: Report): void {
  const joined = titles.find((title) => /\S\s*[，、،；]\s*\S/.test(title));
  if (joined === undefined) return;
  const parts = joined.split(/\s*[，、،；]\s*/).filter(Boolean);
  const message = `${quoted(joined)} in "${name}" is one term, since only the ASCII comma parts the items of a list.`;
  report('note', 'wide-comma', line, message, `For ${parts.length} of them, write [${parts.join(', ')}].`);
}

function titlesIn(found: Found, { keys, report, datedName }: TermsContext): string[] {
  // Themes use `tags: false` as a switch.
  const titles = found.value === 'false' ? [] : (check(found, listShape, report) ?? []);
  const [text] = titles;
  if (typeof found.value !== 'string') noteWideCommas(found, titles, report);
  if (typeof found.value !== 'string' || text === undefined) return titles.map(oneLine).filter(Boolean);
  const isList = /(?:tags?|categories|category|keywords)$/i.test(found.name);
  // Only Jekyll parts these at spaces, and a dated name with a layout is its mark.
  const spaced = /^(?:tags|categories)$/i.test(found.name) && datedName && keys.named('layout');
  const separator = /[,，、]/.test(text) ? /[,，、]/ : spaced ? /\s+/ : null;
  return (isList && separator ? text.split(separator) : titles).map(oneLine).filter(Boolean);
}

/** A site has far fewer tags than posts that use them. */
const slugOf = memoised(tagSlug);

function termsOf(titles: string[]): Head['terms'][string] {
  const bySlug = new Map<string, { slug: string; title: string }>();
  for (const title of titles) {
    const slug = slugOf(title);
    if (!bySlug.has(slug)) bySlug.set(slug, { slug, title: title.normalize() });
  }
  return [...bySlug.values()];
}

/** Zola's taxonomies that neither the config nor one of our keys has taken. */
function otherTaxonomies({ keys, config }: TermsContext): Found[] {
  const table = keys.named('taxonomies');
  if (!table || !isRecord(table.value)) return [];
  const declared = config.taxonomies.map(plainName);
  return Object.entries(table.value)
    .filter(([name]) => !keyNamed(name) && !declared.includes(plainName(name)))
    .map(([name, value]) => ({ name: `${table.name}.${name}`, value, line: table.line }));
}

export function readTerms(context: TermsContext, authors: string[]): Head['terms'] {
  const { keys, config } = context;
  const titles = (found: Found[]): string[] => {
    const all = found.flatMap((one) => titlesIn(one, context));
    if (all.length <= MAX_TERMS) return all;
    const message = `This post has ${all.length} terms in "${found[0]?.name}", over the limit of ${MAX_TERMS}.`;
    context.report('error', 'too-many-terms', found[0]?.line ?? null, message, 'Keep those that readers browse by.');
    return [];
  };
  const own = config.taxonomies.map((name) => [
    name,
    termsOf(keyNamed(name) === 'authors' ? authors : titles(keys.all(name))),
  ]);
  return { tags: termsOf(titles([...keys.all('tags'), ...otherTaxonomies(context)])), ...Object.fromEntries(own) };
}

/** The categories in order. Their shape is checked where they are read as terms. */
export function readCategories(context: TermsContext): string[] {
  const found = context.keys.named('categories') ?? context.keys.named('category');
  return found ? titlesIn(found, { ...context, report: () => undefined }) : [];
}
