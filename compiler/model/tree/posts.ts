import type { Layout } from '../../../schema/places.ts';
import type { Cover, Summary, Term } from '../../../schema/shapes.ts';
import { hashOf } from '../../base/hash.ts';
import { CARD_SIZE } from '../../content/cards/card.ts';
import type { CardPlanner } from '../cards.ts';
import type { Entry } from '../link/types.ts';
import type { BodyRecord } from '../../content/records.ts';
import { datedLinkTo, linksVersion, linkTo, linkVersion, urlOfEntry } from './links.ts';
import { seriesValue, type SeriesView } from './series.ts';
import { termsOfEntry, type TermNamer } from './terms.ts';
import { Deferred, type Content, type RenderedOf } from './types.ts';

export const isListed = (entry: Entry): boolean => entry.time !== null && !entry.hidden;

export function summaryOf(
  layout: Layout,
  nameTerm: TermNamer,
  entry: Entry,
  body: BodyRecord | null,
  cover: Cover | null,
  listFields: readonly string[],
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
  if (listFields.length) {
    summary.fields = Object.fromEntries(
      Object.entries(head.fields ?? {}).filter(([name]) => listFields.includes(name)),
    );
  }
  if (entry.placing?.pinned && isListed(entry)) summary.pinned = true;
  if (head.guid) summary.guid = head.guid;
  return summary;
}

/** Stands for a summary at a fraction of its cost: the hash of the post's file, and all that other files decide. */
export function summaryVersion(
  layout: Layout,
  nameTerm: TermNamer,
  entry: Entry,
  fileHash: string,
  cover: Cover | null,
): string {
  let version = `${fileHash}\0${entry.file}\0${entry.lang}\0${entry.path}\0${cover && JSON.stringify(cover)}`;
  for (const taxonomy of layout.taxonomies) {
    for (const written of termsOfEntry(entry, taxonomy)) {
      const { title, unlisted } = nameTerm(taxonomy, written);
      version += `\0${unlisted ? '-' : '+'}${title}`;
    }
  }
  return hashOf(version);
}

export interface PostSetting {
  layout: Layout;
  cardOf: CardPlanner;
}

/** A class, since there is one for each post and closures would weigh several times as much. */
export class PostChunk extends Deferred {
  constructor(
    private readonly setting: PostSetting,
    private readonly entry: Entry,
    private readonly older?: Entry,
    private readonly newer?: Entry,
    private readonly series?: SeriesView,
  ) {
    super();
  }

  get needs(): Entry[] {
    return [this.entry];
  }

  override shows(entries: ReadonlySet<Entry | undefined>): boolean {
    const { entry, older, newer, series } = this;
    if (entries.has(entry) || entries.has(older) || entries.has(newer)) return true;
    if (entry.related?.some((other) => entries.has(other))) return true;
    for (const other of entry.translations) if (entries.has(other)) return true;
    return !!series?.positions.some((at) => entries.has(series.parts[at]));
  }

  make(rendered: RenderedOf): Content {
    const { entry, older, newer } = this;
    const { layout, cardOf } = this.setting;
    const card = cardOf(entry)?.path;
    const { summary, version, body, fills } = rendered(entry);
    const { file: source, head, translations, related = [] } = entry;
    const series = this.series && seriesValue(layout, this.series);
    const links = `${linkVersion(older)}\0${linkVersion(newer)}\0${linksVersion(translations)}\0${linksVersion(related)}`;
    return {
      version: hashOf(`${version}\0${links}\0${card}\0${series && JSON.stringify(series)}\0${fills.join('\0')}`),
      recipe() {
        const post = Object.assign(summary(), {
          translations: translations.map((other) => ({
            lang: other.lang,
            ...linkTo(layout, other),
            hidden: other.hidden || undefined,
          })),
          older: older ? linkTo(layout, older) : null,
          newer: newer ? linkTo(layout, newer) : null,
          related: related.length
            ? related.map((other) => ({ id: other.id, ...datedLinkTo(layout, other) }))
            : undefined,
          series,
          card: card ? { url: layout.base + card, ...CARD_SIZE } : undefined,
          source,
          fields: head.fields ?? {},
          hidden: head.hidden,
          hydrate: head.hydrate,
          comments: head.comments,
        });
        return { kind: 'post', post, body: body?.content ?? null, fills };
      },
    };
  }
}
