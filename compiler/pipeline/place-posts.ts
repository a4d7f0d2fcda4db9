/** From the posts' records to the site with its links resolved, doing again only what the changes call for. */
import { createLinker } from '../link/link.ts';
import type { Entry } from '../link/types.ts';
import type { PostRecord } from '../records/types.ts';
import type { ImageCatalogue } from '../resolve/images.ts';
import { createResolver, type Resolver } from '../resolve/resolver.ts';
import { timed } from '../timing.ts';
import type { Workshop } from './compile.ts';
import { editsSince, resolutionOf, surroundingsOf, type LinkNotes } from './last-build.ts';
import { linkSite, type LinkedSite, type Listings } from './link-site.ts';
import { packOutline, siteInOutline } from './outline.ts';
import type { Project } from './project.ts';

const POSTS_WORTH_A_THREAD = 2000;

interface Material {
  records: ReadonlyMap<string, PostRecord>;
  listings: Listings;
  images: ImageCatalogue;
}

export interface Placed {
  site: LinkedSite;
  /** It has resolved at least every post that is not self-contained. */
  resolver: Resolver;
  /** If the last build's outline still holds, the entries that show otherwise than they did. Else null. */
  editedEntries: ReadonlySet<Entry> | null;
  notes(): LinkNotes;
}

export async function placePosts(
  project: Project,
  { previous, blobs, pool }: Workshop,
  { records, listings, images }: Material,
  now: number | null,
): Promise<Placed> {
  const surroundings = surroundingsOf(project, listings, records);
  const edits = editsSince(previous, surroundings, records, now);
  // A worker will build a search segment, and can start while this thread links.
  if (!edits && records.size > POSTS_WORTH_A_THREAD) await pool.grow(1);
  const site = edits
    ? await timed('outline', () => siteInOutline(project, edits.last.outline, edits.heldBack, records, listings))
    : await timed('link', () =>
        linkSite(project, createLinker(project.config, project.app?.routes ?? []), records, listings, now),
      );

  const resolver = createResolver(project, site, images, { recordOf: ({ file }) => records.get(file), blobs });
  const before = new Map(edits?.last.dependent);
  const doubtful = edits ? site.entries.filter(({ file }) => edits.files.has(file) || before.has(file)) : site.entries;
  await timed('resolve', () => resolver.resolve(doubtful));
  const differs = (entry: Entry): boolean => before.get(entry.file) !== resolutionOf(resolver.rendered(entry));
  return {
    site,
    resolver,
    editedEntries: edits && new Set(doubtful.filter(differs)),
    notes: () => ({
      surroundings,
      now,
      heldBack: site.heldBack.map(({ file }) => file),
      outline: edits?.last.outline ?? packOutline(site, records),
      dependent: doubtful
        .filter((entry) => !resolver.rendered(entry).selfContained)
        .map((entry) => [entry.file, resolutionOf(resolver.rendered(entry))]),
    }),
  };
}
