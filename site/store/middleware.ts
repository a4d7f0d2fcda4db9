import { isAction, type Middleware } from 'redux';
import { keyOf, type ChunkPath } from '../../schema/blog.ts';
import { fetchChunk, type FetchOptions } from '../../schema/fetch-chunk.ts';
import { stored } from './reducer.ts';
import { REQUESTED, type ChunkEntry, type ChunkRequest, type RequestDispatch, type State } from './state.ts';

const isRequest = (action: unknown): action is ChunkRequest => isAction(action) && action.type === REQUESTED;

async function fetchEntry(siteUrl: string, path: ChunkPath, options: FetchOptions): Promise<ChunkEntry> {
  try {
    const value = await fetchChunk(siteUrl, path, options).catch(() => fetchChunk(siteUrl, path, { cache: 'reload' }));
    return { path, status: value === undefined ? 'missing' : 'ready', value };
  } catch {
    return { path, status: 'failed' };
  }
}

/** Answers requests for chunks: from the store if it can, else with one fetch however many ask. */
export const chunkMiddleware =
  (siteUrl: string): Middleware<RequestDispatch, State> =>
  ({ getState, dispatch }) => {
    const underWay = new Map<string, Promise<ChunkEntry>>();

    function load(key: string, { path, changed }: ChunkRequest): Promise<ChunkEntry> {
      const held = getState().chunks[key];
      const loading: Promise<ChunkEntry> = fetchEntry(siteUrl, path, changed ? { cache: 'no-cache' } : {}).then(
        (entry) => {
          // A later request for a changed chunk has overtaken this one.
          if (underWay.get(key) !== loading) return underWay.get(key) ?? getState().chunks[key] ?? entry;
          underWay.delete(key);
          // What is on the screen stays there if its refresh fails.
          dispatch(stored(entry.status === 'failed' && held?.status === 'ready' ? { ...held, stale: true } : entry));
          return entry;
        },
      );
      underWay.set(key, loading);
      if (!held || held.status === 'failed') dispatch(stored({ path, status: 'loading' }));
      return loading;
    }

    return (next) => (action) => {
      if (!isRequest(action)) return next(action);
      const key = keyOf(action.path);
      if (action.changed) return load(key, action);
      const held = getState().chunks[key];
      const usable = held && !held.stale && held.status !== 'failed';
      return underWay.get(key) ?? (usable ? Promise.resolve(held) : load(key, action));
    };
  };
