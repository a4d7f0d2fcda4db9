/** What a build leaves in the cache for the next. */
import { compactBlobs, hasManyPacks } from '../cache/compact.ts';
import { saveState, type State, type StoredState } from '../cache/state.ts';
import type { Compiled } from './compile.ts';
import type { StagedSite } from './stage-site.ts';

export interface Cache {
  folder: string;
  blobFolder: string;
  key: string;
  stored: StoredState;
}

/**
 * `staged` is null if the build failed. Its files need not be published yet: should they never be, the next build finds
 * that the output is not as the state says.
 */
export function keepState(
  { folder, blobFolder, key, stored }: Cache,
  compiled: Compiled,
  staged: StagedSite | null,
): void {
  // A failed build adds what it read and forgets nothing, so the build after the mend reads only the mended file.
  const state: State = staged
    ? {
        ...compiled.state,
        outputs: staged.records,
        last: { ...compiled.notes(), inputs: compiled.inputs, plan: staged.notes },
      }
    : { ...stored.state, posts: new Map([...stored.state.posts, ...compiled.state.posts]), last: null };
  const save = (posts: State['posts']): void => saveState(folder, key, stored, { ...state, posts });
  // Compacting looks into every record, which a build that knows its `changes` otherwise need not.
  if (!compiled.changes || hasManyPacks(blobFolder)) compactBlobs(blobFolder, state.posts, save);
  else save(state.posts);
}
