import { posix } from 'node:path';
import { append, memoised, once } from '../collections.ts';
import type { Entry } from '../link/types.ts';
import { warning, type Diagnostic, type Position } from '../problems/diagnostic.ts';
import { nearest } from '../problems/nearest.ts';
import { isMarkdownName } from './find-post.ts';
import type { Target } from './find-target.ts';

export interface DeadLink {
  at: Position & { file: string };
  /** As the post has it. */
  written: string;
  use: 'link' | 'media';
  target: Extract<Target, { kind: 'dead' }>;
}

/** Comparing every dead link with every name would take minutes on a large site with many of both. */
const COMPARISONS = 3_000_000;

const shownAs = (written: string): string => written.replace(/^@ref:/, '');

/** A path's last part, without what generators add to it: a date in front, an ending, an index. */
const nameOf = (path: string): string =>
  posix
    .basename(path.replace(/\/(index(\.\w+)*)?$/, ''))
    .replace(/^\d{4}-\d\d?-\d\d?-|\.(html?|md|markdown)$/gi, '')
    .toLowerCase();

function sharedTail(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one.at(-1 - length) === other.at(-1 - length)) length++;
  return length;
}

/** Finds the candidate whose last part is most like a path's. */
function suggester(candidates: () => Iterable<string>): (path: string) => string | undefined {
  const byName = once(() => {
    const groups = new Map<string, string[]>();
    for (const candidate of candidates()) append(groups, nameOf(candidate), candidate);
    return groups;
  });
  let comparisons = 0;
  const nearestName = memoised((name: string) => {
    if (byName().has(name)) return name;
    comparisons += byName().size;
    return comparisons > COMPARISONS || posix.parse(name).name.length < 4 ? null : nearest(name, byName().keys());
  });
  return (path) => {
    const name = nearestName(nameOf(path));
    const group = name ? (byName().get(name) ?? []) : [];
    const rank = (candidate: string): number => sharedTail(candidate, path) - candidate.length / 1000;
    return group.reduce<string | undefined>(
      (best, next) => (best && rank(best) >= rank(next) ? best : next),
      undefined,
    );
  };
}

/** Words the warning for a dead link, with the nearest match if there is one. */
export function deadLinkReporter(
  entries: readonly Entry[],
  postsFolderFiles: ReadonlyMap<string, string>,
  publicFiles: ReadonlyMap<string, string>,
): (link: DeadLink) => Diagnostic {
  const nearestPage = suggester(() => entries.map((entry) => `/${entry.path}`));
  const nearestPost = suggester(() => entries.map((entry) => entry.file));
  const nearestFile = suggester(() => [
    ...[...postsFolderFiles.keys()].filter((path) => !isMarkdownName(path)),
    ...[...publicFiles.keys()].map((path) => `/${path}`),
  ]);

  return ({ at, written, use, target }) => {
    const shown = shownAs(written);
    if (target.heldBack) {
      const message = `"${shown}" is a draft or is not due yet, so this link leads nowhere.`;
      return warning('dead-link', at, message, 'Publish that post, or remove the link until you do.');
    }
    if (target.refusal) {
      const fix = 'If it is meant to be public, put a copy beside the post or in public/.';
      return warning('unpublished-file', at, `"${shown}" ${target.refusal}, so it is not published.`, fix);
    }
    const toPost = written.startsWith('@') || isMarkdownName(target.path);
    const toFile = use === 'media' || (!toPost && /\.(?!html?$)[a-z]\w{1,4}$/i.test(target.path));
    const found = (toFile ? nearestFile : toPost ? nearestPost : nearestPage)(target.path);
    const match = !found || found.startsWith('/') ? found : posix.relative(posix.dirname(`/${at.file}`), `/${found}`);
    const otherwise = toFile
      ? 'Put the file beside the post or in public/, or correct the path.'
      : 'Correct the link, give its full URL if it is on another site, or add a redirect.';
    const fix = match ? `Did you mean "${match}"?` : otherwise;
    return toFile
      ? warning('missing-file', at, `There is no file "${shown}".`, fix)
      : warning('dead-link', at, `The link "${shown}" leads nowhere.`, fix);
  };
}

export function deadAnchor(at: Position, written: string, anchor: string, ids: readonly string[]): Diagnostic {
  const match = nearest(anchor, ids);
  const fix = match ? `Did you mean "#${match}"?` : 'Link to one of its headings, or give one this id with {#id}.';
  return warning(
    'dead-anchor',
    at,
    `The post that "${shownAs(written)}" leads to has no heading or id "#${anchor}".`,
    fix,
  );
}
