/** The site of the last good build, made again from its outline. Each part is made when first asked for. */
import { once } from '../../base/collections.ts';
import type { Head } from '../../content/read/types.ts';
import type { PostRecord } from '../../content/records.ts';
import type { Project } from '../../model/project.ts';
import { siteTree, type SiteTree } from '../../model/site.ts';
import type { LastBuild } from '../cache/notes.ts';
import { unpackOutline, type Outlined } from './outline.ts';

type Records = ReadonlyMap<string, PostRecord>;

export interface LastSite {
  notes: LastBuild;
  outline(): Outlined;
  tree(): SiteTree;
  /** Turns it into the site of these records, which differ only by edits to `files`, and gives that site's tree. */
  afterEdits(records: Records, files: ReadonlySet<string>): SiteTree;
}

export function lastSite(project: Pick<Project, 'config' | 'folders'>, notes: LastBuild, posts: Records): LastSite {
  let records = posts;
  const lookedUp = new Set<string>();
  function headOf(file: string): Head {
    lookedUp.add(file);
    return records.get(file)?.head as Head;
  }
  const outline = once(() => unpackOutline(notes.outline, [...posts.keys()].sort(), headOf));
  const newTree = (): SiteTree => siteTree(project, outline());
  const tree = once(newTree);
  return {
    notes,
    outline,
    tree,
    afterEdits(edited, files) {
      records = edited;
      return [...files].some((file) => lookedUp.has(file)) ? newTree() : tree();
    },
  };
}
