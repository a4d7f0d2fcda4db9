import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { LastBuild } from './notes.ts';
import { readChecked, writeChecked } from './checked-file.ts';
import { OutputTable } from './output-table.ts';
import {
  packJson,
  packOutputChanges,
  packRows,
  packWholeOutputs,
  unpackJson,
  unpackOutputs,
  unpackRows,
  type Rows,
  type Tables,
} from './tables.ts';

/** What one build leaves for the next. */
export interface State extends Tables {
  outputs: OutputTable;
  /** Null unless that build succeeded. */
  last: LastBuild | null;
}

/** On disk the tables are whole ones and a small file of changes, so that an edit need not write them all again. */
export interface StoredState {
  state: State;
  /** The checksum of the whole tables, and the changes since. */
  base: { checksum: string; changes: Rows } | null;
}

const TABLES = ['posts', 'images'] as const;
const noRows = (): Rows => ({ posts: new Map(), images: new Map() });
const NO_TABLES = noRows() as Tables;

export const NO_STORED_STATE: StoredState = {
  state: { ...NO_TABLES, outputs: new OutputTable(), last: null },
  base: null,
};

/** Changes `whole` in place. */
function applied(whole: Rows, changes: Rows): Tables {
  for (const name of TABLES) {
    const table: Map<string, unknown> = whole[name];
    changes[name].forEach((row, key) => (row === null ? table.delete(key) : table.set(key, row)));
  }
  return whole as Tables;
}

/** Adds to `changes`. Rows are immutable, so one that is identical has not changed. */
function withDifferences(changes: Rows, before: Tables, after: Tables): Rows {
  for (const name of TABLES) {
    const [table, old, now] = [changes[name] as Map<string, unknown>, before[name], after[name]];
    let kept = 0;
    now.forEach((row, key) => {
      const was = old.get(key);
      if (was !== row) table.set(key, row);
      if (was !== undefined) kept++;
    });
    if (kept < old.size) old.forEach((_, key) => now.has(key) || table.set(key, null));
  }
  return changes;
}

/** In both files, the outputs take the first parts. */
const OUTPUT_PARTS = 2;

export function loadState(folder: string, key: string): StoredState {
  const whole = readChecked(join(folder, 'state'), key);
  if (!whole) return NO_STORED_STATE;
  const [notes, outline, ...since] = readChecked(join(folder, 'changes'), whole.checksum)?.parts ?? [];
  const changes = since.length ? unpackRows(since.slice(OUTPUT_PARTS)) : noRows();
  const state = {
    ...applied(unpackRows(whole.parts.slice(OUTPUT_PARTS)), changes),
    outputs: unpackOutputs(whole.parts, since),
    last: outline?.length ? { ...unpackJson<LastBuild>(notes), outline } : null,
  };
  return { state, base: { checksum: whole.checksum, changes } };
}

const rowsIn = (tables: Tables | Rows): number => TABLES.reduce((sum, name) => sum + tables[name].size, 0);

/** The outputs of `state` must be those of `before`, or stem from a copy of them. */
export function saveState(folder: string, key: string, { base, state: before }: StoredState, state: State): void {
  mkdirSync(folder, { recursive: true });
  const { outline = Buffer.alloc(0), ...notes } = state.last ?? {};
  function saveChanges(checksum: string, outputs: OutputTable, rows: Rows): void {
    const parts = [packJson(notes), outline, ...packOutputChanges(outputs), ...packRows(rows)];
    writeChecked(join(folder, 'changes'), checksum, parts);
  }
  const { outputs } = state;
  const changes = base && withDifferences(base.changes, before, state);
  if (changes && rowsIn(changes) + outputs.changes.size < (rowsIn(state) + outputs.size) / 4) {
    return saveChanges(base.checksum, outputs, changes);
  }
  const checksum = writeChecked(join(folder, 'state'), key, [...packWholeOutputs(outputs), ...packRows(state)]);
  saveChanges(checksum, new OutputTable(), noRows());
}
