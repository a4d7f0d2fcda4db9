/** Keeps the latest snapshot of a site while its files change. */
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { createLinker, type Linker } from '../../model/link/link.ts';
import { dueTime, resolveFolders, type BuildOptions, type Folders } from '../../config/options.ts';
import { parentsOf, relativePath, statFile } from '../../base/paths.ts';
import { ownPathsOf } from '../../model/own-paths.ts';
import { outputsFor } from '../../output/table.ts';
import { linkSite } from '../../model/site.ts';
import { loadApp, loadProjectConfig, type Project } from '../../model/project.ts';
import { error, isError, messageOf, NOWHERE, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { systemError } from '../../base/problems/system-error.ts';
import { imageCatalogue } from '../../content/images/catalogue.ts';
import { timed } from '../../base/timing.ts';
import { lastingLinker } from './lasting-linker.ts';
import { openLivePosts, type LivePosts } from './live-posts.ts';
import { createQueue } from '../../base/queue.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';
import { imagesFolder } from '../../engine/cache/kept-outputs.ts';
import type { Imported } from '../../bundle/customisation.ts';
import { componentUses, mdxFiles } from '../../engine/records/component-uses.ts';
import { componentProblems, importedBy } from '../../model/components.ts';

export interface Change {
  /** The config, the theme or the routes may have changed. */
  code: boolean;
  /** The changed files on disk, or null if files were added or removed. */
  edited: ReadonlySet<string> | null;
}

export interface Session {
  /** The state after every change reported so far; null while the config has never been good. */
  current(): Promise<Snapshot | null>;
  apply(change: Change): Promise<void>;
  /** Looks at what is not watched: the config's sources and the cache. True if `apply` is due. */
  poll(): Promise<boolean>;
  /** The files on disk that the config and the app are made from, or that keep them from being made. */
  codeFiles(): string[];
  hasBrokenCode(): boolean;
  /** As the last good config has them. */
  folders(): Folders;
  /** Whether a post was made from this file on disk, or would be if it were there. */
  isInput(file: string): boolean;
  diagnostics(): Diagnostic[];
}

interface Loaded {
  project: Project;
  posts: LivePosts;
  link: Linker;
  /** What the app was bundled for. */
  imported: Imported[];
}

export const unexpected = (thrown: unknown): Diagnostic =>
  systemError(thrown) ??
  error('internal', NOWHERE, messageOf(thrown), 'Save again. If it stays, run a build for details.');

/** Bundles go to `workFolder`, and rendered bodies to `scratch`. */
export function openSession(options: BuildOptions, folders: Folders, workFolder: string, scratch: string): Session {
  const inTurn = createQueue();
  const images = imageCatalogue(folders.root, imagesFolder(workFolder), new Map());
  let loaded: Loaded | undefined;
  let snapshot: Snapshot | null = null;
  let codeProblems: Diagnostic[] = [];
  let postProblems: Diagnostic[] = [];
  let failure: Diagnostic[] = [];

  /** A config or an app with errors leaves the last good one in use. */
  async function loadCode(imported: Imported[]): Promise<void> {
    const result = await loadProjectConfig(folders, options, workFolder);
    codeProblems = result.diagnostics;
    if (!result.loaded) return;
    const { config } = result.loaded;
    const start = {
      folders: resolveFolders(options, config),
      loaded: result.loaded,
      config,
      ownPaths: ownPathsOf(outputsFor(config)),
    };
    const kept = loaded?.project.loaded.version === result.loaded.version ? loaded?.posts : undefined;
    const posts = kept ?? openLivePosts(start, join(scratch, 'blobs'));
    const [bundled] = await Promise.all([loadApp(folders, config, workFolder, imported), kept ?? posts.pollSources()]);
    codeProblems = [...codeProblems, ...bundled.diagnostics];
    const app = config.headless ? null : (bundled.app ?? loaded?.project.app ?? null);
    if (!kept) loaded?.posts.blobs.close();
    loaded = {
      project: { ...start, app },
      posts,
      imported,
      link: lastingLinker(createLinker(config, app?.routes ?? [], start.ownPaths, true)),
    };
  }

  /** The cache may be deleted at any time, as by `git clean`. */
  const lostBundle = (): boolean => !!loaded?.project.app && !statFile(loaded.project.app.serverFile);

  async function apply({ code, edited }: Change): Promise<void> {
    if (code || lostBundle()) await timed('code', () => loadCode(loaded?.imported ?? []));
    if (!loaded) return;
    const { posts } = loaded;
    const { config } = loaded.project;
    const now = dueTime(options);
    const { listings } = await timed('read', () => posts.update(edited, now));
    // Only their bodies tell which components the app needs.
    await posts.renderBodies(mdxFiles(posts.records(), config, now));
    const uses = componentUses(posts.records(), config, now);
    const imported = importedBy(uses);
    if (!isDeepStrictEqual(imported, loaded.imported)) await timed('code', () => loadCode(imported));
    const { project, link } = loaded;
    postProblems = componentProblems(uses, project);
    const site = await timed('link', () => linkSite(project, link, posts.records(), listings, now));
    const last = snapshot;
    snapshot = takeSnapshot(project, site, posts, images);
    if (last) await snapshot.follow(last);
  }

  return {
    current: () => inTurn(async () => snapshot),
    apply: (change) =>
      inTurn(async () => {
        failure = [];
        await apply(change).catch((thrown: unknown) => (failure = [unexpected(thrown)]));
      }),
    poll: async () => (await loaded?.posts.pollSources()) || lostBundle(),
    codeFiles: () => [
      ...(loaded?.project.loaded.inputs ?? []),
      ...(loaded?.project.app?.inputs ?? []),
      ...codeProblems.flatMap(({ file }) => (file ? resolve(folders.root, file) : [])),
    ],
    folders: () => loaded?.project.folders ?? folders,
    isInput(file) {
      const path = relativePath(folders.root, file);
      const names = [path, ...[path, ...parentsOf(path)].map((folder) => `${folder}/`)];
      return [...(loaded?.posts.records().values() ?? [])].some(
        ({ inputs }) => inputs && names.some((name) => name in inputs),
      );
    },
    hasBrokenCode: () => codeProblems.some(isError),
    diagnostics: () => [...failure, ...codeProblems, ...postProblems, ...(snapshot?.diagnostics() ?? [])],
  };
}
