/** If a site has the same files as after the last build and they are as they were left, only edits need be followed. */
import { keyOf, LATEST, type ChunkPath } from '../../../schema/blog.ts';
import { hashOf } from '../../base/hash.ts';
import { debugLog } from '../../base/timing.ts';
import type { Entry } from '../../model/link/types.ts';
import type { OpenSite, Pieces } from '../../model/open-site.ts';
import { Deferred } from '../../model/tree/types.ts';
import type { OutputList } from '../../output/list-outputs.ts';
import type { State } from '../cache/state.ts';
import { amendedManifest } from './amended-chunks.ts';
import type { Compiled } from './compile.ts';
import type { Scope } from './scope.ts';

/** Stands for the written list, and for the paths that follow from bodies and routes rather than from the outline. */
export async function pathsVersionOf(site: OpenSite, list: OutputList, written: string): Promise<string> {
  const { outputs, diagnostics } = await list.unpredictable();
  const paths = outputs.map((output) => [output.kind, output.path, 'file' in output && output.file]);
  return hashOf(written) + hashOf(JSON.stringify([(await site.routes()).places, paths, diagnostics]));
}

/** The key of the newest chunk of the list that this chunk is part of, if it is. */
function latestOf(path: ChunkPath): string | null {
  if (path[0] !== 'languages') return null;
  if (path[2] === 'list') return keyOf(['languages', path[1], 'list', LATEST]);
  if (path[2] !== 'taxonomies' || path[4] !== 'terms') return null;
  return keyOf(['languages', path[1], 'taxonomies', path[3], 'terms', path[5], LATEST]);
}

/** The chunks that may differ when only these entries do. A route's may, whatever has changed. */
function piecesShowing(pieces: Pieces, entries: ReadonlySet<Entry>): Pieces {
  const keys = new Set<string | null>();
  pieces.forEach(({ key, path, value }) => {
    // Feeds are listed with a list's newest chunk, and may reach into older ones.
    if (value instanceof Deferred ? value.shows(entries) : path[0] === 'routes') keys.add(key).add(latestOf(path));
  });
  return pieces.filter(({ key }) => keys.has(key));
}

function notPossible(reason: string): null {
  debugLog('scope', `every file, since ${reason}`);
  return null;
}

interface Published {
  previous: State;
  written: string;
  /** The outputs whose files are not as they were left. */
  disturbed: ReadonlySet<string>;
}

/** Null if more has changed than that. */
export async function editScope(
  compiled: Compiled,
  list: OutputList,
  { previous, written, disturbed }: Published,
): Promise<Scope | null> {
  const { site, editedEntries } = compiled;
  const { last } = previous;
  if (!editedEntries || !last) return notPossible('the site was linked anew');
  if (disturbed.size) return notPossible(`${[...disturbed][0]} is not as it was left`);
  if (last.plan.pathsVersion !== (await pathsVersionOf(site, list, written)))
    return notPossible('the site needs other files');
  const all = await site.pieces();
  const pieces = piecesShowing(all, editedEntries);
  debugLog('scope', `${pieces.length} of ${all.length} chunks may show edits`);
  return {
    pieces,
    async plan() {
      const listed = [...(await list.showing(pieces)).outputs, ...(await list.unpredictable()).outputs];
      const outputs = [...new Map(listed.map((output) => [output.path, output])).values()];
      return { outputs, diagnostics: last.plan.diagnostics, leftOver: [], obstacles: [] };
    },
    manifest: (emitted) => amendedManifest(site.folders.out, previous, emitted),
    finish: () => written,
  };
}
