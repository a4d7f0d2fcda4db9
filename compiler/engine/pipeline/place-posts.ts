/** From the posts' records to the open site with its links resolved, doing again only what the changes call for. */
import type { BlobStore } from '../../base/blobs.ts';
import { timed } from '../../base/timing.ts';
import type { ImageCatalogue } from '../../content/images/catalogue.ts';
import type { PostRecord } from '../../content/records.ts';
import { createLinker } from '../../model/link/link.ts';
import type { Entry } from '../../model/link/types.ts';
import { openSite, type OpenSite } from '../../model/open-site.ts';
import type { Project } from '../../model/project.ts';
import { linkSite, type Listings } from '../../model/site.ts';
import type { LinkNotes } from '../cache/notes.ts';
import type { State } from '../cache/state.ts';
import type { Pool } from '../threads/pool.ts';
import { editsSince, filesVersionOf, resolutionOf } from './last-build.ts';
import { packOutline, siteInOutline } from './outline.ts';

/** While so many are resolved a thread can start, to make search shards and feeds while this one compares the rest. */
const MANY_POSTS = 4000;

interface ReadSite {
  records: ReadonlyMap<string, PostRecord>;
  blobs: BlobStore;
  listings: Listings;
  images: ImageCatalogue;
  pool: Pool;
}

export interface Placed {
  /** At least every post that is not self-contained has been resolved. */
  site: OpenSite;
  /** If the last build's outline still holds, the entries that show otherwise than they did. Else null. */
  editedEntries: ReadonlySet<Entry> | null;
  notes(): LinkNotes;
}

export async function placePosts(
  project: Project,
  { records, blobs, listings, images, pool }: ReadSite,
  previous: State,
  now: number | null,
): Promise<Placed> {
  const filesVersion = filesVersionOf(project, listings, records);
  const edits = editsSince(previous, filesVersion, records, now);
  const { app } = project;
  const link = createLinker(project.config, app?.routes ?? [], project.ownPaths);
  const linked = edits
    ? await timed('outline', () => siteInOutline(project, edits.last.outline, edits.heldBack, records, listings))
    : await timed('link', () => linkSite(project, link, records, listings, now));
  if (!edits && records.size >= MANY_POSTS) await pool.prepare(app ? [app.serverFile, app.feedsFile] : []);

  const site = openSite(project, linked, { recordOf: ({ file }) => records.get(file), blobs }, images);
  const { entries, resolver } = site;
  const before = new Map(edits?.last.dependent);
  const doubtful = edits ? entries.filter(({ file }) => edits.files.has(file) || before.has(file)) : entries;
  await timed('resolve', () => resolver.resolve(doubtful));
  const differs = (entry: Entry): boolean => before.get(entry.file) !== resolutionOf(resolver.rendered(entry));
  return {
    site,
    editedEntries: edits && new Set(doubtful.filter(differs)),
    notes: () => ({
      filesVersion,
      now,
      until: site.until,
      heldBack: site.heldBack.map(({ file }) => file),
      languages: site.layout.languages,
      outline: edits?.last.outline ?? packOutline(site, records),
      dependent: doubtful
        .filter((entry) => !resolver.rendered(entry).selfContained)
        .map((entry) => [entry.file, resolutionOf(resolver.rendered(entry))]),
    }),
  };
}
