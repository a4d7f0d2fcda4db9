/** Which outputs a build looks at, and which published files are left over. */
import type { OpenSite, Pieces } from '../../model/open-site.ts';
import { contentOf, nodeAt } from '../../model/tree/contents.ts';
import { MANIFEST_FOLDER, manifestTree } from '../../model/tree/manifest.ts';
import type { MetadataTree } from '../../model/tree/types.ts';
import type { Listed, OutputList } from '../../output/list-outputs.ts';
import { chunkOutput } from '../../output/rendered.ts';
import type { Output } from '../../output/types.ts';
import { stalePaths, writtenListText } from '../../output/written-list.ts';
import type { Emitted } from '../emit/emit.ts';
import type { Chunks } from '../emit/outdated.ts';
import { hashIn } from '../emit/output-record.ts';
import { findObstacles } from '../publish/publish.ts';

export interface Plan extends Listed {
  /** The written paths that are no longer the site's, and those of them that must go first. */
  leftOver: string[];
  obstacles: string[];
}

export interface Scope {
  /** The chunks that may differ from the published ones: first those of search, which take the longest to make. */
  search: Pieces;
  others(): Pieces;
  plan(): Promise<Plan>;
  /** Whether one of the plan's outputs is known to be as it was, with no need to compare it. */
  isUpToDate?(output: Output): boolean;
  /** The manifest, or the part of it that may differ. */
  manifest(emitted: Emitted, plan: Plan): MetadataTree;
  /** Drops the records of files that are no longer the site's, and gives the new written list. */
  finish(outputs: readonly Output[], records: Emitted['records']): string;
}

export const outputsOf = (pieces: Pieces): Output[] => pieces.map(({ key }) => chunkOutput(key));

export const pathsOf = (outputs: readonly Output[]): string[] => outputs.map((output) => output.path);

/** `pieces` are those that will be asked for; a feed may also want others. */
export function chunksOf({ tree, resolver }: OpenSite, pieces: Pieces): Chunks {
  const nodes = new Map<string, unknown>();
  for (const { key, value } of pieces) nodes.set(key, value);
  return (key) => contentOf(nodes.has(key) ? nodes.get(key) : nodeAt(tree, key), resolver.rendered);
}

export function wholeManifest(outputs: readonly Output[], records: Emitted['records']): MetadataTree {
  const hashes: [string, string][] = [];
  for (const output of outputs) {
    const record = output.kind === 'chunk' && records.get(output.path);
    if (record) hashes.push([output.key, hashIn(record)]);
  }
  return manifestTree(hashes);
}

async function planAll(list: OutputList, written: string): Promise<Plan> {
  const { outputs, diagnostics } = await list.all();
  const paths = pathsOf(outputs);
  const leftOver = stalePaths(written, paths);
  // The manifest is planned later.
  const stale = leftOver.filter((path) => !path.startsWith(MANIFEST_FOLDER));
  return { outputs, diagnostics, leftOver, obstacles: findObstacles(stale, paths) };
}

const isSearch = ({ path }: Pieces[number]): boolean => path[0] === 'languages' && path[2] === 'search';

/** `written` is the written list as it is on disk. */
export const wholeScope = (pieces: Pieces, list: OutputList, written: string): Scope => ({
  search: pieces.filter(isSearch),
  others: () => pieces.filter((piece) => !isSearch(piece)),
  plan: () => planAll(list, written),
  manifest: ({ records }, { outputs }) => wholeManifest(outputs, records),
  finish(outputs, records) {
    const paths = pathsOf(outputs);
    records.keepOnly(paths);
    return writtenListText(paths);
  },
});
