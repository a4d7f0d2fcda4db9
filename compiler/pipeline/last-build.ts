/** What a good build notes for the next, which can then skip linking and planning if posts were only edited. */
import type { State } from '../cache/state.ts';
import { hashOf } from '../hash.ts';
import { sameAreDue } from '../link/due.ts';
import { linkedPart } from '../link/linked-part.ts';
import type { HeadedFile } from '../link/types.ts';
import { relativePath, statFile } from '../paths.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import type { PostRecord } from '../records/types.ts';
import type { Resolved } from '../resolve/resolver.ts';
import { versionOf } from '../sources/site-files.ts';
import type { Listings } from './link-site.ts';
import { configFileOf, type Project } from './project.ts';

export interface LinkNotes {
  /** The `surroundingsOf` its posts. */
  surroundings: string;
  /** The "now" that it was linked at, or null if it showed drafts. */
  now: number | null;
  heldBack: string[];
  outline: Buffer;
  /** The posts that are not self-contained, each with the `resolutionOf` it. Every build resolves these. */
  dependent: [file: string, resolution: string][];
}

export interface PlanNotes {
  /** The `claimsOf` it. */
  claims: string;
  diagnostics: Diagnostic[];
}

export type LastBuild = LinkNotes & { plan: PlanNotes };

type Records = ReadonlyMap<string, PostRecord>;

/** Stands for all that the outline and the plan depend on, besides the cache's key, "now" and the posts' front matter. */
export function surroundingsOf(project: Project, listings: Listings, records: Records): string {
  const publicFiles = [...listings.public.files].map(([path, file]) => {
    const stats = statFile(file);
    return `${path}\0${stats && versionOf(stats)}`;
  });
  const { app, folders } = project;
  const names = [app?.version, configFileOf(project), relativePath(folders.root, folders.posts)];
  const lists = [names, publicFiles, [...listings.posts.files.keys()], [...records.keys()]];
  return lists.map((list) => hashOf(list.join('\0'))).join();
}

export const resolutionOf = ({ version, fills }: Resolved): string => hashOf([version, ...fills].join('\0'));

export interface Edits {
  last: LastBuild;
  /** The posts whose content is new. */
  files: Set<string>;
  heldBack: HeadedFile[];
}

/** The edits since the last build, or null if more has changed, so that its outline may be wrong. */
export function editsSince(previous: State, surroundings: string, records: Records, now: number | null): Edits | null {
  const { last } = previous;
  if (last?.surroundings !== surroundings) return null;
  const files = new Set<string>();
  for (const file of records.keys()) {
    const known = previous.posts.get(file);
    const record = records.get(file) as PostRecord;
    if (known === record || known?.hash === record.hash) continue;
    if (!known || linkedPart(file, known.head) !== linkedPart(file, record.head)) return null;
    files.add(file);
  }
  const heldBack = last.heldBack.flatMap((file) => {
    const head = records.get(file)?.head;
    return head ? { file, head } : [];
  });
  return sameAreDue(heldBack, last.now, now) ? { last, files, heldBack } : null;
}
