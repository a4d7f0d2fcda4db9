import { encodePath } from '../../schema/encode-path.ts';
import type { Layout } from '../../schema/places.ts';
import type { Cover, Post, Summary, Term } from '../../schema/shapes.ts';
import { hashOf } from '../hash.ts';
import type { Entry } from '../link/types.ts';
import type { BodyRecord } from '../records/types.ts';
import { termsOfEntry } from './terms.ts';
import { Deferred } from './types.ts';

export const urlOfEntry = (layout: Layout, entry: Entry): string => layout.base + encodePath(entry.path);

export const isListed = (entry: Entry): boolean => entry.time !== null && !entry.head.hidden;

export function summaryOf(
  layout: Layout,
  nameTerm: (taxonomy: string, written: Term) => Term,
  entry: Entry,
  body: BodyRecord | null,
  cover: Cover | null,
): Summary {
  const { head } = entry;
  const termsIn = (taxonomy: string): Term[] => termsOfEntry(entry, taxonomy).map((term) => nameTerm(taxonomy, term));
  const summary: Summary = {
    id: entry.id,
    lang: entry.lang,
    url: urlOfEntry(layout, entry),
    title: head.title,
    description: head.description ?? body?.excerpt ?? '',
    published: head.published ?? null,
    updated: head.updated ?? null,
    tags: termsIn('tags'),
    authors: (head.authors ?? []).map((name) => ({ name })),
    cover,
    readingMinutes: body?.readingMinutes ?? 1,
  };
  if (layout.taxonomies.length > 1) {
    const others = layout.taxonomies.filter((taxonomy) => taxonomy !== 'tags');
    summary.taxonomies = Object.fromEntries(others.map((taxonomy) => [taxonomy, termsIn(taxonomy)]));
  }
  if (head.guid) summary.guid = head.guid;
  return summary;
}

export function postChunk(layout: Layout, entry: Entry, older?: Entry, newer?: Entry): Deferred {
  return new Deferred([entry], (rendered) => {
    const { summary, version, body, fills } = rendered(entry);
    const linkTo = (other: Entry): NonNullable<Post['older']> => ({
      id: other.id,
      url: urlOfEntry(layout, other),
      title: other.head.title,
    });
    const details = {
      translations: entry.translations.map((other) => ({ lang: other.lang, ...linkTo(other) })),
      older: older ? linkTo(older) : null,
      newer: newer ? linkTo(newer) : null,
      source: entry.file,
      fields: entry.head.fields ?? {},
      hidden: entry.head.hidden,
      hydrate: entry.head.hydrate,
    };
    return {
      version: hashOf(JSON.stringify([version, body?.content[3], details, fills])),
      get recipe() {
        return { kind: 'post' as const, post: { ...summary, ...details }, body: body?.content ?? null, fills };
      },
    };
  });
}
