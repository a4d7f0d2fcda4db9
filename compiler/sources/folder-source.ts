import { statFile } from '../paths.ts';
import { warning, type Diagnostic } from '../problems/diagnostic.ts';
import { kindOfFile, MAX_POST_BYTES, tooLarge } from '../read/file-kind.ts';
import type { IndexedPost, PostIndex } from '../records/types.ts';
import type { Listing } from './list-folder.ts';
import { versionOf } from './site-files.ts';

/** The posts folder as a source: a `stat` for each post. `known` gives a post that need not be looked at again. */
export function indexFolder(listing: Listing, known?: (file: string) => IndexedPost | undefined): PostIndex {
  const posts: IndexedPost[] = [];
  const diagnostics: Diagnostic[] = [...listing.diagnostics];
  for (const [file, onDisk] of listing.files) {
    const same = known?.(file);
    if (same) {
      posts.push(same);
      continue;
    }
    const kind = kindOfFile(file);
    if (kind === 'mdx') {
      const fix = 'Rename it to .md. For its components, use tags that theme/markdown.tsx maps.';
      diagnostics.push(warning('mdx', { file }, 'This MDX file was not built.', fix));
    }
    const stats = kind === 'post' ? statFile(onDisk) : undefined;
    if (!stats) continue;
    if (stats.size > MAX_POST_BYTES) diagnostics.push(tooLarge(file));
    else posts.push({ file, version: versionOf(stats), content: onDisk });
  }
  return { posts, diagnostics };
}
