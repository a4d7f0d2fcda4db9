/** What a generator that people come from may say: of a whole site, once, for `migrate`; and of each post, in a build. */
import type { Config, LanguageConfig, MarkdownConfig, PublicPath } from '../../config/types.ts';
import type { Tags } from '../markdown/templates/rule.ts';
import type { Head, OldList, OldPlace, OtherFiles } from '../read/types.ts';

export type Data = Record<string, unknown>;
type Eventually<Value> = Value | Promise<Value>;

/** The old site as `migrate` sees it. Paths are from its root. Dotfiles are there; nothing outside the root is. */
export interface SiteFiles {
  /** Whether a file or a folder lies there. */
  has(path: string): boolean;
  text(path: string): string | undefined;
  /** A YAML, TOML or JSON file, parsed. One that cannot be parsed is undefined, and the report names it. */
  data(path: string): unknown;
  /** The names in a folder, sorted. Those of folders end in `/`. */
  names(folder: string): string[];
  /** Every file below a folder, by its path in that folder, without dotfiles and packages. */
  list(folder: string): string[];
}

/** Our config's keys, as a user would write them. What is empty, undefined or the default is not written. */
export type NewConfig = Partial<Omit<Config, 'from' | 'languages' | 'markdown' | 'public'>> & {
  languages?: Record<string, LanguageConfig>;
  markdown?: Partial<MarkdownConfig>;
  /** `migrate` drops those that are not there. */
  public?: PublicPath[];
};

/** A file, by its path from the root, with its front matter. */
export type FilteredPost = Pick<OldPost, 'file' | 'data'>;

/** What the site's own code does to choose the files that get a page. */
export interface PostFilter {
  script: string;
  /** It hid only a post's text, so an old URL does not show that the text was public. */
  leavesPage?: true;
  keptBack(posts: readonly FilteredPost[]): FilteredPost[];
}

export interface OldSite {
  config: NewConfig;
  /** The files that this was read from. */
  configFiles: string[];
  theme?: string;
  /** The base path, where the config gives one and perhaps no `url`. */
  base?: string;
  /** Code decides the URLs, so without `--urls` they are only the generator's usual ones. */
  guessesUrls?: boolean;
  filters?: PostFilter[];
  /** What is left for a person, most important first. Each is a whole sentence or two. */
  todo?: string[];
}

/** A file of a site whose config has `from`. */
export interface OldPost {
  /** From the site's root. */
  file: string;
  /** The posts folder that it lies in, from the root. */
  folder: string;
  /** In that folder, without its ending, and without the marker of one of the config's `languages`. */
  path: string;
  /** The language that such a marker names. */
  lang: string | undefined;
  /** Its front matter, with what it inherits once that is known. Every scalar is text: `'true'`, `'2024-03-25'`. */
  data: Data;
  /** As it stands in the file, with its fences. */
  frontMatterText: string;
  hasFrontMatter: boolean;
  body: string;
  /** The `permalink` pattern of its folder, or else the site's. */
  pattern: string;
  /** False if the config sets none, so that `pattern` is only our default. */
  hasPattern: boolean;
  config: Config;
  files: OtherFiles;
}

/** The same, once its front matter has been read. `head.permalink` and `head.slug` are its own keys, as written. */
export interface ReadOldPost extends OldPost {
  head: Head;
  /** `/ko` for a post in a language other than the default one, and else empty. */
  prefix: string;
}

export interface Generator {
  /** As its makers spell it. */
  title?: string;
  /** Its built-in template tags. Any site may use them. */
  tags?: Tags;

  /** The front matter that keeps a post from it, if that is not `draft: true`. */
  draft?: Data;

  /** How sure it is that the site is its own: 0 not at all, 1 by the folders alone, 2 by a config, 3 beyond doubt. */
  detect?(files: SiteFiles): number;
  /** Reads the site's config as data. None of the site's code is run. */
  readSite?(files: SiteFiles): Eventually<OldSite>;

  /** Front matter from other files, such as a cascade. The post's own outranks it, and it outranks `defaults`. */
  inherited?(post: OldPost): Eventually<Data>;
  /**
   * The front matter as we should read it: `data` with keys added, changed, or left out where they mean something
   * else to this generator. `draft: 'true'` holds a post back. Null says that the file gave no page of its own.
   */
  frontMatter?(post: OldPost): Eventually<Data | null>;
  /**
   * The path at which it published the post, raw, from the base path, with any language prefix and its own ending:
   * `/ko/a/`, `/a.html` or `/a`. Where that cannot be ours, it redirects. Without this, see `usualUrl`.
   */
  url?(post: ReadOldPost): Eventually<string>;
  /** Its `url` follows the patterns of `urls/code-pattern.ts`, so `--urls` may infer them. */
  takesCodePatterns?: true;
  /** The post's id in the old feed, given its old absolute URL. Without this, that URL. */
  feedId?(url: string, post: ReadOldPost): string;
  /** What front matter cannot say, such as that a dated file is a page. `path` is what `url` gave. */
  amend?(post: ReadOldPost, path: string): Eventually<Partial<Head>>;
  /** Other paths at which the post was served. */
  alsoAt?(post: ReadOldPost, path: string): Eventually<string[]>;
  /** What takes the place of a file that only redirected, or listed others. Without one, see `list-pages.ts`. */
  instead?(post: ReadOldPost): Eventually<OldPlace['instead']>;
  /** The lists that showed a dated post. Those that are not ours too are redirected. See `lists.ts`. */
  lists?(post: ReadOldPost): Eventually<OldList[]>;
  /** Where the images that a post names really lie, if its theme puts something before their paths. */
  mediaAt?(post: OldPost): ((target: string) => string) | undefined;
  /** The folder whose files were published with the post, and where. */
  files?(post: ReadOldPost, path: string): OldPlace['files'];
}
