/** Which outputs a build looks at, and which published files are left over. */
import { chunkFile, type BlogSchema } from '../../schema/blog.ts';
import type { Place } from '../../schema/places.ts';
import type { Piece } from '../../schema/split/separate.ts';
import { memoised } from '../collections.ts';
import type { Chunks, Emitted } from '../emit/emit.ts';
import { hashIn } from '../emit/output-record.ts';
import { planOutputs } from '../emit/plan-outputs.ts';
import type { Rendering } from '../emit/shared-script.ts';
import type { FileOutput, Output } from '../emit/types.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import { ledgerText, stalePaths } from '../publish/ledger.ts';
import { findObstacles } from '../publish/publish.ts';
import { contentOf, nodeAt } from '../tree/contents.ts';
import { MANIFEST_FOLDER, manifestTree } from '../tree/manifest.ts';
import type { MetadataTree } from '../tree/types.ts';
import type { Compiled } from './compile.ts';

export type Pieces = readonly Piece<BlogSchema>[];

/** What the outputs follow from, and the ledger as it is on disk. */
export interface Parts {
  rendering: Rendering | null;
  pieces: Pieces;
  routePlaces: readonly Place[];
  postFiles: readonly FileOutput[];
  ledger: string;
}

export interface Plan {
  outputs: Output[];
  diagnostics: Diagnostic[];
  /** The ledger's paths that are no longer the site's, and those of them that must go first. */
  unclaimed: string[];
  obstacles: string[];
}

export interface Scope {
  /** The chunks that may differ from the published ones. */
  pieces: Pieces;
  chunks: Chunks;
  /** Starts with the records of the outputs that are not looked at. */
  records: Emitted['records'];
  plan(): Plan;
  /** The manifest, or the part of it that may differ. */
  manifest(emitted: Emitted): MetadataTree;
  ledgerAfter(outputs: readonly Output[]): string;
}

export const pathsOf = (outputs: readonly Output[]): string[] => outputs.map((output) => output.path);

/** `pieces` are those that will be asked for; a feed may also want others. */
export function chunksOf({ site, resolver }: Compiled, pieces: Pieces): Chunks {
  const nodes = new Map<string, unknown>();
  for (const { key, value } of pieces) nodes.set(key, value);
  return memoised((key: string) =>
    contentOf(nodes.has(key) ? nodes.get(key) : nodeAt(site.tree, key), resolver.rendered),
  );
}

export function wholeManifest(pieces: Pieces, records: Emitted['records']): MetadataTree {
  const hashes: [string, string][] = [];
  for (const { key } of pieces) {
    const record = records.get(chunkFile(key));
    if (record) hashes.push([key, hashIn(record)]);
  }
  return manifestTree(hashes);
}

function planAll({ project, site }: Compiled, { rendering, pieces, routePlaces, postFiles, ledger }: Parts): Plan {
  const { outputs, diagnostics } = planOutputs(project, site, rendering, pieces, routePlaces, postFiles);
  const paths = pathsOf(outputs);
  const unclaimed = stalePaths(ledger, paths);
  // The manifest is planned later.
  const stale = unclaimed.filter((path) => !path.startsWith(MANIFEST_FOLDER));
  return { outputs, diagnostics, unclaimed, obstacles: findObstacles(stale, paths) };
}

export const wholeScope = (compiled: Compiled, parts: Parts): Scope => ({
  pieces: parts.pieces,
  chunks: chunksOf(compiled, parts.pieces),
  records: new Map(),
  plan: () => planAll(compiled, parts),
  manifest: ({ records }) => wholeManifest(parts.pieces, records),
  ledgerAfter: (outputs) => ledgerText(pathsOf(outputs)),
});
