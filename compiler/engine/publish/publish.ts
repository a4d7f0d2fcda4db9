/** Moves staged files into the output. Each arrives by a rename, so a reader never meets half a file. */
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isWithin, parentsOf, realPath } from '../../base/paths.ts';
import { WRITTEN_LIST, writtenListText } from '../../output/written-list.ts';
import { PHASES } from './phases.ts';
import { mapLimit } from '../../base/map-limit.ts';

export interface Publication {
  out: string;
  staging: string;
  /** The written list as it is on disk, and as it is to be. */
  written: { before: string; after: string };
  /** Stale files that stand where a new one goes. */
  obstacles: readonly string[];
  stale: readonly string[];
}

const INCOMING_FOLDER = '.shardpress-incoming';

/** Replacing a file waits for the disk, about a millisecond on ext4, so several are under way at once. */
const MOVES_AT_ONCE = 16;

/** A folder that the output lacks moves in whole, which makes a first build a handful of renames. */
function* movesInto(from: string, to: string): Generator<[source: string, target: string]> {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory() && existsSync(target)) yield* movesInto(source, target);
    else yield [source, target];
  }
}

function remove(out: string, path: string): void {
  const file = join(out, path);
  // A folder in the output may be the user's symlink to somewhere else.
  if (!isWithin(out, realPath(dirname(file)))) return;
  try {
    unlinkSync(file);
  } catch (thrown) {
    if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes((thrown as NodeJS.ErrnoException).code ?? '')) throw thrown;
  }
  for (const parent of parentsOf(path)) {
    try {
      rmdirSync(join(out, parent));
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'ENOENT') return;
    }
  }
}

/** A folder that holds the staged files and from which they can be renamed into the output. */
function besideOutput(staging: string, out: string): string {
  const incoming = join(out, INCOMING_FOLDER);
  rmSync(incoming, { recursive: true, force: true });
  try {
    mkdirSync(join(staging, 'probe'));
    renameSync(join(staging, 'probe'), incoming);
    return staging;
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'EXDEV') throw thrown;
    cpSync(staging, incoming, { recursive: true, preserveTimestamps: true });
    return incoming;
  }
}

export async function publish({ out, staging, written, obstacles, stale }: Publication): Promise<void> {
  mkdirSync(staging, { recursive: true });
  // Until the stale files are gone the written list names them too, so a build that is killed leaves no file unaccounted for.
  const during = stale.length ? written.after + writtenListText(stale) : written.after;
  const writes = { during: during !== written.before, after: during !== written.after };
  if (writes.during) writeFileSync(join(staging, 'written-during'), during);
  if (writes.after) writeFileSync(join(staging, 'written-after'), written.after);
  if (!readdirSync(staging).length && !stale.length && !existsSync(join(out, INCOMING_FOLDER))) return;
  mkdirSync(out, { recursive: true });
  try {
    const from = besideOutput(staging, out);
    if (writes.during) renameSync(join(from, 'written-during'), join(out, WRITTEN_LIST));
    for (const path of obstacles) remove(out, path);
    for (const phase of PHASES.map((name) => join(from, name)).filter(existsSync)) {
      await mapLimit([...movesInto(phase, out)], MOVES_AT_ONCE, (move) => rename(...move));
    }
    const gone = new Set(obstacles);
    for (const path of stale) if (!gone.has(path)) remove(out, path);
    if (writes.after) renameSync(join(from, 'written-after'), join(out, WRITTEN_LIST));
  } finally {
    for (const folder of [join(out, INCOMING_FOLDER), staging]) rmSync(folder, { recursive: true, force: true });
  }
}

/** The stale files that must go before the new ones arrive: by letter case or as a folder, they hold a path that is needed. */
export function findObstacles(stale: readonly string[], current: Iterable<string>): string[] {
  if (!stale.length) return [];
  const files = new Set(Array.from(current, (path) => path.toLowerCase()));
  const folders = new Set([...files].flatMap((path) => [...parentsOf(path)]));
  return stale.filter((path) => {
    const lower = path.toLowerCase();
    return files.has(lower) || folders.has(lower) || [...parentsOf(lower)].some((parent) => files.has(parent));
  });
}
