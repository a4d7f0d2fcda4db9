/** From the posts' records to the open site with its links resolved, doing again only what the changes call for. */
import type { BlobStore } from '../../base/blobs.ts';
import { timed } from '../../base/timing.ts';
import type { ImageCatalogue } from '../../content/images/catalogue.ts';
import type { PostRecord } from '../../content/records.ts';
import { createLinker } from '../../model/link/link.ts';
import type { Earlier, Entry } from '../../model/link/types.ts';
import { openSite, type OpenSite } from '../../model/open-site.ts';
import type { Project } from '../../model/project.ts';
import { assembleSite, linkSite, type LinkedSite, type Listings } from '../../model/site.ts';
import type { MetadataTree } from '../../model/tree/types.ts';
import type { LinkNotes } from '../cache/notes.ts';
import type { Pool } from '../threads/pool.ts';
import { areOnlyEdited, changedFiles, circumstancesOf } from './last-build.ts';
import type { LastSite } from './last-site.ts';
import { packOutline, type Outlined } from './outline.ts';
import { resolveChanges } from './resolve-changes.ts';

/** While so many are linked a thread can start, to make search shards and pages while this one compares the rest. */
const MANY_POSTS = 4000;

type Records = ReadonlyMap<string, PostRecord>;

interface ReadSite {
  records: Records;
  blobs: BlobStore;
  listings: Listings;
  images: ImageCatalogue;
  pool: Pool;
}

/** How a site differs from the last build's. */
export interface Changes {
  /** The entries that are new, or whose content or links' targets are. */
  entries: ReadonlySet<Entry>;
  /** Whether posts were only edited, so that the outline is as it was. */
  isEdit: boolean;
}

export interface Placed {
  /** At least every post that rests on more than the outline has been resolved. */
  site: OpenSite;
  /** Null if any post may show otherwise. */
  changes: Changes | null;
  /** The last build's, if it succeeded. After edits it is the site's own, which has the same shape. */
  lastTree: MetadataTree | undefined;
  notes(): LinkNotes;
}

function siteAfterEdits(
  project: Project,
  last: LastSite,
  { records, listings }: ReadSite,
  files: Set<string>,
): LinkedSite {
  const tree = last.afterEdits(records, files);
  const heldBack = last.notes.heldBack.flatMap((file) => {
    const head = records.get(file)?.head;
    return head ? { file, head } : [];
  });
  const { redirects, ...linked } = last.outline();
  return assembleSite(project, { ...linked, heldBack }, tree, listings, () => ({ redirects, diagnostics: [] }));
}

function withoutFiles({ layout, entries }: Outlined, files: ReadonlySet<string>): Earlier {
  const others = new Map<string, Entry>();
  entries.forEach((entry) => files.has(entry.file) || others.set(entry.file, entry));
  return { layout, entries: others };
}

/** Whether a post whose file, URL and links are as they were also shows as it did. */
function showsAlike(last: LastSite, { layout, nameTerm }: LinkedSite): boolean {
  const lastName = last.tree().nameTerm;
  if (JSON.stringify(layout) !== JSON.stringify(last.outline().layout)) return false;
  return layout.taxonomies.every((taxonomy) =>
    last.outline().terms.every((term) => lastName(taxonomy, term).title === nameTerm(taxonomy, term).title),
  );
}

export async function placePosts(
  project: Project,
  read: ReadSite,
  previous: { posts: Records; site: LastSite | null },
  now: number | null,
): Promise<Placed> {
  const { records, blobs, listings, images, pool } = read;
  const { app } = project;
  const last = previous.site;
  const circumstances = circumstancesOf(project, listings, records, now);
  const files = last ? changedFiles(previous.posts, records) : new Set<string>();
  const isEdit = !!last && areOnlyEdited(last.notes, circumstances, files, [previous.posts, records]);

  if (!isEdit && records.size >= MANY_POSTS) await pool.prepare(app ? [app.serverFile, app.feedsFile] : []);
  const earlier = last && !isEdit ? withoutFiles(last.outline(), files) : undefined;
  const link = createLinker(project.config, app?.routes ?? [], project.ownPaths);
  const linked = isEdit
    ? await timed('outline', () => siteAfterEdits(project, last, read, files))
    : await timed('link', () => linkSite(project, link, records, listings, now, earlier));

  const site = openSite(project, linked, { recordOf: ({ file }) => records.get(file), blobs }, images);
  const isComparable =
    last?.notes.settingVersion === circumstances.settingVersion && (isEdit || showsAlike(last, site));
  const had = ({ file }: Entry): boolean => earlier?.entries.has(file) ?? !files.has(file);
  const known = isComparable ? { resolutions: last.notes.resolutions, had, hasSameOutline: isEdit } : null;
  const { changed, resolutions } = await timed('resolve', () => resolveChanges(site, known));
  return {
    site,
    changes: isComparable ? { entries: changed(), isEdit } : null,
    lastTree: isEdit ? site.tree : last?.tree().tree,
    notes: () => ({
      ...circumstances,
      until: site.until,
      heldBack: site.heldBack.map(({ file }) => file),
      outline: isEdit ? last.notes.outline : packOutline(site, records),
      resolutions: resolutions(),
    }),
  };
}
