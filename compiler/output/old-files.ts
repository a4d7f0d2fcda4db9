/** The files that a moved site's generator published beside its posts stay there, for the links from elsewhere. */
import { posix } from 'node:path';
import { fullSizeOf } from '../content/images/plan.ts';
import { holdsPrivateKey, secretByName } from '../content/sources/secret-files.ts';
import { fileFinder } from '../model/resolve/find-file.ts';
import { publishedPath } from '../model/resolve/file-path.ts';
import { copyOutput, type Output, type OutputGenerator } from './types.ts';

/** A browser tells these apart by their bytes, so a PNG that is named `.jpg` shows. */
const kindOf = (path: string): string =>
  posix
    .extname(path)
    .toLowerCase()
    .replace(/^\.(?:jpe?g|png|gif|webp|avif)$/, 'raster');

export const oldFiles: OutputGenerator = {
  name: 'the files beside posts',
  when: ({ from, headless }) => from !== null && !headless,
  async list(site) {
    const finder = fileFinder(site, site.listings.posts.files);
    const taken = new Set<string>();
    const kept = site.old.files.flatMap(([name, path]) => {
      const found = finder.fromPosts(name);
      if (!found || 'refusal' in found || secretByName(posix.basename(name)) || holdsPrivateKey(name, found.file))
        return [];
      const isFree =
        !taken.has(path.toLowerCase()) && publishedPath(site.addressAt, site.ownPaths, path, false) === path;
      taken.add(path.toLowerCase());
      return isFree ? { ...found, path } : [];
    });
    const images = await site.images.describe(kept.map(({ file }) => file));
    return kept.flatMap(({ file, name, path }): Output | [] => {
      const image = images.get(file);
      if (!image) return copyOutput(path, file);
      // As any image of a post, it loses its location data.
      const variant = fullSizeOf(image, name);
      return kindOf(variant.path) === kindOf(path) ? { kind: 'image', path, file, variant } : [];
    });
  },
};
