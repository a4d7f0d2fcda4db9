/**
 * The outputs' records by path. There are three for each post, and a map of them all would be a tenth of a rebuild. So
 * they stay in the text that they were stored as, with an index, and only the changes since are a map.
 */
import { hashText } from '../../../schema/search/format.ts';
import type { OutputRecord } from '../emit/output-record.ts';

/** No path or record holds it. */
const APART = '\0';

export type OutputRow = [path: string, record: OutputRecord];

export interface PackedOutputs {
  /** Each path and its record, both ended by `APART`. */
  text: string;
  /** A half-empty hash table of where each path starts, counted from 1. A taken place sends on to the next. */
  index: Uint32Array;
}

/** Null for a record that is gone. */
export type OutputChanges = Map<string, OutputRecord | null>;

export function packOutputs(rows: readonly OutputRow[]): PackedOutputs {
  const index = new Uint32Array(rows.length * 2 + 1);
  let start = 1;
  const texts = rows.map(([path, record]) => {
    let place = hashText(path) % index.length;
    while (index[place]) place = (place + 1) % index.length;
    index[place] = start;
    start += path.length + record.length + 2;
    return path + APART + record + APART;
  });
  return { text: texts.join(''), index };
}

export function* outputRows(text: string, changes: OutputChanges): Generator<OutputRow> {
  for (let start = 0, end; start < text.length; start = end + 1) {
    const middle = text.indexOf(APART, start);
    const path = text.slice(start, middle);
    end = text.indexOf(APART, middle + 1);
    if (!changes.has(path)) yield [path, text.slice(middle + 1, end) as OutputRecord];
  }
  for (const [path, record] of changes) if (record) yield [path, record];
}

export class OutputTable {
  constructor(
    readonly packed = packOutputs([]),
    readonly changes: OutputChanges = new Map(),
    private count = packed.index.length >> 1,
  ) {}

  get size(): number {
    return this.count;
  }

  get(path: string): OutputRecord | undefined {
    const changed = this.changes.get(path);
    if (changed !== undefined) return changed ?? undefined;
    const { text, index } = this.packed;
    for (let place = hashText(path) % index.length; index[place]; place = (place + 1) % index.length) {
      const start = (index[place] as number) - 1;
      const end = start + path.length;
      if (text[end] !== APART || text.slice(start, end) !== path) continue;
      return text.slice(end + 1, text.indexOf(APART, end + 1)) as OutputRecord;
    }
    return undefined;
  }

  /** Null removes it. */
  set(path: string, record: OutputRecord | null): void {
    this.count += Number(record !== null) - Number(this.get(path) !== undefined);
    this.changes.set(path, record);
  }

  /** Each of `paths` must have a record, and come once. */
  keepOnly(paths: readonly string[]): void {
    if (paths.length === this.size) return;
    const kept = new Set(paths);
    for (const [path] of this.rows()) if (!kept.has(path)) this.set(path, null);
  }

  rows(): OutputRow[] {
    return [...outputRows(this.packed.text, this.changes)];
  }

  copy(): OutputTable {
    return new OutputTable(this.packed, new Map(this.changes), this.count);
  }
}
