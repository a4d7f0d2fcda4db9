import { blogSchema, chunkFile, type ChunkAt, type ChunkPath } from './blog.ts';
import { encodePath } from './encode-path.ts';
import { locate } from './split/keys.ts';

/**
 * `network`: no answer. `http`: a status other than 2xx, or 404 for a chunk that must exist. `format`: not that chunk.
 * `version`: not API v1. `unsettled`: chunks that belong together disagree, as in the middle of a deploy.
 */
export type ChunkErrorCode = 'network' | 'http' | 'format' | 'version' | 'unsettled';

export class ChunkError extends Error {
  override name = 'ChunkError';
  declare readonly code: ChunkErrorCode;
  declare readonly url: string;
  declare readonly status: number | undefined;

  constructor(code: ChunkErrorCode, url: string, problem: string, status?: number, cause?: unknown) {
    super(`${url} ${problem}`, { cause });
    Object.assign(this, { code, url, status });
  }
}

export interface FetchOptions {
  fetch?: typeof fetch;
  signal?: AbortSignal;
  cache?: RequestCache;
}

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value);

/** Fetches the chunk at `path` from the site at `siteUrl`, which ends in `/`. Gives undefined if there is none. */
export async function fetchChunk<const Path extends ChunkPath>(
  siteUrl: string,
  path: Path,
  { fetch: get = fetch, ...init }: FetchOptions = {},
): Promise<ChunkAt<Path> | undefined> {
  const [key, node] = locate(blogSchema, path);
  const url = siteUrl + encodePath(chunkFile(key));
  let response: Response;
  let text: string;
  try {
    response = await get(url, init);
    text = await response.text();
  } catch (cause) {
    init.signal?.throwIfAborted();
    throw new ChunkError('network', url, 'could not be reached', undefined, cause);
  }
  const { status } = response;
  if (status === 404) return undefined;
  if (!response.ok) throw new ChunkError('http', url, `answered with status ${status}`, status);
  let value: Record<string, unknown> | null;
  try {
    value = JSON.parse(text) as typeof value;
  } catch {
    throw new ChunkError('format', url, 'is not JSON; the host may be answering with a page', status);
  }
  if (Object.entries(node.fields).some(([field, kind]) => kindOf(value?.[field]) !== kind)) {
    throw new ChunkError('format', url, `is not a ${node.name} chunk`, status);
  }
  return value as ChunkAt<Path>;
}
