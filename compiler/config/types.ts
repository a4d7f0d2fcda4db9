import type { z } from 'zod';

export interface MenuItem {
  title: string;
  /** Absolute, or a path from the site's root without the base path. */
  url: string;
}

export interface LanguageConfig {
  title?: string;
  description?: string;
  menu?: MenuItem[];
  /** A top folder of the posts folder that marks this language. */
  folder?: string;
  strings?: Record<string, string>;
}

export interface TagConfig {
  title?: string;
  color?: string;
  description?: string;
}

export interface ShortcodeCall {
  /** The arguments without a name, in order. */
  args: string[];
  /** The arguments with one. */
  named: Record<string, string>;
  /** The text between an opening and a closing tag, or null. */
  body: string | null;
  /** The post's path in the posts folder. */
  file: string;
}

/** Gives the Markdown or HTML that takes a template tag's place. */
export type Shortcode = (call: ShortcodeCall) => string;

export interface SourceFile {
  /** Where it would lie in the posts folder, such as `news/hello.md`. */
  path: string;
  /** Changes whenever its text does. */
  version: string | number;
}

export interface Source {
  name: string;
  index(): SourceFile[] | Promise<SourceFile[]>;
  load(path: string): string | Promise<string>;
}

/** Gives the chunk with that key, or undefined if there is none. */
export type GetChunk = <Value = unknown>(key: string) => Promise<Value | undefined>;

export interface BuildResult {
  get: GetChunk;
  /** The key of every chunk. */
  keys: string[];
  /** The keys of the chunks that this build wrote. */
  changed: string[];
  /** The output folder. */
  out: string;
}

export type Host = 'netlify' | 'cloudflare' | 'nginx';

/** The config with every default filled in. */
export interface Config {
  title: string;
  description: string;
  author: string;
  copyright: string;
  menu: MenuItem[];
  /** Origin and base path, normalised by `URL`, ending in `/`. */
  url: string;
  timeZone: string;
  /** In lower case; null leaves it to the posts. */
  defaultLanguage: string | null;
  /** By tag in lower case; null leaves them to the posts. */
  languages: Record<string, LanguageConfig> | null;
  fallback: boolean;
  permalink: string;
  pageSize: number;
  tags: Record<string, TagConfig>;
  hydrate: boolean;
  headless: boolean;
  html: 'trust' | 'sanitize';
  redirects: Record<string, string>;
  frontMatter: Record<string, string>;
  search: boolean;
  offline: boolean;
  hosts: Host[];
  fields: z.ZodObject | null;
  /** Without `tags`. */
  taxonomies: string[];
  tree: boolean;
  shortcodes: Record<string, Shortcode>;
  sources: Source[];
  afterBuild: ((result: BuildResult) => unknown) | null;
}
