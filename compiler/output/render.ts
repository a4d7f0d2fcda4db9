import { pathToFileURL } from 'node:url';
import { renderFeed, type FeedTemplates } from '../../feeds/render.ts';
import type { ChunkLookup } from '../../schema/blog.ts';
import type { PageContext, PageRenderer } from '../../site/page-input.ts';
import { memoised } from '../base/collections.ts';
import type { Pause } from '../base/in-turns.ts';
import type { RenderedOutput } from './types.ts';

/** What pages and feeds are made with, besides their own chunks. Plain data. */
export interface RenderContext {
  page: PageContext;
  serverFile: string;
  feedsFile: string;
  /** `index` and each language's `site`, by key. */
  sharedChunks: Record<string, unknown>;
}

const load = memoised((file: string): Promise<unknown> => import(pathToFileURL(file).href));

/** Loads the renderers before they are needed. If one fails to load, the first page or feed says so. */
export async function loadRenderers(files: readonly string[]): Promise<void> {
  await Promise.allSettled(files.map(load));
}

/** The text of a chunk, a page or a feed, in parts. A headless site has no `context`, and only chunks. */
export async function renderOutput(
  context: RenderContext | null,
  output: RenderedOutput,
  ownChunk: ChunkLookup,
  pause?: Pause,
): Promise<string[]> {
  if (output.kind === 'chunk') return [JSON.stringify(ownChunk(output.key))];
  if (!context) throw new Error(`${output.path} cannot be rendered without the app.`);
  const chunk: ChunkLookup = (key) => context.sharedChunks[key] ?? ownChunk(key);
  if (output.kind === 'page') {
    return ((await load(context.serverFile)) as PageRenderer).renderPage(context.page, output.place, chunk, pause);
  }
  const templates = (await load(context.feedsFile)) as FeedTemplates;
  return [renderFeed(templates, context.page.settings.layout, output.feed, output.format, chunk)];
}
