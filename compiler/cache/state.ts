import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputRecord } from '../emit/output-record.ts';
import { hashOf } from '../hash.ts';
import { statFile } from '../paths.ts';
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

const TABLES = ['posts', 'images', 'outputs'] as const;
type TableName = (typeof TABLES)[number];
/** Keys and values in turn, which is quicker to parse than pairs. A null value removes its key. */
type Rows = Record<TableName, unknown[]>;
type Tables = Record<TableName, Map<string, unknown>>;

/** On disk the state is a whole one and a small file of changes to it, so that an edit need not write the whole again. */
export interface StoredState {
  state: State;
  /** The checksum of the whole one, and the changes since. */
  base: { checksum: string; changes: Rows } | null;
}

export const NO_STORED_STATE: StoredState = { state: EMPTY_STATE, base: null };

const byTable = <Value>(make: (name: TableName) => Value): Record<TableName, Value> => ({
  posts: make('posts'),
  images: make('images'),
  outputs: make('outputs'),
});

/** A file opens with a hash of its content and of `key`, so a damaged file and one for other code are refused alike. */
function readRows(file: string, key: string): { rows: Rows; checksum: string } | null {
  try {
    const bytes = readFileSync(file);
    const content = bytes.subarray(bytes.indexOf('\n') + 1);
    const checksum = hashOf(key + hashOf(content));
    if (bytes.toString('latin1', 0, checksum.length) !== checksum) return null;
    return { rows: JSON.parse(content.toString('latin1')) as Rows, checksum };
  } catch {
    return null;
  }
}

const escaped = (wide: string): string => `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}`;

function writeRows(file: string, key: string, rows: Rows): void {
  // With wider characters escaped it is Latin-1, which is read back without decoding.
  const text = JSON.stringify(rows).replace(/[\u0100-\uffff]/g, escaped);
  const content = Buffer.from(text, 'latin1');
  writeFileSync(`${file}.new`, `${hashOf(key + hashOf(content))}\n`);
  writeFileSync(`${file}.new`, content, { flag: 'a' });
  renameSync(`${file}.new`, file);
}

function apply(table: Map<string, unknown>, rows: readonly unknown[]): Map<string, unknown> {
  for (let at = 0; at < rows.length; at += 2) {
    if (rows[at + 1] === null) table.delete(rows[at] as string);
    else table.set(rows[at] as string, rows[at + 1]);
  }
  return table;
}

/** Records are immutable, so one that is identical has not changed. */
function rowsBetween(before: ReadonlyMap<string, unknown>, after: ReadonlyMap<string, unknown>): unknown[] {
  const rows: unknown[] = [];
  after.forEach((value, key) => before.get(key) === value || rows.push(key, value));
  before.forEach((_, key) => after.has(key) || rows.push(key, null));
  return rows;
}

export const stateSize = (folder: string): number => statFile(join(folder, 'state'))?.size ?? 0;

export function loadState(folder: string, key: string): StoredState {
  const whole = readRows(join(folder, 'state'), key);
  if (!whole) return NO_STORED_STATE;
  const { checksum } = whole;
  const changes = readRows(join(folder, 'changes'), checksum)?.rows ?? byTable(() => []);
  const tables: Tables = byTable((name) => apply(apply(new Map(), whole.rows[name]), changes[name]));
  return { state: tables as State, base: { checksum, changes } };
}

export function saveState(folder: string, key: string, { base, state: before }: StoredState, state: State): void {
  mkdirSync(folder, { recursive: true });
  if (base) {
    const changes = byTable((name) => base.changes[name].concat(rowsBetween(before[name], state[name])));
    const cells = TABLES.reduce((sum, name) => sum + changes[name].length, 0);
    if (cells < state.outputs.size / 4) return writeRows(join(folder, 'changes'), base.checksum, changes);
  }
  const whole = byTable((name) => rowsBetween(EMPTY_STATE[name], state[name]));
  writeRows(join(folder, 'state'), key, whole);
}
