import type { Entry } from '../model/link/types.ts';
import type { Folders } from '../config/options.ts';
import { isWithin, relativePath } from '../base/paths.ts';
import { error, type Diagnostic } from '../base/problems/diagnostic.ts';
import { WRITTEN_LIST } from './written-list.ts';
import { MANIFEST_FOLDER } from '../model/tree/manifest.ts';
import type { Output } from './types.ts';

const isSameFile = (one: Output, other: Output): boolean =>
  one.path === other.path &&
  ((one.kind === other.kind && (one.kind === 'image' || one.kind === 'made')) ||
    (one.kind === 'copy' && other.kind === 'copy' && one.file === other.file));

const endingAt = (path: string, end: number): number => (end << 16) | path.charCodeAt(end - 1);

/**
 * Drops a file that is listed twice, and reports two files that need one path. Paths that differ only by case count
 * as one, as they do on Windows and macOS, and so does a path that is a file to one and a folder to the other.
 */
export function withoutConflicts(
  outputs: readonly Output[],
  folders: Folders,
  entries: readonly Entry[],
): { outputs: Output[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];

  function sourceOf(output: Output): string | undefined {
    if ('file' in output)
      return relativePath(isWithin(folders.posts, output.file) ? folders.posts : folders.root, output.file);
    if (output.kind === 'page' && output.place?.view === 'route') return `the route /${output.place.route.pattern}`;
    const key = 'key' in output ? output.key : null;
    return entries.find(({ lang, id }) => key === `${lang}/posts/${id}`)?.file;
  }

  function report(path: string, ...rivals: Output[]): void {
    const sources = rivals.map(sourceOf);
    const [first, second] = sources.map((source) => source ?? "one of the site's own files");
    const message = `${first} and ${second} both need the path "${path}" in the output.`;
    diagnostics.push(
      error('output-conflict', { file: sources.findLast(Boolean) ?? null }, message, 'Rename or remove one.'),
    );
  }

  // The manifest and the written list are made later, from the finished files.
  const later = [WRITTEN_LIST, MANIFEST_FOLDER.slice(0, -1)].map((path): Output => ({
    kind: 'text',
    path,
    text: () => '',
  }));
  const byPath = new Map(later.map((output) => [output.path, output]));
  const kept = outputs.filter((output) => {
    const path = output.path.toLowerCase();
    const rival = byPath.get(path);
    if (!rival) byPath.set(path, output);
    else if (output.isOtherSpelling && output.path !== rival.path) return true;
    else if (!isSameFile(rival, output)) report(output.path, rival, output);
    return !rival;
  });
  // Few folders end where and as some file does, and only those are looked up.
  const endings = new Set<number>();
  byPath.forEach((_, path) => endings.add(endingAt(path, path.length)));
  const reported = new Set<Output>();
  byPath.forEach((output, path) => {
    for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1)) {
      const rival = endings.has(endingAt(path, end)) && byPath.get(path.slice(0, end));
      if (!rival || reported.has(rival)) continue;
      reported.add(rival);
      report(rival.path, rival, output);
    }
  });
  return { outputs: kept, diagnostics };
}
