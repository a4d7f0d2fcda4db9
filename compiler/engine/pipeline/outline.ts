/** A linked site as it is kept between builds: all that linking and the tree need, without the posts' own records. */
import { pathOf } from '../../../schema/places.ts';
import { packJson, unpackJson } from '../cache/tables.ts';
import { toEntry } from '../../model/link/entry.ts';
import type { Entry } from '../../model/link/types.ts';
import type { Head } from '../../content/read/types.ts';
import type { PostRecord } from '../../content/records.ts';
import { termsOfEntry } from '../../model/tree/terms.ts';
import type { LinkedSite } from '../../model/site.ts';
import { outlinedHead, rareKeysOf } from './outlined-head.ts';

type Term = Head['terms'][string][number];
/** What few entries have. */
interface Extras {
  neutralFile?: string;
  rare?: Partial<Head>;
}
type Kept = 'layout' | 'redirects' | 'until' | 'old' | 'diagnostics';

/** In columns, which are read and written several times faster than a row for each entry. */
interface Outline extends Pick<LinkedSite, Kept> {
  ids: string[];
  dates: (string | null)[];
  times: (number | null)[];
  extras: (Extras | 0)[];
  terms: Term[];
  /** For each entry the positions of its file and language, and a list of terms for each taxonomy. */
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

const NO_EXTRAS: Extras = {};

function extrasOf({ id, neutralFile, head }: Entry): Extras | 0 {
  const rare = rareKeysOf(head);
  return neutralFile === id && !rare ? 0 : { neutralFile, rare };
}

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
  const [own, others]: [number[], number[]] = [[], []];
  entries.forEach((entry) => {
    own.push(positionOfFile(entry.file), layout.languages.indexOf(entry.lang));
    layout.taxonomies.forEach((taxonomy) => writeList(own, termsOfEntry(entry, taxonomy), positionOfTerm));
    writeList(others, entry.translations, positionOfEntry);
    writeList(others, entry.related ?? NOTHING, positionOfEntry);
  });
  const [ids, times, extras] = [entries.map(({ id }) => id), entries.map(({ time }) => time), entries.map(extrasOf)];
  const dates = entries.map(({ head }) => head.published ?? null);
  const columns = { ids, dates, times, extras, terms, own, others };
  return packJson({ layout, redirects, until, old, diagnostics, ...columns } satisfies Outline);
}

export type Outlined = Pick<Outline, Kept | 'terms'> & Pick<LinkedSite, 'entries'>;

/** What `packOutline` was given. `files` are the keys of its records, and `headOf` gives what it left out of a head. */
export function unpackOutline(packed: Buffer, files: readonly string[], headOf: (file: string) => Head): Outlined {
  const { ids, dates, times, extras, own, others, ...kept } = unpackJson<Outline>(packed);
  const { layout } = kept;
  const [ofOwn, ofOthers] = [new ColumnReader(own), new ColumnReader(others)];
  const entries = ids.map((id, at) => {
    const file = ofOwn.one(files);
    const lang = ofOwn.one(layout.languages);
    const terms: Head['terms'] = {};
    layout.taxonomies.forEach((name) => (terms[name] = ofOwn.list(kept.terms)));
    const { neutralFile = id, rare } = extras[at] || NO_EXTRAS;
    const head = outlinedHead(file, headOf, dates[at] ?? undefined, terms, rare);
    const path = pathOf(layout, { view: 'post', lang, id });
    return toEntry({ file, head, lang, id, path, neutralFile, time: times[at] ?? null });
  });
  entries.forEach((entry) => {
    entry.translations = ofOthers.list(entries);
    entry.related = ofOthers.list(entries);
  });
  return { ...kept, entries };
}
