/** If the published files are as the last build left them, only those that a change may have reached are compared. */
import { latestKey } from '../../../feeds/render.ts';
import { keyOf, LATEST, type BlogSchema, type ChunkPath } from '../../../schema/blog.ts';
import { feedPath, type Layout } from '../../../schema/places.ts';
import { valueAt, type Piece } from '../../../schema/split/separate.ts';
import { once } from '../../base/collections.ts';
import { hashOf } from '../../base/hash.ts';
import { debugLog } from '../../base/timing.ts';
import type { OpenSite, Pieces } from '../../model/open-site.ts';
import { Deferred } from '../../model/tree/types.ts';
import type { OutputList } from '../../output/list-outputs.ts';
import type { Output } from '../../output/types.ts';
import type { State } from '../cache/state.ts';
import { amendedManifest } from './amended-chunks.ts';
import type { Changes, Placed } from './place-posts.ts';
import { wholeScope, type Scope } from './scope.ts';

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

type Entries = Changes['entries'];

/** A route's chunk may differ whatever has changed. */
const mayShowEdits = ({ path, value }: Piece<BlogSchema>, entries: Entries): boolean =>
  value instanceof Deferred ? value.shows(entries) : path[0] === 'routes';

const mayDiffer = ({ path, value }: Piece<BlogSchema>, entries: Entries, lastTree: Placed['lastTree']): boolean =>
  !(value instanceof Deferred && value.isLike?.(valueAt(lastTree, path))) || value.shows(entries);

function narrowed(pieces: Pieces, isInDoubt: (piece: Piece<BlogSchema>) => boolean): Pieces {
  const keys = new Set<string | null>();
  // Feeds are listed with a list's newest chunk, and may reach into older ones.
  pieces.forEach((piece) => isInDoubt(piece) && keys.add(piece.key).add(latestOf(piece.path)));
  return pieces.filter(({ key }) => keys.has(key));
}

/** The chunk that an output shows, if it lies at that chunk's own path. A copy elsewhere may have shown another before. */
function chunkKeyOf(output: Output, layout: Layout): string | null {
  if (output.kind !== 'feed') return 'key' in output && !output.isOtherSpelling ? output.key : null;
  return output.path === feedPath(layout, output.feed, output.format) ? latestKey(output.feed) : null;
}

interface Published {
  previous: State;
  written: string;
  /** The outputs whose files are not as they were left. */
  disturbed: ReadonlySet<string>;
  /** With which the version of each page and feed must end. */
  renderingVersion: string;
}

export async function scopeOf(
  { site, changes, lastTree }: Placed,
  list: OutputList,
  { previous, written, disturbed, renderingVersion }: Published,
): Promise<Scope> {
  const whole = wholeScope(await site.pieces(), list, written);
  const { last } = previous;
  if (!changes || !last || disturbed.size) {
    const [path] = disturbed;
    debugLog('scope', `every file, since ${path ? `${path} is not as it was left` : 'any may differ'}`);
    return whole;
  }
  const hasSameFiles = changes.isEdit && last.plan.pathsVersion === (await pathsVersionOf(site, list, written));
  const isInDoubt = (piece: Piece<BlogSchema>): boolean =>
    hasSameFiles ? mayShowEdits(piece, changes.entries) : mayDiffer(piece, changes.entries, lastTree);
  const search = narrowed(whole.search, isInDoubt);
  const others = once(() => narrowed(whole.others(), isInDoubt));
  const keys = once(() => new Set([...search, ...others()].map(({ key }) => key)));
  debugLog('scope', `some chunks may show ${hasSameFiles ? 'edits' : 'changes'}`);

  function isUpToDate(output: Output): boolean {
    const key = chunkKeyOf(output, site.layout);
    const record = key !== null && !keys().has(key) && previous.outputs.get(output.path);
    return !!record && (output.kind === 'chunk' || record.endsWith(renderingVersion));
  }
  if (!hasSameFiles) return { ...whole, search, others, isUpToDate };
  return {
    search,
    others,
    async plan() {
      const listed = [
        ...(await list.showing([...search, ...others()])).outputs,
        ...(await list.unpredictable()).outputs,
      ];
      const outputs = [...new Map(listed.map((output) => [output.path, output])).values()];
      return { outputs, diagnostics: last.plan.diagnostics, leftOver: [], obstacles: [] };
    },
    manifest: (emitted) => amendedManifest(site.folders.out, previous, emitted),
    finish: () => written,
  };
}
