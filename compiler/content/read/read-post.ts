import type { Config } from '../../config/types.ts';
import { isError, warning, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { decodeDamaged, decodeText } from '../../base/decode.ts';
import { NO_OTHER_FILES } from '../other-files.ts';
import { withoutComments } from './comments.ts';
import { isPostSource, MAX_POST_BYTES, tooLarge } from './file-kind.ts';
import { splitPost } from './front-matter/split.ts';
import type { Report } from './front-matter/types.ts';
import { readHead } from './head.ts';
import type { MarkdownSource, ReadResult } from './types.ts';
import type { readMovedPost } from './moved-post.ts';
import { own } from '../../base/collections.ts';
import { postsFolderOf } from '../sources/posts-folders.ts';

const refused = (diagnostic: Diagnostic): ReadResult => ({ post: null, diagnostics: [diagnostic] });

const headOf: typeof readMovedPost = async (split, context, report) => {
  const { file, config } = context;
  if (config.from) return (await import('./moved-post.ts')).readMovedPost(split, context, report);
  const defaults = postsFolderOf(config.posts, file)?.defaults;
  const permalink = own(config.urls, file.normalize());
  let { frontMatter } = split;
  if (defaults || permalink) {
    const { overDefaults, withData } = await import('./inherited.ts');
    const data = overDefaults(frontMatter.data, defaults);
    frontMatter = withData(frontMatter, permalink ? overDefaults({ permalink }, data) : data, defaults);
  }
  return { head: await readHead({ ...split, frontMatter }, file, config, report), data: frontMatter.data };
};

/** Reads one file of the posts folder. The result depends on that file, the config and what it reads through `files`. */
export async function readPost(
  content: Uint8Array | string,
  file: string,
  config: Config,
  files = NO_OTHER_FILES,
): Promise<ReadResult> {
  if (Buffer.byteLength(content) > MAX_POST_BYTES) return refused(tooLarge(file));
  const decoded = decodeText(content, file);
  // The old generator published such a post, and links lead to it.
  const damaged = typeof decoded !== 'string' && config.from && decodeDamaged(Buffer.from(content));
  const text = damaged ? decodeText(damaged, file) : decoded;
  if (typeof text !== 'string') return refused(text);
  // To Hugo, an empty `_index.md` still makes a section.
  if (!/\S/.test(text) && !(config.from && /(?:^|\/)_index\./.test(file))) {
    return refused(
      warning('empty-file', { file }, 'This file is empty, so it is skipped.', 'Write in it, or delete it.'),
    );
  }

  const diagnostics: Diagnostic[] = [];
  let lines: string[] | undefined;
  const report: Report = (severity, code, line, message, fix) => {
    const excerpt = line === null ? undefined : (lines ??= text.split('\n'))[line - 1]?.slice(0, 200);
    diagnostics.push({ severity, code, file, line, message, fix, ...(excerpt && { excerpt }) });
  };
  if (damaged) {
    const message = 'Some bytes here are not UTF-8, and are shown as "\uFFFD".';
    report('warning', 'encoding', decoded.line, message, 'Type the damaged characters again.');
  }
  const split = await splitPost(text, report, config.from);
  if (split && config.markdown.wikilinks && isPostSource(file))
    split.body = withoutComments(split.body, split.line, report);
  const read = split && (await headOf(split, { text, file, config, files }, report));
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (!split || !read || diagnostics.some(isError)) return { post: null, diagnostics };
  const { head, ...known } = read;
  const source: MarkdownSource = { file, text: split.body, line: split.line, title: head.title, head, ...known, files };
  if (config.from) {
    source.listPosts = async () => (await import('./list-posts.ts')).listPosts(source, config, readPost);
  }
  if (config.markdown.wikilinks) {
    source.readNote = async (name) => (await import('./list-posts.ts')).readNote(source, name, config, readPost);
  }
  return { post: { head, source }, diagnostics };
}
