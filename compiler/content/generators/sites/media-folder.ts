/** Finds the folder that a site's code puts before the names of images, from where the named files lie. */
import { posix } from 'node:path';
import { append } from '../../../base/collections.ts';
import type { PostsFolder } from '../../../config/types.ts';
import { isMediaName } from '../../file-names.ts';
import { postsFolderOf } from '../../sources/posts-folders.ts';
import { ownName } from '../code-sites.ts';
import type { SiteFiles } from '../types.ts';
import { isPostFile } from './markdown-folders.ts';

const SAMPLE_SIZE = 60;
const RELATIVE_IMAGE = /(?<=\]\(|["'])(?:\.\/)?(\w[^\s"'():]{0,200}\.(?:png|jpe?g|gif|webp|avif|svg))(?=[\s"')])/gi;

/** From the root, with `:name` for the post's own. Undefined unless it holds most images that lie beside no post. */
export function mediaFolderIn(files: SiteFiles, folders: readonly PostsFolder[]): string | undefined {
  const all = files.list('');
  const byName = new Map<string, string[]>();
  for (const path of all.filter(isMediaName)) append(byName, posix.basename(path), path);
  const posts = all.filter((path) => isPostFile(path) && postsFolderOf(folders, path));

  const places = posts
    .filter((_, at) => at % Math.ceil(posts.length / SAMPLE_SIZE) === 0)
    .flatMap((file) =>
      Array.from(files.text(file)?.matchAll(RELATIVE_IMAGE) ?? [], ([, name = '']) => name)
        .filter((name) => !files.has(posix.join(posix.dirname(file), name)))
        .map((name) =>
          (byName.get(posix.basename(name)) ?? [])
            .filter((path) => path.endsWith(`/${name}`))
            .map((path) => path.slice(0, -name.length).replace(`/${ownName(file)}/`, '/:name/')),
        ),
    )
    .filter(({ length }) => length > 0);
  const votes = new Map<string, number>();
  for (const place of places.flat()) votes.set(place, (votes.get(place) ?? 0) + 1);
  const [best, count = 0] = [...votes].sort(([, one], [, other]) => other - one)[0] ?? [];
  return count > 1 && count * 2 > places.length ? best?.slice(0, -1) : undefined;
}
