import type { Layout } from '../../../schema/places.ts';
import type { Cover, Summary, Term } from '../../../schema/shapes.ts';
import { Mix } from '../../base/mix.ts';
import { CARD_SIZE } from '../../content/cards/card.ts';
import type { CardPlanner } from '../cards.ts';
import { areSameEntries, isSameEntry } from '../link/entry.ts';
import type { Entry } from '../link/types.ts';
import type { BodyRecord } from '../../content/records.ts';
import { datedLinkTo, linkTo, urlOfEntry } from './links.ts';
import { seriesValue, type SeriesView } from './series.ts';
import { termsOfEntry, type TermNamer } from './terms.ts';
import { Deferred, type Content, type Recipe, type Rendered, type RenderedOf } from './types.ts';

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
): number {
  const mix = new Mix().text(fileHash).text(entry.file).text(entry.lang).text(entry.path);
  mix.text(cover && JSON.stringify(cover));
  layout.taxonomies.forEach((taxonomy) =>
    termsOfEntry(entry, taxonomy).forEach((written) => {
      const { title, unlisted } = nameTerm(taxonomy, written);
      mix.text(title).number(unlisted ? 1 : 0);
    }),
  );
  return mix.value;
}

export interface PostSetting {
  layout: Layout;
  cardOf: CardPlanner;
  /** The `linkVersion` of a post, which several others ask for. */
  linkVersionOf(entry: Entry): number;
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

  override isLike(earlier: unknown): boolean {
    const { entry, older, newer, series, setting } = this;
    if (!(earlier instanceof PostChunk) || series || earlier.series || !isSameEntry(entry, earlier.entry)) return false;
    return (
      isSameEntry(older, earlier.older) &&
      isSameEntry(newer, earlier.newer) &&
      areSameEntries(entry.translations, earlier.entry.translations) &&
      areSameEntries(entry.related, earlier.entry.related) &&
      // A card also depends on the machine's fonts.
      !setting.cardOf(entry)
    );
  }

  make(rendered: RenderedOf): Content {
    const { entry, older, newer, series } = this;
    const { layout, cardOf, linkVersionOf } = this.setting;
    const post = rendered(entry);
    const card = cardOf(entry)?.path;
    const mix = new Mix().number(post.version).text(card);
    mix.number(older ? linkVersionOf(older) : 0).number(newer ? linkVersionOf(newer) : 0);
    mix.each(entry.translations, linkVersionOf).each(entry.related ?? [], linkVersionOf);
    mix.text(series && JSON.stringify(seriesValue(layout, series)));
    for (const fill of post.fills) mix.text(fill);
    return { version: mix.version, recipe: () => this.recipe(post, card) };
  }

  private recipe({ summary, body, fills }: Rendered, card?: string | null): Recipe {
    const { entry, older, newer, series } = this;
    const { layout } = this.setting;
    const { file: source, head, translations, related = [] } = entry;
    const post = Object.assign(summary(), {
      translations: translations.map((other) => ({
        lang: other.lang,
        ...linkTo(layout, other),
        hidden: other.hidden || undefined,
      })),
      older: older ? linkTo(layout, older) : null,
      newer: newer ? linkTo(layout, newer) : null,
      related: related.length ? related.map((other) => ({ id: other.id, ...datedLinkTo(layout, other) })) : undefined,
      series: series && seriesValue(layout, series),
      card: card ? { url: layout.base + card, ...CARD_SIZE } : undefined,
      source,
      fields: head.fields ?? {},
      hidden: head.hidden,
      hydrate: head.hydrate,
      comments: head.comments,
    });
    return { kind: 'post', post, body: body?.content ?? null, fills };
  }
}
