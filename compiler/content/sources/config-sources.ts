import type { BlobStore } from '../../base/blobs.ts';
import { compareText } from '../../base/collections.ts';
import type { Source, SourceFile } from '../../config/types.ts';
import { mapLimit } from '../../base/map-limit.ts';
import { error, messageOf, warning, type Diagnostic, type Position } from '../../base/problems/diagnostic.ts';
import { kindOfFile, MAX_POST_BYTES, tooLarge } from '../read/file-kind.ts';
import type { IndexedPost, PostIndex } from '../records.ts';
import { withPatience } from '../../base/patience.ts';

const LOADS_AT_ONCE = 8;

export interface SourceContext {
  blobs: BlobStore;
  formats: string[];
  /** The post as it was last loaded, if its text is still at hand. */
  previous(file: string): IndexedPost | undefined;
  /** Where in the user's code something was thrown. */
  positionOf(thrown: unknown): Position;
}

const isPlainPath = (path: unknown): boolean =>
  typeof path === 'string' && !/[\\\0]/.test(path) && path.split('/').every((part) => !/^\.{0,2}$/.test(part));

function checkedIndex(listed: unknown): SourceFile[] {
  if (!Array.isArray(listed)) throw new Error('it must give an array of { path, version }');
  for (const item of listed as Partial<SourceFile>[]) {
    if (!isPlainPath(item?.path)) throw new Error(`${JSON.stringify(item)} has no relative path such as "news/a.md"`);
    if (!['string', 'number'].includes(typeof item.version)) {
      throw new Error(`${item.path} has no version, which must be a string or a number`);
    }
  }
  return listed as SourceFile[];
}

/** A post's version names the source that gave it. */
export const isFromSource = (version: string, name: string): boolean => version.startsWith(`[${JSON.stringify(name)},`);

async function indexSource(
  source: Source,
  { blobs, formats, previous, positionOf }: SourceContext,
): Promise<PostIndex> {
  const diagnostics: Diagnostic[] = [];
  const named = `the source "${source.name}"`;
  let call = 'index()';
  async function load({ path: file, version: given }: SourceFile): Promise<IndexedPost[]> {
    if (kindOfFile(file, { posts: '', formats }) !== 'post') {
      const message = `The source "${source.name}" lists this file, which is no post by its name.`;
      diagnostics.push(warning('source-path', { file }, message, 'Give it a name that ends in .md.'));
      return [];
    }
    const version = JSON.stringify([source.name, given]);
    const known = previous(file);
    if (known?.version === version) return [known];
    try {
      const text: unknown = await withPatience(`load(${JSON.stringify(file)}) of ${named}`, source.load(file));
      if (typeof text !== 'string') throw new Error(`it gave ${typeof text}, not the file's text`);
      if (Buffer.byteLength(text) <= MAX_POST_BYTES) return [{ file, version, content: blobs.put(text) }];
    } catch (thrown) {
      call = `load(${JSON.stringify(file)})`;
      throw thrown;
    }
    diagnostics.push(tooLarge(file));
    return [];
  }
  try {
    const posts = await mapLimit(
      checkedIndex(await withPatience(`index() of ${named}`, source.index())),
      LOADS_AT_ONCE,
      load,
    );
    return { posts: posts.flat(), diagnostics };
  } catch (thrown) {
    const cause = thrown instanceof Error && thrown.cause ? ` (${messageOf(thrown.cause)})` : '';
    const message = `${call} of ${named} failed: ${messageOf(thrown)}${cause}`;
    const fix = 'Mend the source, or build again when it answers. The output is as it was.';
    return { posts: [], diagnostics: [error('source-failed', positionOf(thrown), message, fix)] };
  }
}

/** The posts of the config's `sources`, with those whose version is new loaded into the blob store. */
export const indexSources = (sources: readonly Source[], context: SourceContext): Promise<PostIndex[]> =>
  Promise.all(sources.map((source) => indexSource(source, context)));

/** One index, sorted by path. */
export function mergeIndexes(indexes: readonly PostIndex[]): PostIndex {
  const diagnostics = indexes.flatMap((index) => index.diagnostics);
  const sorted = indexes.flatMap((index) => index.posts).sort((one, other) => compareText(one.file, other.file));
  const posts = sorted.filter(({ file }, at) => {
    if (file !== sorted[at - 1]?.file) return true;
    const message = 'A source lists this path, and so does the posts folder or a source.';
    diagnostics.push(error('source-path', { file }, message, "Give each source's paths a folder of their own."));
    return false;
  });
  return { posts, diagnostics };
}
