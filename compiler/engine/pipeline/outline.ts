/** A linked site as it is kept between builds: all that the tree is made from, without the posts' own records. */
import { pathOf } from '../../../schema/places.ts';
import { packJson, unpackJson } from '../cache/tables.ts';
import type { Entry } from '../../model/link/types.ts';
import type { Head } from '../../content/read/types.ts';
import type { PostRecord } from '../../content/records.ts';
import { termsOfEntry } from '../../model/tree/terms.ts';
import { assembleSite, type LinkedSite, type Listings } from '../../model/site.ts';
import type { Project } from '../../model/project.ts';

type Term = Head['terms'][string][number];
/** What few entries have. */
type Extras = Partial<Pick<Entry, 'neutralFile' | 'hidden' | 'placing'>>;

/** In columns, which are read and written several times faster than a row for each entry. */
interface Outline extends Pick<LinkedSite, 'layout' | 'redirects' | 'until' | 'old' | 'diagnostics'> {
  ids: string[];
  times: (number | null)[];
  extras: (Extras | 0)[];
  months: string[];
  terms: Term[];
  /** For each entry the positions of its file, language and month, and a list of terms for each taxonomy. */
  own: number[];
  /** For each entry a list of its translations, and one of its related posts. */
  others: number[];
}

type Records = ReadonlyMap<string, PostRecord>;

function positionsOf<Item>(items: Iterable<Item>): (item: Item) => number {
  const positions = new Map<Item, number>();
  for (const item of items) positions.set(item, positions.size);
  return (item) => positions.get(item) as number;
}

/** A list is its length, and then its items' positions. */
function writeList<Item>(column: number[], items: readonly Item[], positionOf: (item: Item) => number): void {
  column.push(items.length);
  for (let at = 0; at < items.length; at++) column.push(positionOf(items[at] as Item));
}

const NOTHING: never[] = [];

class ColumnReader {
  private at = 0;

  constructor(private readonly column: readonly number[]) {}

  one<Item>(items: readonly Item[]): Item {
    return items[this.column[this.at++] as number] as Item;
  }

  list<Item>(items: readonly Item[]): Item[] {
    const length = this.column[this.at++];
    if (!length) return NOTHING;
    const list = new Array<Item>(length);
    for (let at = 0; at < length; at++) list[at] = this.one(items);
    return list;
  }
}

const extrasOf = ({ id, neutralFile, hidden, placing }: Entry): Extras | 0 =>
  neutralFile === id && !hidden && !placing ? 0 : { neutralFile, hidden: hidden || undefined, placing };

export function packOutline(
  { layout, redirects, until, old, diagnostics, entries }: LinkedSite,
  records: Records,
): Buffer {
  const [positionOfFile, positionOfEntry] = [positionsOf(records.keys()), positionsOf(entries)];
  const terms: Term[] = [];
  const byTitle = new Map<string, number>();
  function positionOfTerm(term: Term): number {
    const known = byTitle.get(term.title);
    if (known !== undefined && terms[known]?.slug === term.slug) return known;
    byTitle.set(term.title, terms.length);
    return terms.push(term) - 1;
  }
  const [months, own, others]: [string[], number[], number[]] = [[], [], []];
  entries.forEach((entry) => {
    if (entry.month !== months.at(-1)) months.push(entry.month);
    own.push(positionOfFile(entry.file), layout.languages.indexOf(entry.lang), months.length - 1);
    layout.taxonomies.forEach((taxonomy) => writeList(own, termsOfEntry(entry, taxonomy), positionOfTerm));
    writeList(others, entry.translations, positionOfEntry);
    writeList(others, entry.related ?? NOTHING, positionOfEntry);
  });
  const [ids, times, extras] = [entries.map(({ id }) => id), entries.map(({ time }) => time), entries.map(extrasOf)];
  const columns = { ids, times, extras, months, terms, own, others };
  return packJson({ layout, redirects, until, old, diagnostics, ...columns } satisfies Outline);
}

/** Its head is looked up only when asked for, which spares parsing its record. */
class OutlinedEntry implements Entry {
  readonly lang: string;
  readonly id: string;
  readonly path: string;
  readonly neutralFile: string;
  readonly time: number | null;
  readonly month: string;
  readonly hidden: boolean;
  readonly terms: Head['terms'] = {};
  readonly placing: Head['placing'];
  translations: Entry[] = NOTHING;
  related: Entry[] = NOTHING;

  constructor(
    readonly file: string,
    at: number,
    { layout, ids, times, extras, months, terms }: Outline,
    own: ColumnReader,
    private readonly records: Records,
  ) {
    const extra = extras[at] || undefined;
    this.lang = own.one(layout.languages);
    this.id = ids[at] as string;
    this.path = pathOf(layout, { view: 'post', lang: this.lang, id: this.id });
    this.neutralFile = extra?.neutralFile ?? this.id;
    this.time = times[at] ?? null;
    this.month = own.one(months);
    this.hidden = extra?.hidden ?? false;
    this.placing = extra?.placing;
    layout.taxonomies.forEach((name) => (this.terms[name] = own.list(terms)));
  }

  get head(): Head {
    return this.records.get(this.file)?.head as Head;
  }
}

/** The site that `packOutline` was given. `records` must be of the same files, in the same order. */
export function siteInOutline(
  project: Project,
  packed: Buffer,
  heldBack: LinkedSite['heldBack'],
  records: Records,
  listings: Listings,
): LinkedSite {
  const outline = unpackJson<Outline>(packed);
  const files = [...records.keys()];
  const [own, others] = [new ColumnReader(outline.own), new ColumnReader(outline.others)];
  const entries = outline.ids.map((_, at) => new OutlinedEntry(own.one(files), at, outline, own, records));
  entries.forEach((entry) => {
    entry.translations = others.list(entries);
    entry.related = others.list(entries);
  });
  const { layout, redirects, until, old, diagnostics } = outline;
  return assembleSite(project, { layout, entries, heldBack, until, old, diagnostics }, listings, () => ({
    redirects,
    diagnostics: [],
  }));
}
