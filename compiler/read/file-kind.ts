import { error, type Diagnostic } from '../problems/diagnostic.ts';

export const MAX_POST_BYTES = 5 * 1024 * 1024;

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn?)$/i;
/** Word and its like keep `~$name` beside an open file; other editors' backups end in something other than `.md`. */
const PRIVATE_NAME = /^(?:[_.]|~\$)/;
const READ_FOLDER = /^_(?:posts|drafts)$/i;

/** What a path in the posts folder is to the build. */
export function kindOfFile(path: string): 'post' | 'mdx' | 'ignored' {
  const kind = MARKDOWN.test(path) ? 'post' : /\.mdx$/i.test(path) ? 'mdx' : 'ignored';
  if (kind === 'ignored') return kind;
  return path.split('/').some((name) => PRIVATE_NAME.test(name) && !READ_FOLDER.test(name)) ? 'ignored' : kind;
}

export const withoutExtension = (file: string): string => file.replace(MARKDOWN, '');

export const isInDraftsFolder = (file: string): boolean => /(?:^|\/)_drafts\//i.test(file);

export const tooLarge = (file: string): Diagnostic =>
  error(
    'post-too-large',
    { file },
    'This post is larger than the limit of 5 MB.',
    'Split it into several posts, or move embedded images and data into files of their own.',
  );
