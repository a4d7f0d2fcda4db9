import type { Pause } from '../../base/in-turns.ts';
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import type { Presentation } from './keys/presentation.ts';

/** A list of the old site. Paths are raw, from the base path. */
export interface OldList {
  /** With a first `/`. Null if it had only feeds. */
  path: string | null;
  /** What stands for it now: all posts, the archive, the post's month, a taxonomy's terms, or one of them. */
  shows: 'posts' | 'archive' | 'month' | { taxonomy: string; slug?: string };
  feeds?: string[];
  /** Its further pages, with `:num` for a number, and how many posts each had. */
  pages?: [pattern: string, size: number];
}

/** Where the generator that a post was written for published it. */
export interface OldPlace {
  /** Raw, from the base path, with a first `/` and any language prefix. It outranks `slug` and `permalink`. */
  path: string;
  /** Other paths at which it was served. */
  alsoAt?: string[];
  /** It gives no page, and its path leads here. A `url` is as its author wrote it. */
  instead?: OldList['shows'] | 'search' | 'notFound' | { url: string };
  /** The lists that showed it. */
  lists?: OldList[];
  /** The folder of its own files, from the site's root, and the path under which they were published. */
  files?: [folder: string, path: string];
}

/** A post's front matter in one clean shape, whatever generator it was written for. Plain JSON; absent means unset. */
export interface Head extends Presentation {
  /** Plain text. */
  title: string;
  description?: string;
  /** ISO 8601 with an offset. Absent on a page. */
  published?: string;
  updated?: string;
  /** When it may first be published, if the front matter says that this is after `published`. */
  due?: string;
  /** From when it is no longer published. */
  expires?: string;
  draft?: true;
  /** A draft that its author put a password on, so not even a preview of drafts shows it. */
  locked?: true;
  hidden?: true;
  /** From a key only, as a tag in lower case. */
  lang?: string;
  slug?: string;
  /** An explicit URL path, as written. */
  permalink?: string;
  translationKey?: string;
  guid?: string;
  /** As written. */
  aliases?: string[];
  authors?: string[];
  cover?: { src: string; alt: string };
  /** By taxonomy, `tags` among them. No two terms of one taxonomy share a slug. */
  terms: Record<string, { slug: string; title: string }[]>;
  /** In order, for `:categories` in a URL. */
  categories?: string[];
  fields?: Record<string, unknown>;
  /** Only on a site whose config has `from`. */
  old?: OldPlace;
  /** Where keys stand, for problems that show only beside other posts. */
  lines?: Partial<Record<'lang' | 'slug' | 'permalink' | 'aliases' | 'cover' | 'translationKey' | 'guid', number>>;
}

/**
 * How a post reads other files, by their paths from the site's root. It is made again when one of them changes.
 * What lies outside the site, in the output, in a dotfile or in a package is not there.
 */
export interface OtherFiles {
  /** The post's own path. */
  own: string;
  text(path: string): string | undefined;
  /** Every file below a folder, by its path in that folder. */
  list(folder: string): string[];
  /** Whether this moment, in milliseconds since 1970, has come. The post is made again when that changes. */
  hasCome(time: number): boolean;
}

/** A post as the templates of another see it. */
export interface ListedPost {
  /** From the site's root. */
  file: string;
  data: Record<string, unknown>;
  head: Head;
}

/** What follows the front matter. */
export interface MarkdownSource {
  /** The path in the posts folder. */
  file: string;
  /** With `\n` line ends. */
  text: string;
  /** The line of the file on which `text` starts. */
  line: number;
  /** The post's title, which a body that opens with it must not show again. */
  title: string;
  /** The front matter as written, with what it inherits, for template tags that quote it. */
  data: Record<string, unknown>;
  files: OtherFiles;
  /** Where the images and videos that it names lie, if not where it says. */
  mediaAt?: (target: string) => string;
  /** Under `from`, for templates that show a post's URL or date, or list the other posts. */
  head?: Head;
  listPosts?: () => Promise<ListedPost[]>;
  /** With wikilinks, the note that a name in this one means, if it is published. */
  readNote?: (name: string) => Promise<MarkdownSource | undefined>;
  /** Between the steps of rendering, lets the other posts of a batch catch up. */
  pause?: Pause;
}

export interface ReadResult {
  /** Null if the file gives no post; the diagnostics say why. */
  post: { head: Head; source: MarkdownSource } | null;
  diagnostics: Diagnostic[];
}
