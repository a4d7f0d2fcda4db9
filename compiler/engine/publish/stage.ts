/** New files wait in a staging folder until the whole build is known to be good. */
import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { chmod, copyFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Output } from '../../output/types.ts';
import { hashFile, hashOf } from '../../base/hash.ts';
import { statFile } from '../../base/paths.ts';
import { borrowedUtf8 } from '../../base/utf8.ts';
import { phaseOf } from './phases.ts';

export interface Destination {
  out: string;
  /** Null in a dry run. */
  staging: string | null;
}

/** A file to make. `exists` says that the output holds one at its path, which may turn out to be the same. */
export type WantedFile = Pick<Output, 'kind' | 'path'> & { exists: boolean };

export interface Staged {
  /** False if the output already holds these very bytes. */
  changed: boolean;
  hash: string;
  size: number;
  mtime: number;
}

/** The folders made so far. A worker gets a copy of the destination with each batch, and so starts afresh. */
const foldersMade = new WeakMap<Destination, Set<string>>();

function stagedFile(destination: Destination, wanted: WantedFile): string {
  const made = foldersMade.get(destination) ?? new Set();
  foldersMade.set(destination, made);
  const file = `${destination.staging}/${phaseOf(wanted)}/${wanted.path}`;
  const folder = dirname(file);
  if (!made.has(folder)) mkdirSync(folder, { recursive: true });
  made.add(folder);
  return file;
}

export function stageText(destination: Destination, wanted: WantedFile, texts: readonly string[]): Staged {
  const { out, staging } = destination;
  const bytes = borrowedUtf8(texts);
  const made = { hash: hashOf(bytes), size: bytes.length };
  const published = wanted.exists ? statFile(join(out, wanted.path)) : undefined;
  if (published?.size === made.size && bytes.equals(readFileSync(join(out, wanted.path)))) {
    return { changed: false, ...made, mtime: published.mtimeMs };
  }
  if (!staging) return { changed: true, ...made, mtime: 0 };
  const descriptor = openSync(stagedFile(destination, wanted), 'w');
  try {
    writeFileSync(descriptor, bytes);
    return { changed: true, ...made, mtime: fstatSync(descriptor).mtimeMs };
  } finally {
    closeSync(descriptor);
  }
}

export async function stageCopy(destination: Destination, wanted: WantedFile, source: string): Promise<Staged> {
  const { out, staging } = destination;
  const made = { hash: hashFile(source), size: statFile(source)?.size ?? 0 };
  const published = wanted.exists ? statFile(join(out, wanted.path)) : undefined;
  if (published?.size === made.size && hashFile(join(out, wanted.path)) === made.hash) {
    return { changed: false, ...made, mtime: published.mtimeMs };
  }
  if (!staging) return { changed: true, ...made, mtime: 0 };
  const file = stagedFile(destination, wanted);
  await copyFile(source, file);
  // A copy keeps the mode of its source, which may be one that the web server cannot read.
  await chmod(file, 0o644);
  return { changed: true, ...made, mtime: statFile(file)?.mtimeMs ?? 0 };
}
