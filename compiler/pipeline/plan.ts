/** Decides which outputs a build must look at, and which published files are left over. */
import { LATEST, keyOf, type BlogSchema, type ChunkPath } from '../../schema/blog.ts';
import type { Place } from '../../schema/places.ts';
import type { Piece } from '../../schema/split/separate.ts';
import { listRendered } from '../emit/list-outputs.ts';
import { planOutputs } from '../emit/plan-outputs.ts';
import type { Rendering } from '../emit/shared-script.ts';
import { withoutReplaced } from '../emit/site-files.ts';
import type { FileOutput, Output } from '../emit/types.ts';
import { hashOf } from '../hash.ts';
import type { Entry } from '../link/types.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import { stalePaths } from '../publish/ledger.ts';
import { findObstacles } from '../publish/publish.ts';
import { MANIFEST_FOLDER } from '../tree/manifest.ts';
import { Deferred } from '../tree/types.ts';
import type { Compiled } from './compile.ts';

export interface Plan {
  outputs: Output[];
  diagnostics: Diagnostic[];
  /** The ledger's paths that are no longer the site's, and those of them that must go first. */
  unclaimed: string[];
  obstacles: string[];
}

/** What a plan is made from. */
export interface Parts {
  rendering: Rendering | null;
  pieces: readonly Piece<BlogSchema>[];
  routePlaces: readonly Place[];
  postFiles: readonly FileOutput[];
}

export const pathsOf = (outputs: readonly Output[]): string[] => outputs.map((output) => output.path);

export const claimsOf = (ledger: string, { routePlaces, postFiles }: Parts): string =>
  hashOf(ledger) + hashOf(JSON.stringify([routePlaces, postFiles.map(({ kind, path, file }) => [kind, path, file])]));

export function planAll({ project, site }: Compiled, parts: Parts, ledger: string): Plan {
  const { rendering, pieces, routePlaces, postFiles } = parts;
  const { outputs, diagnostics } = planOutputs(project, site, rendering, pieces, routePlaces, postFiles);
  const paths = pathsOf(outputs);
  const unclaimed = stalePaths(ledger, paths);
  // The manifest is planned later.
  const stale = unclaimed.filter((path) => !path.startsWith(MANIFEST_FOLDER));
  return { outputs, diagnostics, unclaimed, obstacles: findObstacles(stale, paths) };
}

/** The key of the newest chunk of the list that this chunk is part of, if it is. */
function latestOf(path: ChunkPath): string | null {
  const isPaged = path[0] === 'languages' && (path[2] === 'list' || (path[2] === 'taxonomies' && path[4] === 'terms'));
  return isPaged ? keyOf([...path.slice(0, -1), LATEST] as unknown as ChunkPath) : null;
}

/** The chunks that may differ when only these entries do. A route's may, whatever has changed. */
export function piecesShowing(pieces: readonly Piece<BlogSchema>[], changed: ReadonlySet<Entry>): Piece<BlogSchema>[] {
  const keys = new Set<string | null>();
  pieces.forEach(({ key, path, value }) => {
    // Feeds are listed with a list's newest chunk, and may reach into older ones.
    if (value instanceof Deferred ? value.shows(changed) : path[0] === 'routes') keys.add(key).add(latestOf(path));
  });
  return pieces.filter(({ key }) => keys.has(key));
}

/** For a site that has the same files as after the last build. `parts` holds only the chunks that may differ. */
export function planEdits({ project, site }: Compiled, parts: Parts, diagnostics: Diagnostic[]): Plan {
  const { pieces, routePlaces, postFiles } = parts;
  const outputs = [
    ...withoutReplaced(project, site, listRendered(project, site.layout, pieces, routePlaces)),
    ...new Map(postFiles.map((file) => [file.path, file])).values(),
  ];
  return { outputs, diagnostics, unclaimed: [], obstacles: [] };
}
