/** One state of the site. It serves from the list of outputs that a build would write, and from nothing else. */
import { feedKeys } from '../../../feeds/render.ts';
import { blogSchema } from '../../../schema/blog.ts';
import { ASSETS_FOLDER, type Feed } from '../../../schema/places.ts';
import { separate } from '../../../schema/split/separate.ts';
import { once } from '../../base/collections.ts';
import { hashOf } from '../../base/hash.ts';
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import type { ImageCatalogue } from '../../content/images/catalogue.ts';
import { openSite, type OpenSite } from '../../model/open-site.ts';
import type { Project } from '../../model/project.ts';
import { FILES_FOLDER } from '../../model/resolve/file-path.ts';
import { problemsIn, type Posts } from '../../model/resolve/resolver.ts';
import type { LinkedSite } from '../../model/site.ts';
import { nodeAt } from '../../model/tree/contents.ts';
import { manifestTree } from '../../model/tree/manifest.ts';
import { listOutputs } from '../../output/list-outputs.ts';
import { renderOutput } from '../../output/render.ts';
import { chunkOutput } from '../../output/rendered.ts';
import { renderingOf, type Rendering } from '../../output/shared-script.ts';
import { textOutput, type Output, type RenderedOutput } from '../../output/types.ts';
import { WRITTEN_LIST, writtenListText } from '../../output/written-list.ts';
import type { LivePosts } from './live-posts.ts';
import { withHeldBack } from '../../model/link/held-back.ts';

export interface Snapshot {
  site: OpenSite;
  rendering: Rendering | null;
  /** Any chunk's value, or undefined if there is none. */
  chunk(key: string): Promise<unknown>;
  /** The output at a raw path in NFC, such as `about/index.html`. */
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
async function keysOfFeed(
  feed: Feed,
  chunk: Snapshot['chunk'],
  atHand = new Map<string, unknown>(),
): Promise<string[]> {
  try {
    return feedKeys(feed, (key) => {
      if (!atHand.has(key)) throw new NotAtHand(key);
      return atHand.get(key);
    });
  } catch (thrown) {
    if (!(thrown instanceof NotAtHand)) throw thrown;
    return keysOfFeed(feed, chunk, atHand.set(thrown.key, await chunk(thrown.key)));
  }
}

const byPath = (outputs: readonly Output[]): Map<string, Output> =>
  new Map(outputs.map((output) => [output.path.normalize(), output]));

export function takeSnapshot(project: Project, linked: LinkedSite, live: LivePosts, images: ImageCatalogue): Snapshot {
  const posts: Posts = {
    render: (entries) => live.renderBodies(entries.map((entry) => entry.file)),
    recordOf: ({ file }) => live.records().get(file),
    blobs: live.blobs,
  };
  const site = openSite(project, linked, posts, images);
  const [rendering, list] = [renderingOf(site), listOutputs(site)];
  const failedPages: Diagnostic[] = [];
  let planProblems: Diagnostic[] = [];
  const planned = once(async () => {
    const { outputs, diagnostics } = await list.all();
    planProblems = [...(await site.routes()).diagnostics, ...diagnostics];
    return byPath(outputs);
  });

  const manifest = once(async () => {
    await site.prepare(site.entries);
    const hashes: [string, string][] = [];
    for (const { key, value } of await site.pieces())
      hashes.push([key, hashOf(JSON.stringify(await site.valueAt(value)))]);
    return manifestTree(hashes);
  });

  async function chunk(key: string): Promise<unknown> {
    if (key.startsWith('manifest/')) return site.valueAt(nodeAt(await manifest(), key));
    if (!key.startsWith('routes/')) return site.valueAt(nodeAt(site.tree, key));
    await planned();
    return nodeAt({ routes: (await site.routes()).routes }, key);
  }

  async function writtenList(): Promise<Output> {
    const last = separate(blogSchema, await manifest()).map(({ key }) => chunkOutput(key));
    const { outputs } = await listOutputs(site).all();
    return textOutput(WRITTEN_LIST, writtenListText([...outputs, ...last].map(({ path }) => path)));
  }

  const usersFiles = once(() => {
    const besidePosts = [...site.listings.posts.files.keys()].filter((file) => !live.records().has(file));
    return new Set([...besidePosts, ...site.listings.public.files.keys()].map((file) => file.normalize()));
  });

  /** Only the bodies tell whether a published post uses a file. */
  async function fromBodies(path: string): Promise<Output | undefined> {
    const find = async (): Promise<Output | undefined> => byPath((await list.resolved()).outputs).get(path);
    const mayBeUsed = [ASSETS_FOLDER, FILES_FOLDER].some((folder) => path.startsWith(folder)) || usersFiles().has(path);
    return (await find()) ?? (mayBeUsed ? site.prepare(site.entries).then(find) : undefined);
  }

  return {
    site,
    rendering,
    chunk,
    outputAt: async (path) =>
      path === WRITTEN_LIST ? writtenList() : ((await planned()).get(path) ?? fromBodies(path)),
    async render(output) {
      const keys = output.kind === 'feed' ? await keysOfFeed(output.feed, chunk) : output.key ? [output.key] : [];
      const values = new Map<string, unknown>();
      for (const key of keys) values.set(key, await chunk(key));
      return (await renderOutput(rendering?.context ?? null, output, (key) => values.get(key))).join('');
    },
    reportFailedPage: (diagnostic) => void failedPages.push(diagnostic),
    hasFailedPage: () => failedPages.length > 0,
    async follow(last) {
      planProblems = last.planProblems();
      // Planning costs time, which is worth it only to learn whether an error is mended.
      if (planProblems.some(isError)) await planned();
    },
    planProblems: () => planProblems,
    diagnostics: () => [
      ...withHeldBack(live.diagnostics(), site.heldBack),
      ...site.diagnostics,
      ...problemsIn(site.resolver.resolved),
      ...planProblems,
      ...failedPages,
    ],
  };
}
