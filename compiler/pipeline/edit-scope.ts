/** If a site has the same files as after the last build and they are as they were left, only edits need be followed. */
import { keyOf, LATEST, type ChunkPath } from '../../schema/blog.ts';
import { listRendered } from '../emit/list-outputs.ts';
import { withoutReplaced } from '../emit/site-files.ts';
import { hashOf } from '../hash.ts';
import type { Entry } from '../link/types.ts';
import { debugLog } from '../timing.ts';
import { Deferred } from '../tree/types.ts';
import { amendedManifest, withAmendedShards } from './amended-chunks.ts';
import type { Compiled, Workshop } from './compile.ts';
import { chunksOf, type Parts, type Pieces, type Scope } from './scope.ts';

/** A hash of the ledger, and of the outputs that follow from bodies and routes rather than from the outline. */
export const claimsOf = ({ ledger, routePlaces, postFiles }: Parts): string =>
  hashOf(ledger) + hashOf(JSON.stringify([routePlaces, postFiles.map(({ kind, path, file }) => [kind, path, file])]));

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

/** Null if more has changed than that. */
export function editScope(
  compiled: Compiled,
  workshop: Workshop,
  parts: Parts,
  disturbed: ReadonlySet<string>,
): Scope | null {
  const { project, site, editedEntries } = compiled;
  const { last, outputs } = workshop.previous;
  if (!editedEntries || !last) return notPossible('the site was linked anew');
  if (disturbed.size) return notPossible(`${[...disturbed][0]} is not as it was left`);
  if (last.plan.claims !== claimsOf(parts)) return notPossible('the site needs other files');
  const pieces = piecesShowing(parts.pieces, editedEntries);
  debugLog('scope', `${pieces.length} of ${parts.pieces.length} chunks may show edits`);
  return {
    pieces,
    chunks: withAmendedShards(compiled, workshop, pieces, chunksOf(compiled, pieces)),
    records: new Map(outputs),
    plan: () => ({
      outputs: [
        ...withoutReplaced(project, site, listRendered(project, site.layout, pieces, parts.routePlaces)),
        ...new Map(parts.postFiles.map((file) => [file.path, file])).values(),
      ],
      diagnostics: last.plan.diagnostics,
      unclaimed: [],
      obstacles: [],
    }),
    manifest: (emitted) => amendedManifest(compiled, workshop, emitted),
    ledgerAfter: () => parts.ledger,
  };
}
