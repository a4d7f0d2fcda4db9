/** The state's tables as the parts of a file. A large site loads them on every build, so each has its quickest form. */
import { isAscii } from 'node:buffer';
import type { OutputRecord } from '../emit/output-record.ts';
import { OutputTable, packOutputs, type OutputChanges } from './output-table.ts';
import { canStayStored, StoredRecord } from '../records/stored-record.ts';
import type { PostRecord } from '../../content/records.ts';
import type { ImageRecord } from '../../content/images/catalogue.ts';

export interface Tables {
  /** By path in the posts folder. */
  posts: ReadonlyMap<string, PostRecord>;
  /** By path from the root. */
  images: ReadonlyMap<string, ImageRecord>;
}

type RowOf<Name extends keyof Tables> = NonNullable<ReturnType<Tables[Name]['get']>>;

/** Rows to set, and with null to remove. */
export type Rows = { [Name in keyof Tables]: Map<string, RowOf<Name> | null> };

/** No path, version or output record holds it. */
const APART = '\0';

const joined = (cells: Iterable<string | null>): Buffer => Buffer.from([...cells].join(APART));
/** ASCII is read several times faster as Latin-1. */
const textOf = (part: Buffer = Buffer.alloc(0)): string => part.toString(isAscii(part) ? 'latin1' : 'utf8');
const cellsIn = (part?: Buffer): string[] => textOf(part).split(APART);

export const packJson = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
export const unpackJson = <Value>(part?: Buffer): Value => JSON.parse(textOf(part)) as Value;

function packPosts(posts: ReadonlyMap<string, PostRecord | null>): Buffer[] {
  const records = [...posts.values()];
  const jsons = records.map((record) => (record instanceof StoredRecord ? record.json : packJson(record)));
  // A record with no version beside it is parsed at once.
  const versions = records.map((record) => (record && canStayStored(record) ? record.version : null));
  return [joined(posts.keys()), joined(versions), packJson(jsons.map((json) => json.length)), Buffer.concat(jsons)];
}

function unpackPosts([fileCells, versionCells, lengths, jsons = Buffer.alloc(0)]: Buffer[]): Rows['posts'] {
  const [files, versions] = [cellsIn(fileCells), cellsIn(versionCells)];
  const posts: Rows['posts'] = new Map();
  let end = 0;
  unpackJson<number[]>(lengths).forEach((length, at) => {
    const start = end;
    end += length;
    const version = versions[at];
    const record = version ? new StoredRecord(version, jsons, start, end) : null;
    posts.set(files[at] ?? '', record ?? unpackJson<PostRecord | null>(jsons.subarray(start, end)));
  });
  return posts;
}

export const packRows = ({ posts, images }: Rows | Tables): Buffer[] => [packJson([...images]), ...packPosts(posts)];

export const unpackRows = ([images, ...posts]: Buffer[]): Rows => ({
  images: new Map(unpackJson<[string, ImageRecord | null][]>(images)),
  posts: unpackPosts(posts),
});

export function packWholeOutputs(outputs: OutputTable): Buffer[] {
  const { text, index } = packOutputs(outputs.rows());
  return [Buffer.from(text), Buffer.from(index.buffer)];
}

/** The last cell of the records is the table's size. */
export const packOutputChanges = ({ changes, size }: OutputTable): Buffer[] => [
  joined(changes.keys()),
  joined([...changes.values(), String(size)]),
];

export function unpackOutputs([text, index]: Buffer[], [pathCells, recordCells]: Buffer[]): OutputTable {
  // A copy, since numbers must start at a multiple of their size.
  const places = new Uint32Array(new Uint8Array(index ?? []).buffer);
  const packed = { text: textOf(text), index: places };
  if (!pathCells?.length) return new OutputTable(packed);
  const records = cellsIn(recordCells) as (OutputRecord | '')[];
  const changes: OutputChanges = new Map();
  cellsIn(pathCells).forEach((path, at) => changes.set(path, records[at] || null));
  return new OutputTable(packed, changes, Number(records.at(-1)));
}
