import { pathOf, placeAt, type Layout } from '../../../schema/places.ts';
import type { Config } from '../../config/types.ts';
import { error, note, warning, type Diagnostic, type Position } from '../../base/problems/diagnostic.ts';
import type { OwnPaths } from '../own-paths.ts';
import type { MarkedFile } from './markers.ts';
import { idOf } from './permalink.ts';
import { ownerOf } from './reserved.ts';
import type { Earlier, Entry, HeadedFile } from './types.ts';
import { languageTag } from '../../config/language-tags.ts';
import type { Head } from '../../content/read/types.ts';
import { postsFolderOf } from '../../content/sources/posts-folders.ts';

/** A file with its URL fixed, before it is compared with the others. */
export interface PlacedFile extends Omit<Entry, 'month' | 'hidden' | 'terms' | 'translations'> {
  /** `path` as a file system that ignores case sees it. */
  foldedPath: string;
  /** Why it does not lie where its old generator put it. */
  problem?: Diagnostic;
}

/** The key that gave a post its URL, if one did. */
export const urlPosition = ({ file, head }: HeadedFile): Position => ({
  file,
  line: head.lines?.permalink ?? head.lines?.slug,
});

export const CHOOSE_URL = 'To give it a URL of your choice, name its file under "urls" in the config.';

export function withId(file: Omit<PlacedFile, 'id' | 'path' | 'foldedPath'>, id: string, layout: Layout): PlacedFile {
  const { head, lang, neutralFile, time, problem } = file;
  const path = pathOf(layout, { view: 'post', lang, id });
  // Node 20 gives each object that adds keys to a spread a shape of its own, which slows all that reads them.
  return { file: file.file, head, lang, neutralFile, time, problem, id, path, foldedPath: path.toLowerCase() };
}

/** What lay under a language's prefix is in that language, since nothing else may lie there. */
function languageInOldPath({ old }: Head, { languages }: Layout): string | undefined {
  const tag = old && languageTag(old.path.split('/')[1] ?? '');
  return tag && languages.indexOf(tag) > 0 ? tag : undefined;
}

/** Where a file lay in a site of the same layout, if its name still means what it did. */
export function placeAsBefore(
  { file, head, lang, neutralFile, time }: MarkedFile,
  earlier: Earlier,
): PlacedFile | null {
  const last = earlier.entries.get(file);
  if (last?.neutralFile !== neutralFile || last.lang !== (lang ?? earlier.layout.defaultLanguage)) return null;
  return withId({ file, head, lang: last.lang, neutralFile, time }, last.id, earlier.layout);
}

export function placeFile(
  marked: MarkedFile,
  layout: Layout,
  config: Config,
  ownPaths: OwnPaths,
): PlacedFile | Diagnostic {
  const { file, head, neutralFile, time } = marked;
  const lang = languageInOldPath(head, layout) ?? marked.lang ?? layout.defaultLanguage;
  const listed = postsFolderOf(config.posts, file);
  const inFolder = listed?.folder ? neutralFile.slice(listed.folder.normalize().length + 1) : neutralFile;
  const found = idOf(
    inFolder,
    head,
    listed?.permalink ?? config.permalink,
    lang === layout.defaultLanguage ? null : lang,
  );
  if ('message' in found) {
    const fix = 'Give it a short "slug" or "permalink" inside the site, such as my-post or /2024/my-post/.';
    return error('invalid-url', { file, line: found.key && head.lines?.[found.key] }, found.message, fix);
  }
  const at = (id: string): PlacedFile => withId({ file, head, lang, neutralFile, time }, id, layout);
  const placed = at(found.id);
  const owner = ownerOf(layout, ownPaths, placed);
  if (!owner) return placed;

  const message = `The URL /${placed.path} belongs to ${owner}`;
  if (head.old) {
    if (time === null && placed.id && placeAt(layout, placed.path).view !== 'post' && !/\//.test(placed.id)) {
      return note('reserved-url', { file }, `${message}, which takes this page's place.`, CHOOSE_URL);
    }
    const name = placed.id ? `${placed.id.replace(/[/.]/g, '-')}-${time === null ? 'page' : 'post'}` : 'home';
    const aside = at(name.replace(/^_+/, ''));
    const make = placed.id ? warning : note;
    return {
      ...aside,
      problem: make('reserved-url', { file }, `${message}, so this is at /${aside.path}.`, CHOOSE_URL),
    };
  }
  const move = 'rename the file, or give it another "slug" or "permalink".';
  return time === null
    ? warning('reserved-url', urlPosition(marked), `${message}, so this page is skipped.`, `To publish it, ${move}`)
    : error('reserved-url', urlPosition(marked), `${message}.`, `To move the post, ${move}`);
}
