import { API_FOLDER } from '../../../schema/blog.ts';
import { chunkOf, pathOf, placeAt, type Layout } from '../../../schema/places.ts';
import { valueAt } from '../../../schema/split/separate.ts';
import { once } from '../../base/collections.ts';
import type { Entry } from '../link/types.ts';
import { nodeAt } from '../tree/contents.ts';
import type { MetadataTree } from '../tree/types.ts';
import { feedAt } from '../link/redirect-paths.ts';

/** Something that the site publishes. */
export interface Address {
  /** Raw, without the base, and in its proper form: `about/` for `about` or `about/index.html`. */
  path: string;
  entry?: Entry;
  /** The file on disk, if it is one of `public/`. */
  publicFile?: string;
  /** It lies in the API, where nothing else can, but is no chunk of this site. */
  unwritten?: boolean;
}

/** What lies at a raw path without the base, or null. */
export type AddressBook = (path: string) => Address | null;

export function addressBook(
  layout: Layout,
  tree: MetadataTree,
  entries: readonly Entry[],
  publicFiles: ReadonlyMap<string, string>,
  ownFiles: ReadonlySet<string>,
): AddressBook {
  const byPath = once(() => new Map(entries.map((entry) => [entry.path, entry])));
  const publicByName = once(() => new Map([...publicFiles.keys()].map((path) => [path.normalize(), path])));

  function pageAt(path: string): Address | null {
    const place = placeAt(layout, path);
    const proper = pathOf(layout, place);
    const chunk = chunkOf(place);
    // A route's pages are known only after its getData has run, so any that fits its pattern counts.
    const exists = place.view === 'route' || !chunk || valueAt(tree, chunk) !== undefined;
    return exists ? { path: proper, entry: place.view === 'post' ? byPath().get(proper) : undefined } : null;
  }

  const isFeed = (path: string): boolean =>
    feedAt(layout, path) !== null && pageAt(path.slice(0, path.lastIndexOf('/') + 1)) !== null;

  function publicAt(path: string): Address | null {
    const file = publicByName().get(path);
    if (file !== undefined) return { path: file, publicFile: publicFiles.get(file) };
    const folder = path.endsWith('/') ? path : `${path}/`;
    return publicByName().has(`${folder}index.html`) ? { path: folder } : null;
  }

  function chunkAt(path: string): Address {
    const key = /^(.+)\.json$/.exec(path.slice(API_FOLDER.length))?.[1];
    // These two parts of the tree are made last.
    const exists = key !== undefined && (/^(?:manifest|routes)\//.test(key) || nodeAt(tree, key) !== undefined);
    return { path, unwritten: !exists && !path.endsWith('/') };
  }

  return (path) =>
    publicAt(path) ??
    (ownFiles.has(path) || isFeed(path) ? { path } : path.startsWith(API_FOLDER) ? chunkAt(path) : pageAt(path));
}
