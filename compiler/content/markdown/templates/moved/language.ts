/** What the template language of a generator does with a post. It applies under `from` alone. */
import type { Config } from '../../../../config/types.ts';
import type { ListedPost, MarkdownSource } from '../../../read/types.ts';
import type { Call, Rules } from '../rule.ts';

export type Variables = Record<string, unknown>;

/** A post, with the site that it is a part of. */
export interface Post extends MarkdownSource {
  config: Config;
  /** The site's published posts and pages, the oldest first. */
  listed(): ListedPost[];
}

/** For a language with variables, conditions and loops. */
export interface Logic {
  variables(post: Post): Variables;
  /** The paths from the site's root at which an included file may lie. `tag` is the including tag's name. */
  includePaths(name: string, tag: string, post: Post): string[];
  /** The variable that holds an include's arguments. Without it, each is a variable of its own. */
  includeVariable?: string;
  /** Which bare words among a tag's arguments may be variables: those such as `page.a`, or any. */
  variablesInTags?: 'dotted' | 'any';
  /** An empty text and 0 are false, as in Nunjucks and Tera. */
  emptyIsFalse?: boolean;
}

/** What a theme reads in a post's text that has no braces around it. */
export interface Spelling {
  /** Global. What it makes should have as many line ends as what it finds. */
  pattern: RegExp;
  make(found: RegExpExecArray, post: MarkdownSource): string;
}

export interface TemplateLanguage {
  /**
   * - `liquid`: `{% … %}` and `{{ … }}`.
   * - `nunjucks`: those, `{# comments #}`, and calls such as `{{ name(a=1) }}`.
   * - `tera`: as Nunjucks, with components and `{{/* shown() *\/}}`. A variable that has no value is text.
   * - `hugo`: `{{< … >}}` and `{{% … %}}` alone.
   */
  syntax: 'liquid' | 'nunjucks' | 'tera' | 'hugo';
  /** Which tags it runs in code. */
  inCode: 'all' | 'shortcodes' | 'none';
  /** Its own tags, and then those of its themes. Each is asked for what those before it leave. */
  tags: Rules[];
  /** What themes give as files to include, by the file's name without its ending. */
  includes?: Rules[];
  spellings?: Spelling[];
  logic?: () => Promise<Logic>;
  /** Whether this post asks to be left as it is. */
  isOff?(post: Post): boolean;
  /** Whether the site's own template for a tag shows none of the text between the tag and its end. */
  hidesBody?(name: string, post: Post): boolean;
  /** What the site's own template for a tag gives, if it is plain enough to be filled in without being run. */
  filledIn?(name: string, call: Call): string | undefined;
}
