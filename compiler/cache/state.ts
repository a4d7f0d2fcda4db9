import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputRecord } from '../emit/types.ts';
import { hashOf } from '../hash.ts';
import type { PostRecord } from '../records/types.ts';
import type { ImageRecord } from '../resolve/images.ts';

/** What one build leaves for the next. */
export interface State {
  /** By path in the posts folder. */
  posts: ReadonlyMap<string, PostRecord>;
  /** By path from the root. */
  images: ReadonlyMap<string, ImageRecord>;
  /** By path in the output. */
  outputs: ReadonlyMap<string, OutputRecord>;
}

export const EMPTY_STATE: State = { posts: new Map(), images: new Map(), outputs: new Map() };

/** The state on disk: a whole one, and a small file of changes to it, so that an edit need not write the whole again. */
export interface StoredState {
  state: State;
  /** The whole state that the changes apply to, and its checksum. */
  base: { state: State; checksum: string } | null;
}

export const NO_STORED_STATE: StoredState = { state: EMPTY_STATE, base: null };

const TABLES = ['posts', 'images', 'outputs'] as const;
type Rows = Record<(typeof TABLES)[number], [key: string, value: unknown][]>;

/** A file opens with a hash of its content and of `key`, so a damaged file and one for other code are refused alike. */
function readRows(file: string, key: string): { rows: Rows; checksum: string } | null {
  try {
    const bytes = readFileSync(file);
    const content = bytes.subarray(bytes.indexOf('\n') + 1);
    const checksum = hashOf(key + hashOf(content));
    if (bytes.toString('latin1', 0, checksum.length) !== checksum) return null;
    return { rows: JSON.parse(content.toString()) as Rows, checksum };
  } catch {
    return null;
  }
}

function writeRows(file: string, key: string, rows: Rows): void {
  const content = Buffer.from(JSON.stringify(rows));
  writeFileSync(`${file}.new`, `${hashOf(key + hashOf(content))}\n`);
  writeFileSync(`${file}.new`, content, { flag: 'a' });
  renameSync(`${file}.new`, file);
}

/** A null value removes its key. */
function withRows(state: State, rows: Rows): State {
  const tables = TABLES.map((name) => {
    const table = new Map<string, unknown>(state[name]);
    for (const [key, value] of rows[name]) {
      if (value === null) table.delete(key);
      else table.set(key, value);
    }
    return [name, table];
  });
  return Object.fromEntries(tables) as State;
}

/** Records are immutable, so one that is the same object has not changed. */
function rowsBetween(before: State, after: State): Rows {
  const tables = TABLES.map((name) => {
    const rows: Rows[typeof name] = [];
    after[name].forEach((value, key) => before[name].get(key) === value || rows.push([key, value]));
    before[name].forEach((_, key) => after[name].has(key) || rows.push([key, null]));
    return [name, rows];
  });
  return Object.fromEntries(tables) as Rows;
}

export function loadState(folder: string, key: string): StoredState {
  const whole = readRows(join(folder, 'state'), key);
  if (!whole) return NO_STORED_STATE;
  const base = { state: withRows(EMPTY_STATE, whole.rows), checksum: whole.checksum };
  const changes = readRows(join(folder, 'changes'), whole.checksum);
  return { state: changes ? withRows(base.state, changes.rows) : base.state, base };
}

export function saveState(folder: string, key: string, { base }: StoredState, state: State): void {
  mkdirSync(folder, { recursive: true });
  if (base) {
    const changes = rowsBetween(base.state, state);
    const changed = TABLES.reduce((sum, name) => sum + changes[name].length, 0);
    if (changed < state.outputs.size / 8) return writeRows(join(folder, 'changes'), base.checksum, changes);
  }
  writeRows(join(folder, 'state'), key, rowsBetween(EMPTY_STATE, state));
}
