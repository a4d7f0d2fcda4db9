/** The site's posts, for one that lists or quotes them. They are read through `files`, so nothing goes stale. */
import { posix } from 'node:path';
import { compareText } from '../../base/collections.ts';
import type { Config } from '../../config/types.ts';
import { closest, keyOf, nameIndex, put } from '../note-names.ts';
import { kindOfFile, withoutExtension } from './file-kind.ts';
import type { Head, ListedPost, MarkdownSource, OtherFiles, ReadResult } from './types.ts';

type Reader = (text: string, file: string, config: Config, files: OtherFiles) => Promise<ReadResult>;

interface Known {
  post: ListedPost | undefined;
  /** Each repeats one read that the post was made from, and says whether it gives the same. */
  reads: ((files: OtherFiles) => boolean)[];
}

/** Every post that lists the others would otherwise parse them all again. */
const known = new WeakMap<Config, Map<string, Known>>();

async function readOne(path: string, file: string, config: Config, outer: OtherFiles, read: Reader): Promise<Known> {
  const reads: Known['reads'] = [];
  function noted<Value>(ask: (files: OtherFiles) => Value): Value {
    const answer = ask(outer);
    reads.push((files) => String(ask(files)) === String(answer));
    return answer;
  }
  const files: OtherFiles = {
    ...outer,
    own: path,
    text: (name) => noted((from) => from.text(name)),
    list: (folder) => noted((from) => from.list(folder)),
  };
  const { post } = await read(files.text(path) ?? '', file, config, files);
  return { post: post ? { file: path, data: post.source.data, head: post.head } : undefined, reads };
}

function isListed({ draft, locked, hidden, old, due, published, expires }: Head, files: OtherFiles): boolean {
  if (draft || locked || hidden || old?.instead) return false;
  const start = due ?? published;
  return (!start || files.hasCome(Date.parse(start))) && !(expires && files.hasCome(Date.parse(expires)));
}

/** Each post's path from the site's root, and its path in the posts folder. */
function postFiles({ files, file }: MarkdownSource, config: Config): [string, string][] {
  const top = files.own.slice(0, -file.length);
  const folders = typeof config.posts === 'string' ? [top] : config.posts.map(({ folder }) => folder);
  const paths = new Set(folders.flatMap((folder) => files.list(folder).map((path) => posix.join(folder, path))));
  return [...paths]
    .map((path): [string, string] => [path, path.slice(top.length)])
    .filter(([, inPosts]) => kindOfFile(inPosts, config) === 'post');
}

/** The note that a wikilink in `from` means by its file's name, unless it is held back or hidden. */
export async function readNote(
  from: MarkdownSource,
  name: string,
  config: Config,
  read: Reader,
): Promise<MarkdownSource | undefined> {
  const index = nameIndex<[string, string]>();
  for (const paths of postFiles(from, config)) put(index, withoutExtension(paths[1]), paths);
  const [path, file] = closest(index, keyOf(posix.dirname(from.file)), keyOf(withoutExtension(name))) ?? [];
  if (!path || !file) return undefined;
  const { post } = await read(from.files.text(path) ?? '', file, config, { ...from.files, own: path });
  return post && isListed(post.head, from.files) ? post.source : undefined;
}

/** The oldest first. */
export async function listPosts(source: MarkdownSource, config: Config, read: Reader): Promise<ListedPost[]> {
  const { files } = source;
  const kept = known.get(config) ?? new Map<string, Known>();
  known.set(config, kept);
  const posts: ListedPost[] = [];
  for (const [path, file] of postFiles(source, config)) {
    let found = kept.get(path);
    if (!found?.reads.every((isSame) => isSame(files))) found = await readOne(path, file, config, files, read);
    kept.set(path, found);
    if (found.post && isListed(found.post.head, files)) posts.push(found.post);
  }
  const timeOf = ({ head }: ListedPost): number => Date.parse(head.published ?? '') || 0;
  return posts.sort((one, other) => timeOf(one) - timeOf(other) || compareText(one.file, other.file));
}
