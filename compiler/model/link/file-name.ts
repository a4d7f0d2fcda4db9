import { withoutExtension } from '../../content/read/file-kind.ts';
import { memoised } from '../../base/collections.ts';
import { dueAt, timeOf } from './due.ts';
import { languageTag, splitSuffix } from '../../config/language-tags.ts';
import type { HeadedFile } from './types.ts';
import type { Config } from '../../config/types.ts';
import { postsFolderOf } from '../../content/sources/posts-folders.ts';

/** A file with the parts of its path that might mark a language. Other files decide whether they do. */
export interface NamedFile extends HeadedFile {
  /** `published` in milliseconds, or null for a page. */
  time: number | null;
  due: number;
  /** The path without extension is `outer + inner`; `outer` is its folder in the config's list, and any `_posts/` next. */
  outer: string;
  inner: string;
  /** `inner` without `suffix`. */
  stem: string;
  /** The tags that the end of the name and the top folder spell, if they have that form. */
  suffix: string | null;
  folder: string | null;
}

const tagOfFolder = memoised(languageTag);

export function nameFile({ file, head }: HeadedFile, posts: Config['posts'] = ''): NamedFile {
  const path = withoutExtension(file);
  const listed = postsFolderOf(posts, file)?.folder;
  const start = listed ? `${listed}/` : '';
  const outer =
    path[start.length] === '_' ? start + (/^(?:_[^/]*\/)*/.exec(path.slice(start.length))?.[0] ?? '') : start;
  const inner = path.slice(outer.length);
  const [stem, suffix] = splitSuffix(inner);
  const slash = inner.indexOf('/');
  const folder = slash === -1 ? null : tagOfFolder(inner.slice(0, slash));
  const time = timeOf(head);
  return { file, head, time, due: dueAt(head, time), outer, inner, stem, suffix, folder };
}

export const belowTopFolder = (path: string): string => path.slice(path.indexOf('/') + 1);
