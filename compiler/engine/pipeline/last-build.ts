/** Tells from the last build's notes what has changed since. */
import type { LinkNotes } from '../cache/notes.ts';
import { hashOf } from '../../base/hash.ts';
import { sameAreDue } from '../../model/link/due.ts';
import { linkedPart } from '../../model/link/linked-part.ts';
import { relativePath, statFile } from '../../base/paths.ts';
import type { PostRecord } from '../../content/records.ts';
import { versionOf } from '../../content/sources/site-files.ts';
import type { Listings } from '../../model/site.ts';
import { configFileOf, type Project } from '../../model/project.ts';

type Records = ReadonlyMap<string, PostRecord>;

export type Circumstances = Pick<LinkNotes, 'settingVersion' | 'filesVersion' | 'now'>;

/** All that the outline and the plan depend on, besides the cache's key and the posts' front matter. */
export function circumstancesOf(
  project: Project,
  listings: Listings,
  records: Records,
  now: number | null,
): Circumstances {
  const publicFiles = [...listings.public.files].map(([path, file]) => {
    const stats = statFile(file);
    return `${path}\0${stats && versionOf(stats)}`;
  });
  const { app, folders } = project;
  const names = [app?.version, configFileOf(project), relativePath(folders.root, folders.posts)];
  const versionOfLists = (...lists: unknown[][]): string => lists.map((list) => hashOf(list.join('\0'))).join();
  return {
    settingVersion: versionOfLists(names, publicFiles),
    filesVersion: versionOfLists([...listings.posts.files.keys()], [...records.keys()]),
    now,
  };
}

/** The files that are new or of another content. */
export function changedFiles(before: Records, after: Records): Set<string> {
  const files = new Set<string>();
  after.forEach((record, file) => {
    const known = before.get(file);
    if (known !== record && known?.hash !== record.hash) files.add(file);
  });
  return files;
}

/** Whether the `changed` posts were only edited, so that the last build's outline still holds. */
export function areOnlyEdited(
  last: LinkNotes,
  { settingVersion, filesVersion, now }: Circumstances,
  changed: ReadonlySet<string>,
  [before, after]: readonly [Records, Records],
): boolean {
  if (last.settingVersion !== settingVersion || last.filesVersion !== filesVersion) return false;
  const partIn = (records: Records, file: string): string => linkedPart(file, records.get(file)?.head ?? null);
  return (
    sameAreDue(last.now, last.until, now) && [...changed].every((file) => partIn(before, file) === partIn(after, file))
  );
}
