import { join, posix } from 'node:path';
import { memoised, once } from '../../base/collections.ts';
import { isWithin, realPath, relativePath, statFile } from '../../base/paths.ts';
import type { Project } from '../project.ts';
import { isMediaName, isPostSource } from '../../content/read/file-kind.ts';
import { isPrivateName, refusalOf } from '../../content/sources/site-files.ts';
import { inputReader } from '../../content/other-files.ts';
import { aliasedPaths } from '../../content/path-aliases.ts';
import { isOn } from '../../content/generators/values.ts';
import { dialectOf } from '../../content/markdown/dialect.ts';
import { couldRunScripts } from './runs-scripts.ts';
import { hasBuiltFormat } from '../../content/formats.ts';
import { isHtmlAttachment } from '../../content/html/attachment.ts';

export interface UsedFile {
  file: string;
  name: string;
  outside: boolean;
}

/** A file that a post uses, or the reason why it is never published. */
export type FoundFile = UsedFile | { refusal: string };

export interface FileFinder {
  /** By a path from the posts folder, which may lead out of it. */
  fromPosts(path: string): FoundFile | undefined;
  /** By a path from the site's root. */
  fromRoot(path: string): FoundFile | undefined;
  /** By an alias of `tsconfig.json` or of the old generator, or from a folder where that generator looks. */
  elsewhere(path: string): FoundFile | undefined;
  /** How often it has looked beyond the posts folder's listing, where a build does not notice a change. */
  lookups(): number;
}

export function fileFinder({ folders, config }: Project, listed: ReadonlyMap<string, string>): FileFinder {
  // macOS may hand over names in another Unicode form than the one typed in a link.
  const byName = once(() => new Map([...listed].map(([path, file]) => [path.normalize(), file])));

  const runsScripts = memoised((file: string) => memoised((name: string) => couldRunScripts(file, name)));

  const { fileRoots = [], pathAliases = {}, postFilesSwitch } = dialectOf(config);
  const hidesPostFiles = postFilesSwitch !== undefined && !isOn(config.fromSettings[postFilesSwitch]);

  // Wherever it lies, since a file in a folder that is not read may be a draft.
  const isHtmlPost = (name: string, file: string): boolean =>
    hasBuiltFormat(name, config.formats) && !isHtmlAttachment(name, file);

  function checked(file: string, name: string, outside: boolean): FoundFile {
    if (isPostSource(name) || isPostSource(file)) return { refusal: 'is a Markdown file that gives no page' };
    if (isWithin(folders.posts, file) && isHtmlPost(name, file)) return { refusal: 'is a post that gives no page' };
    if (config.html === 'sanitize' && runsScripts(file)(name))
      return { refusal: 'could run scripts, which `html: sanitize` forbids' };
    if (hidesPostFiles && /(?:^|\/)_(?:posts|drafts)\//.test(name) && !isMediaName(file))
      return {
        refusal: `lies in _posts, which needs "${postFilesSwitch}: true" in fromSettings`,
      };
    // With a list of folders, `folders.posts` is the whole root.
    const isAmongPosts = isWithin(folders.posts, file) && (typeof config.posts === 'string' || !outside);
    if (isAmongPosts || isMediaName(file)) return { file, name, outside };
    return { refusal: 'lies outside the posts folder and is no image, audio, video or PDF file' };
  }

  let lookups = 0;
  function onDisk(wanted: string): FoundFile | undefined {
    lookups++;
    if (!statFile(wanted)) return undefined;
    const file = realPath(wanted);
    const refusal = refusalOf(folders, file);
    if (refusal) return { refusal };
    const name = relativePath(isWithin(folders.posts, file) ? folders.posts : folders.root, file);
    return checked(file, name, true);
  }

  function fromPosts(path: string): FoundFile | undefined {
    const name = posix.normalize(path);
    const file = byName().get(name);
    if (file) return checked(file, name, false);
    const unlisted = typeof config.posts !== 'string' || name.startsWith('../') || name.split('/').some(isPrivateName);
    return unlisted ? onDisk(join(folders.posts, name)) : undefined;
  }

  const read = inputReader(folders);
  function elsewhere(path: string): FoundFile | undefined {
    lookups++;
    const paths = [
      ...aliasedPaths(path, (name) => read(name).text),
      ...Object.entries(pathAliases).flatMap(([start, to]) =>
        path.startsWith(start) ? to + path.slice(start.length) : [],
      ),
      ...fileRoots.map((root) => posix.join(root, posix.join('/', path).slice(1))),
    ];
    return paths.map((fromRoot) => fromPosts(relativePath(folders.posts, join(folders.root, fromRoot)))).find(Boolean);
  }

  return {
    lookups: () => lookups,
    fromPosts,
    elsewhere,
    fromRoot: (path) => onDisk(join(folders.root, path)),
  };
}
