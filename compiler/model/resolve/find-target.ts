/** Decides what a link or an image in a post means. Generators differ in what a path is relative to, so each way is tried. */
import { posix } from 'node:path';
import { languagePrefix, type Layout } from '../../../schema/places.ts';
import { languageTag } from '../../config/language-tags.ts';
import type { Entry } from '../link/types.ts';
import { isPostSource } from '../../content/read/file-kind.ts';
import type { Address, AddressBook } from './addresses.ts';
import type { FileFinder, FoundFile, UsedFile } from './find-file.ts';
import type { PostFinder } from './find-post.ts';
import { BY_NAME } from '../../content/markdown/types.ts';
import type { NameFinder } from './find-by-name.ts';
import type { Loaded } from './loaded-files.ts';

interface OwnUrl {
  kind: 'own';
  isAlive: boolean;
}

export type Target =
  | OwnUrl
  | ({ kind: 'address' } & Address)
  | ({ kind: 'file'; loads?: Loaded } & UsedFile)
  /** `path` is where a browser would look for it: raw, from the origin's root. */
  | { kind: 'dead'; path: string; refusal?: string; heldBack?: boolean };

export interface Finders {
  layout: Layout;
  addressAt: AddressBook;
  posts: PostFinder;
  files: FileFinder;
  /** Only a site with wikilinks has one. */
  byName: NameFinder | null;
}

type Attempt = () => Target | { refusal: string } | null | undefined;

function firstFound(attempts: Attempt[], dead: Extract<Target, { kind: 'dead' }>): Target {
  let refusal: string | undefined;
  for (const attempt of attempts) {
    const found = attempt();
    if (found && 'kind' in found) return found;
    refusal ??= found?.refusal;
  }
  return { ...dead, refusal };
}

const asFile = (found: FoundFile | undefined): ReturnType<Attempt> =>
  found && ('file' in found ? { kind: 'file', ...found } : found);

const asAddress = (address: Address | null): Target | null => address && { kind: 'address', ...address };

const namesLanguage = (path: string, lang: string): boolean =>
  path.split(/[/.]/).some((part) => languageTag(part) === lang);

/**
 * A link to a post's file leads to its translation into the linking post's language, unless that is the post itself or
 * the link, as `written`, asks for another language.
 */
function asPost(entry: Entry | undefined, from: Entry, written: string): Target | undefined {
  if (!entry) return undefined;
  const translated = entry.translations.find((other) => other.lang === from.lang && other !== from);
  const chosen = translated && !namesLanguage(written, entry.lang) ? translated : entry;
  return { kind: 'address', path: chosen.path, entry: chosen };
}

/** The translation into that language, if the target is a post that has one. */
function inLanguage(target: Target, lang: string): Target {
  const entry =
    target.kind === 'address' ? target.entry?.translations.find((one) => one.lang === languageTag(lang)) : undefined;
  return entry ? { kind: 'address', path: entry.path, entry } : target;
}

/** The folders that a relative path may start from: the post's, its originals', and Hexo's folder named after the post. */
function foldersOf(from: Entry): string[] {
  const files = [from, ...from.translations].map((entry) => entry.file);
  return [...new Set([...files.map(posix.dirname), ...files.map((file) => file.replace(/\.[^.]+$/, ''))])];
}

const withoutHtml = (path: string): string => path.replace(/\.html?$/i, '');

/** Hugo, Zola and Hexo publish a post's files under its URL, and other posts link to them there. */
function underPostUrl({ addressAt, files }: Finders, path: string): ReturnType<Attempt> {
  if (!posix.extname(path)) return undefined;
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    const owner = addressAt(path.slice(0, end + 1))?.entry;
    if (!owner) continue;
    const found = foldersOf(owner).map((folder) => files.fromPosts(posix.join(folder, path.slice(end + 1))));
    return asFile(found.find(Boolean));
  }
  return undefined;
}

/** The file from which Hugo and Zola make the home page, or a section's. */
const SECTION_FILE = /(?<=^|\/)_index(?:\.[\w-]+)?\.md$/;

function asSection({ layout, addressAt }: Finders, from: Entry, path: string): Target | null {
  const folder = path.replace(SECTION_FILE, '');
  return folder === path ? null : asAddress(addressAt(languagePrefix(layout, from.lang) + folder) ?? addressAt(folder));
}

function fromSiteRoot(finders: Finders, from: Entry, path: string): Attempt[] {
  const { layout, addressAt, posts, files } = finders;
  return [
    () => asAddress(addressAt(path)),
    () => asAddress(addressAt(languagePrefix(layout, from.lang) + path)),
    () => asAddress(addressAt(withoutHtml(path))),
    () => asAddress(addressAt(`${path.replace(/\/$/, '')}.html`)),
    () => asPost(isPostSource(path) ? posts.byReference(path) : posts.atFile(withoutHtml(path)), from, path),
    () => asSection(finders, from, path),
    () => asFile(files.fromPosts(path)),
    () => asFile(files.fromRoot(path)),
    () => asFile(files.fromRoot(`static/${path}`)),
    () => underPostUrl(finders, path),
  ];
}

function asNamed({ layout, byName, files, addressAt }: Finders, from: Entry, name: string): ReturnType<Attempt> {
  const found = byName?.(from, name);
  if (!found) return undefined;
  if ('file' in found) return asFile(files.fromPosts(found.file));
  if ('publicFile' in found) return asAddress(addressAt(found.publicFile.normalize()));
  return (
    asPost(found.entry, from, name) ?? { kind: 'dead', path: decodeURIComponent(layout.base) + name, heldBack: true }
  );
}

/** What every kind of path is tried as, when it means nothing else. */
const lastResorts = (finders: Finders, from: Entry, path: string): Attempt[] => [
  () => asFile(finders.files.elsewhere(path)),
  () => asNamed(finders, from, path),
];

/** `path` is raw text, without query and fragment. */
export function findTarget(finders: Finders, from: Entry, path: string): Target {
  const { layout, posts, files } = finders;
  const base = decodeURIComponent(layout.base);
  if (!path) return { kind: 'address', path: from.path, entry: from };
  // Editors on Windows write these, and a browser reads them as slashes.
  if (path.includes('\\')) {
    const found = findTarget(finders, from, path.replaceAll('\\', '/'));
    if (found.kind !== 'dead') return found;
  }

  if (path.startsWith(BY_NAME)) {
    const name = path.slice(BY_NAME.length);
    const rooted = posix.join('/', name).slice(1);
    const attempts: Attempt[] = [
      () => asNamed(finders, from, name),
      () => asAddress(name.includes('/') ? finders.addressAt(rooted) : null),
      () => asFile(posix.extname(name) ? files.fromRoot(rooted) : undefined),
    ];
    return firstFound(attempts, { kind: 'dead', path: base + rooted });
  }

  const [, lang, unmarked] = /^@ref:lang=([\w-]+):(.*)/s.exec(path) ?? [];
  if (lang) return inLanguage(findTarget(finders, from, `@ref:${unmarked}`), lang);

  const reference = /^@(?:ref:|(?=\/))(.*)/s.exec(path)?.[1];
  if (reference !== undefined) {
    const rooted = posix.join('/', reference).slice(1);
    const beside = reference.startsWith('/') ? rooted : posix.join(posix.dirname(from.file), reference);
    const near = reference ? posts.atFile(beside) : from;
    // A draft's namesake in another folder must not stand in for it.
    if (!near && beside !== rooted && posts.isHeldBack(beside))
      return { kind: 'dead', path: base + beside, heldBack: true };
    const attempts: Attempt[] = [
      () => asPost(near ?? posts.byReference(reference), from, reference),
      () => asFile(path.startsWith('@/') ? files.elsewhere(path) : undefined),
      ...fromSiteRoot(finders, from, rooted),
      // Astro's `@/` stands for its `src` folder.
      () => asFile(files.fromRoot(`src/${rooted}`)),
    ];
    return firstFound(attempts, { kind: 'dead', path: base + rooted, heldBack: posts.isHeldBack(rooted) });
  }

  if (path.startsWith('/')) {
    const rooted = posix.normalize(path);
    const hasBase = `${rooted}/`.startsWith(base);
    const readings = new Set([rooted.slice(1), ...(hasBase ? [rooted.slice(base.length)] : [])]);
    const attempts = [...readings].flatMap((reading) => fromSiteRoot(finders, from, reading));
    attempts.push(...[...readings].flatMap((reading) => lastResorts(finders, from, `/${reading}`)));
    const heldBack = [...readings].some(posts.isHeldBack);
    return firstFound(attempts, { kind: 'dead', path: hasBase ? rooted : base + rooted.slice(1), heldBack });
  }

  const besideFile = foldersOf(from).map((folder) => posix.join(folder, path));
  const besidePage = posix.join('/', from.path.replace(/[^/]*$/, ''), path).slice(1);
  const asSource: Attempt[] = besideFile.map((file) => () => asPost(posts.atFile(withoutHtml(file)), from, path));
  const attempts: Attempt[] = [
    ...(isPostSource(path) ? asSource : []),
    ...besideFile.map((file) => () => asFile(files.fromPosts(file))),
    () => asAddress(finders.addressAt(besidePage)),
    ...asSource,
    () => asFile(files.fromPosts(besidePage)),
    () => asAddress(finders.addressAt(withoutHtml(besidePage))),
    () => underPostUrl(finders, besidePage),
    ...besideFile.map((folder) => () => asFile(files.fromPosts(posix.join(folder, 'index.html')))),
    // Themes put the base path before such a path. A public file has its address already.
    () => asAddress(from.head.old && posix.extname(path) ? finders.addressAt(posix.join('/', path).slice(1)) : null),
    ...lastResorts(finders, from, path),
  ];
  return firstFound(attempts, { kind: 'dead', path: base + besidePage, heldBack: besideFile.some(posts.isHeldBack) });
}

/** A link by the site's own full URL stays as it is written, so it is dead unless something lies just there. */
export function findOwnUrl({ addressAt, files }: Finders, path: string): OwnUrl {
  const address = addressAt(path);
  return { kind: 'own', isAlive: address ? !address.unwritten : files.fromPosts(path) !== undefined };
}
