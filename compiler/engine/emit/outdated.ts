/** Tells which outputs must be made, by their versions and the records of the last build. */
import type { Stats } from 'node:fs';
import { feedKeys } from '../../../feeds/render.ts';
import type { Feed } from '../../../schema/places.ts';
import { memoised } from '../../base/collections.ts';
import { hashFile, hashOf } from '../../base/hash.ts';
import { statFile, statPath } from '../../base/paths.ts';
import { versionOf } from '../../content/sources/site-files.ts';
import type { Content } from '../../model/tree/types.ts';
import type { Rendering } from '../../output/shared-script.ts';
import type { Output, RenderedOutput } from '../../output/types.ts';
import type { OutputTable } from '../cache/output-table.ts';
import type { Destination } from '../publish/stage.ts';
import type { Job } from './emit-task.ts';
import { hashIn, isMadeFrom, outputRecord, withVersion, type OutputRecord } from './output-record.ts';

export interface Comparison {
  destination: Destination;
  rendering: Rendering | null;
  previous: OutputTable;
  /** Those of `previous` whose files are not as they were left. */
  disturbed: ReadonlySet<string>;
  /** Lower-case paths whose files will be removed before the new ones arrive. */
  cleared: ReadonlySet<string>;
}

export type Chunks = (key: string) => Content;
export type OtherJob = { output: Exclude<Output, RenderedOutput>; version: string; exists: boolean };

export interface Work {
  jobs: Job[];
  otherJobs: OtherJob[];
}

async function otherVersion(output: OtherJob['output']): Promise<string> {
  if (output.kind === 'text') return output.version ?? hashOf(await output.text());
  // The path of such a file holds the hash of all that it is made from.
  if (output.kind !== 'copy') return '';
  const stats = statFile(output.file);
  return stats ? versionOf(stats) : 'gone';
}

/** A restored output has other times than its record, but its hash still spares making it again. */
function restamped(record: OutputRecord, version: string, file: string, { size, mtimeMs }: Stats): OutputRecord | null {
  const hash = hashFile(file);
  return hash === hashIn(record) ? outputRecord({ hash, size, mtime: mtimeMs }, version) : null;
}

/** The work that `outputs` call for. `records` starts as the last build's, and is amended for those that call for none. */
export async function outdated(
  { destination, rendering, previous, disturbed, cleared }: Comparison,
  outputs: readonly Output[],
  chunks: Chunks,
  records: OutputTable,
): Promise<Work> {
  const hasFolder = !!statPath(destination.out);
  /** Null if the output is up to date; else whether a file lies at its path. */
  function check(path: string, version: string, asPublished = false): { exists: boolean } | null {
    const last = previous.get(path);
    const known = last && asPublished ? withVersion(last, version) : last;
    let current = known && isMadeFrom(known, version) ? known : null;
    if (!current || disturbed.has(path)) {
      const file = `${destination.out}/${path}`;
      const stats = hasFolder && !cleared.has(path.toLowerCase()) ? statFile(file) : undefined;
      current &&= stats ? restamped(current, version, file, stats) : null;
      if (!current) return { exists: !!stats };
    }
    if (current !== last) records.set(path, current);
    return null;
  }

  // The site's code decides which posts have an element tree, and nothing else about a chunk.
  const page = rendering?.context.page;
  const ofChunks = page?.markdownTags.concat(page.components).join() ?? '';
  const ofPages = rendering?.version ?? '';

  // Atom and RSS share one feed.
  const madeFrom = memoised((feed: Feed) => {
    const keys = feedKeys(feed, (key) => chunks(key).list?.());
    return { keys, version: hashOf(keys.map((key) => chunks(key).version).join()) + ofPages };
  });

  const work: Work = { jobs: [], otherJobs: [] };
  const others: OtherJob['output'][] = [];
  // A page follows its chunk, so only the last content is worth keeping.
  let lastKey: string | null = null;
  let content: Content | null = null;
  outputs.forEach((output) => {
    if (output.kind === 'feed') {
      const { keys, version } = madeFrom(output.feed);
      const found = check(output.path, version);
      if (found) work.jobs.push({ output, keys, version, exists: found.exists });
    } else if (output.kind === 'chunk' || output.kind === 'page') {
      const { key } = output;
      if (key !== lastKey) content = key === null ? null : chunks(key);
      lastKey = key;
      const version = (content?.version ?? '') + (output.kind === 'chunk' ? ofChunks : ofPages);
      const found = check(output.path, version, output.kind === 'chunk' && content?.asPublished);
      if (found) work.jobs.push({ output, keys: key === null ? [] : [key], version, exists: found.exists });
    } else others.push(output);
  });
  for (const output of others) {
    const version = await otherVersion(output);
    const found = check(output.path, version);
    if (found) work.otherJobs.push({ output, version, exists: found.exists });
  }
  return work;
}
