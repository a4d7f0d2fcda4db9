import { join, posix } from 'node:path';
import { once } from '../collections.ts';
import type { Folders } from '../options.ts';
import { isWithin, realPath, relativePath, statFile } from '../paths.ts';
import { isPrivateName, refusalOf } from '../sources/site-files.ts';

/** A file that a post uses, or the reason why it is never published. */
export type FoundFile = { file: string; name: string; outside: boolean } | { refusal: string };

const MEDIA =
  /\.(a?png|jpe?g|jfif|gif|webp|avif|svg|bmp|ico|tiff?|hei[cf]|mp[34]|m4[av]|aac|flac|og[agv]|opus|wav|webm|mov|pdf)$/i;
const POST_SOURCE = /\.(md|markdown|mdx)$/i;

export interface FileFinder {
  /** By a path from the posts folder, which may lead out of it. */
  fromPosts(path: string): FoundFile | undefined;
  /** By a path from the site's root. */
  fromRoot(path: string): FoundFile | undefined;
}

export function fileFinder(folders: Folders, listed: ReadonlyMap<string, string>): FileFinder {
  // macOS may hand over names in another Unicode form than the one typed in a link.
  const byName = once(() => new Map([...listed].map(([path, file]) => [path.normalize(), file])));

  function checked(file: string, name: string, outside: boolean): FoundFile {
    if (POST_SOURCE.test(name) || POST_SOURCE.test(file)) return { refusal: 'is a Markdown file that gives no page' };
    if (isWithin(folders.posts, file) || MEDIA.test(file)) return { file, name, outside };
    return { refusal: 'lies outside the posts folder and is no image, audio, video or PDF file' };
  }

  function onDisk(wanted: string): FoundFile | undefined {
    if (!statFile(wanted)) return undefined;
    const file = realPath(wanted);
    const refusal = refusalOf(folders, file);
    if (refusal) return { refusal };
    const name = relativePath(isWithin(folders.posts, file) ? folders.posts : folders.root, file);
    return checked(file, name, true);
  }

  return {
    fromPosts(path) {
      const name = posix.normalize(path);
      const file = byName().get(name);
      if (file) return checked(file, name, false);
      const unlisted = name.startsWith('../') || name.split('/').some(isPrivateName);
      return unlisted ? onDisk(join(folders.posts, name)) : undefined;
    },
    fromRoot: (path) => onDisk(join(folders.root, path)),
  };
}
