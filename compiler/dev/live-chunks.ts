/** Makes the chunks of one state of the site as they are asked for, by the build's own steps. */
import { blogSchema, type BlogSchema } from '../../schema/blog.ts';
import { separate, type Piece } from '../../schema/split/separate.ts';
import { once } from '../collections.ts';
import { chunkGetter, valueMaker } from '../emit/chunk-value.ts';
import { hashOf } from '../hash.ts';
import type { Entry } from '../link/types.ts';
import type { LinkedSite } from '../pipeline/link-site.ts';
import type { Project } from '../pipeline/project.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import type { ImageCatalogue } from '../resolve/images.ts';
import { createResolver, type Resolved } from '../resolve/resolver.ts';
import { contentOf, nodeAt } from '../tree/contents.ts';
import { manifestTree } from '../tree/manifest.ts';
import { routePages, type RoutePages } from '../tree/routes.ts';
import { Deferred, type MetadataTree } from '../tree/types.ts';
import type { Library } from './library.ts';

export interface LiveChunks {
  /** The chunk's value, or undefined if there is none. */
  get(key: string): Promise<unknown>;
  /** Renders and resolves these entries, if that has not been done. */
  prepare(entries: readonly Entry[]): Promise<void>;
  /** The entries prepared so far. */
  resolved: ReadonlyMap<Entry, Resolved>;
  routes(): Promise<RoutePages>;
  /** None until the routes have been asked for. */
  routeProblems(): Diagnostic[];
  /** Every chunk but the manifest's. */
  pieces(): Promise<Piece<BlogSchema>[]>;
}

export function liveChunks(project: Project, site: LinkedSite, library: Library, images: ImageCatalogue): LiveChunks {
  const { resolve, resolved, rendered } = createResolver(project, site, images, {
    render: (entries) => library.renderBodies(entries.map((entry) => entry.file)),
    recordOf: ({ file }) => library.records().get(file),
    blobs: library.toolbox.blobs,
  });
  const makeValue = valueMaker(library.toolbox, project.app?.markdownTags ?? []);

  async function prepare(entries: readonly Entry[]): Promise<void> {
    const wanted = entries.filter((entry) => !resolved.has(entry));
    if (wanted.length) await resolve(wanted);
  }

  async function valueOf(node: unknown): Promise<unknown> {
    if (!(node instanceof Deferred)) return node;
    await prepare(node.needs);
    return makeValue(contentOf(node, rendered).recipe());
  }

  let routeProblems: Diagnostic[] = [];
  const routes = once(async () => {
    const pages = await routePages(project.app, site.layout, chunkGetter(site.tree, valueOf));
    routeProblems = pages.diagnostics;
    return pages;
  });
  const withRoutes = async (): Promise<MetadataTree> => ({ ...site.tree, routes: (await routes()).routes });
  const pieces = once(async () => separate(blogSchema, await withRoutes()));
  const manifest = once(async () => {
    await prepare(site.entries);
    const hashes: [string, string][] = [];
    for (const { key, value } of await pieces()) hashes.push([key, hashOf(JSON.stringify(await valueOf(value)))]);
    return manifestTree(hashes);
  });

  async function get(key: string): Promise<unknown> {
    const tree = key.startsWith('manifest/') ? manifest() : key.startsWith('routes/') ? withRoutes() : site.tree;
    return valueOf(nodeAt(await tree, key));
  }

  return { get, prepare, resolved, routes, routeProblems: () => routeProblems, pieces };
}
