import { error, note, warning, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { DEFAULTS } from '../../config/defaults.ts';
import type { Config } from '../../config/types.ts';
import { formatOf, hasBuiltFormat } from '../formats.ts';
import { namesUnderscore, pathIn, postsFolderOf } from '../sources/posts-folders.ts';
import { MARKDOWN } from '../file-names.ts';

export { isInDraftsFolder, isMediaName } from '../file-names.ts';

export const MAX_POST_BYTES = 5 * 1024 * 1024;

const MDX = /\.mdx$/i;
/** Word and its like keep `~$name` beside an open file; other editors' backups end in something other than `.md`. */
const PRIVATE_NAME = /^(?:[_.]|~\$)/;
const READ_FOLDER = /^_(?:posts|drafts)$/i;

const isPrivate = (path: string): boolean =>
  path.split('/').some((name) => PRIVATE_NAME.test(name) && !READ_FOLDER.test(name));

/** The part of the config that says which files are posts. */
export type PostRules = Pick<Config, 'posts' | 'formats'>;

/** What a path in the posts folder is to the build. */
export function kindOfFile(path: string, { posts, formats }: PostRules = DEFAULTS): 'post' | 'mdx' | 'ignored' {
  const kind = hasBuiltFormat(path, formats) ? 'post' : MDX.test(path) ? 'mdx' : 'ignored';
  if (kind === 'ignored' || typeof posts === 'string') return isPrivate(path) ? 'ignored' : kind;
  const entry = postsFolderOf(posts, path);
  return entry && (!isPrivate(pathIn(entry, path)) || namesUnderscore(entry, path)) ? kind : 'ignored';
}

/** Whether it is Markdown of any kind, built or not. */
export const isPostSource = (path: string): boolean => formatOf(path)?.isSourceOnly ?? false;

export const withoutExtension = (file: string): string => file.replace(formatOf(file)?.endings ?? MARKDOWN, '');

export const tooLarge = (file: string): Diagnostic =>
  error(
    'post-too-large',
    { file },
    'This post is larger than the limit of 5 MB.',
    'Split it into several posts, or move embedded images and data into files of their own.',
  );

/** A dated name, or a format that holds nothing but prose: an undated HTML file is more often a post's attachment. */
const OTHER_FORMAT = /(?:^|\/)\d{4}-\d\d?-\d\d?-[^/]*\.(?:html?|njk|liquid)$|\.(?:adoc|asciidoc|rst|textile|mdoc)$/i;

/** The diagnostic for a file that another generator would have made a post of, or null. */
export function notBuilt(file: string, rules: PostRules = DEFAULTS): Diagnostic | null {
  if (kindOfFile(file, rules) === 'mdx') {
    const fix = 'Add `formats: [mdx]` to the config.';
    return warning('mdx', { file }, 'This MDX file was not built.', fix);
  }
  // A list of folders says by itself what is left out.
  if (typeof rules.posts !== 'string' && !postsFolderOf(rules.posts, file)) return null;
  const folder =
    typeof rules.posts === 'string' &&
    MARKDOWN.test(file) &&
    /^(?:[^/]+\/)*?_(?!(?:posts|drafts)\/)[^/]*\//i.exec(file)?.[0];
  if (folder) {
    const message = 'The Markdown in this folder is not built, because its name starts with _.';
    return note('skipped-folder', { file: folder }, message, 'If it holds posts, rename it.');
  }
  if (!OTHER_FORMAT.test(file) || isPrivate(file)) return null;
  const format = formatOf(file);
  const fix = format ? `Add \`formats: [${format.name}]\` to the config.` : 'Convert it to Markdown.';
  return warning('not-markdown', { file }, 'This looks like a post, but is not Markdown, so it was not built.', fix);
}
