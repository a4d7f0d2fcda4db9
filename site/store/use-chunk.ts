import { useEffect } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { keyOf, type ChunkAt, type ChunkPath } from '../../schema/blog.ts';
import { requestChunk, type State } from './state.ts';

export type ChunkState<Value> =
  { status: 'ready'; value: Value } | { status: 'loading' | 'missing' | 'failed'; value?: undefined };

/**
 * Reads the chunk at `path`, and fetches it if need be. While a page is prerendered, only `index`, the `site` chunks
 * and the page's own chunk are ready. Any other is loading, so that no page goes stale when that chunk changes.
 */
export function useChunk<const Path extends ChunkPath>(path: Path): ChunkState<ChunkAt<Path>> {
  const key = keyOf(path);
  const dispatch = useDispatch();
  const entry = useSelector((state: State) => state.chunks[key]);
  const status = entry?.status ?? 'loading';
  // Once for each key: to run again when the status changes would retry a failure without end.
  useEffect(() => {
    if (status !== 'ready') dispatch(requestChunk(path));
  }, [key]);
  return status === 'ready' ? { status, value: entry?.value as ChunkAt<Path> } : { status };
}
