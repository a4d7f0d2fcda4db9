/** One state of the site. It serves from the list of outputs that a build would write, and from nothing else. */
import { feedKeys } from '../../feeds/render.ts';
import { ASSETS_FOLDER, type Feed } from '../../schema/places.ts';
import { once } from '../collections.ts';
import { planOutputs } from '../emit/plan-outputs.ts';
import { renderOutput } from '../emit/render.ts';
import { renderingOf, type Rendering } from '../emit/shared-script.ts';
import type { Output, RenderedOutput } from '../emit/types.ts';
import type { LinkedSite } from '../pipeline/link-site.ts';
import type { Project } from '../pipeline/project.ts';
import { isError, type Diagnostic } from '../problems/diagnostic.ts';
import { FILES_FOLDER } from '../resolve/file-path.ts';
import type { ImageCatalogue } from '../resolve/images.ts';
import { problemsIn } from '../resolve/resolver.ts';
import type { Library } from './library.ts';
import { liveChunks, type LiveChunks } from './live-chunks.ts';

export interface Snapshot {
  project: Project;
  site: LinkedSite;
  rendering: Rendering | null;
  chunks: LiveChunks;
  /** The output at a raw path, such as `about/index.html`. */
  outputAt(path: string): Promise<Output | undefined>;
  render(output: RenderedOutput): Promise<string>;
  /** Keeps the problem with a page that could not be rendered. */
  reportFailedPage(diagnostic: Diagnostic): void;
  hasFailedPage(): boolean;
  /** Takes over the last state's problems with its outputs, which would else go unseen until a page is loaded. */
  follow(last: Snapshot): Promise<void>;
  planProblems(): Diagnostic[];
  /** The problems found so far: more show as more is rendered. */
  diagnostics(): Diagnostic[];
}

class NotAtHand {
  constructor(readonly key: string) {}
}

/** `feedKeys` reads list chunks as it goes, so it is run again with each one that it turns out to need. */
async function keysOfFeed(feed: Feed, chunks: LiveChunks, atHand = new Map<string, unknown>()): Promise<string[]> {
  try {
    return feedKeys(feed, (key) => {
      if (!atHand.has(key)) throw new NotAtHand(key);
      return atHand.get(key);
    });
  } catch (thrown) {
    if (!(thrown instanceof NotAtHand)) throw thrown;
    return keysOfFeed(feed, chunks, atHand.set(thrown.key, await chunks.get(thrown.key)));
  }
}

export function takeSnapshot(project: Project, site: LinkedSite, library: Library, images: ImageCatalogue): Snapshot {
  const chunks = liveChunks(project, site, library, images);
  const rendering = renderingOf(project, site);
  const failedPages: Diagnostic[] = [];
  let planProblems: Diagnostic[] = [];
  const planned = once(async () => {
    const routes = await chunks.routes();
    const { outputs, diagnostics } = planOutputs(project, site, rendering, await chunks.pieces(), routes.places, []);
    planProblems = diagnostics;
    return new Map(outputs.map((output) => [output.path, output]));
  });

  const allPlanProblems = (): Diagnostic[] => [...chunks.routeProblems(), ...planProblems];

  function usedFile(path: string): Output | undefined {
    for (const { files } of chunks.resolved.values()) {
      const found = files.find((file) => file.path === path);
      if (found) return found;
    }
    return undefined;
  }

  async function postFile(path: string): Promise<Output | undefined> {
    const { posts, public: publicFolder } = site.listings;
    const mayBeUsed =
      [ASSETS_FOLDER, FILES_FOLDER].some((folder) => path.startsWith(folder)) ||
      publicFolder.files.has(path) ||
      [path, path.normalize('NFD')].some((form) => posts.files.has(form) && !library.records().has(form));
    // Only the bodies tell whether a published post uses a file.
    if (mayBeUsed && !usedFile(path)) await chunks.prepare(site.entries);
    return mayBeUsed ? usedFile(path) : undefined;
  }

  return {
    project,
    site,
    rendering,
    chunks,
    outputAt: async (path) => (await planned()).get(path) ?? postFile(path),
    async render(output) {
      const keys = output.kind === 'feed' ? await keysOfFeed(output.feed, chunks) : output.key ? [output.key] : [];
      const values = new Map<string, unknown>();
      for (const key of keys) values.set(key, await chunks.get(key));
      return renderOutput(rendering?.context ?? null, output, (key) => values.get(key));
    },
    reportFailedPage: (diagnostic) => void failedPages.push(diagnostic),
    hasFailedPage: () => failedPages.length > 0,
    async follow(last) {
      planProblems = last.planProblems();
      // Planning costs time, which is worth it only to learn whether an error is mended.
      if (planProblems.some(isError)) await planned();
    },
    planProblems: allPlanProblems,
    diagnostics: () => [
      ...library.diagnostics(),
      ...site.diagnostics,
      ...problemsIn(chunks.resolved),
      ...allPlanProblems(),
      ...failedPages,
    ],
  };
}
