import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import type { Config } from '../../config/types.ts';
import type { Data, NewConfig } from '../../content/generators/types.ts';
import type { Head } from '../../content/read/types.ts';

/** A post or page as a build would publish it. */
export interface TriedPost {
  /** From the root. */
  file: string;
  head: Head;
  /** Its front matter. */
  data: Data;
  lang: string;
  /** Raw, from the base path, with a first `/`: where the old generator's rules put it, and where we do. */
  oldPath: string;
  path: string;
}

/** What a build would make of a config, as far as front matter tells. */
export interface Trial {
  config: Config;
  posts: TriedPost[];
  /** The files of drafts and of posts that are not yet due. */
  heldBack: string[];
  /** What the site has at a raw path from the base path, with or without its final slash. */
  answerAt(path: string): 'post' | 'redirect' | 'other' | null;
  /** Where a redirect from that path ends, from the origin's root or as a whole URL. */
  redirectAt(path: string): string | undefined;
  /** The paths of the public files that need the place of a page, or of another file. */
  clashes: string[];
  diagnostics: Diagnostic[];
  /** Renders every post, and gives all that a build would say of them. */
  check(): Promise<Diagnostic[]>;
}

export type TryConfig = (config: NewConfig) => Promise<Trial>;

/** What `--urls` adds. */
export interface KeptUrls {
  /** With the patterns, exceptions and redirects that keep them. */
  config: NewConfig;
  /** Every old address: raw, from the base path, with a first `/`. `migrate` counts which of them are kept. */
  oldPaths: string[];
  /** The files that one of them was found for. */
  listed: Set<string>;
  todo: string[];
}
