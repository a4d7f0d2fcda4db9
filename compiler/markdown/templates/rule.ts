import type { ShortcodeCall } from '../../config/types.ts';

export interface Call extends ShortcodeCall {
  /** The arguments as they were written. */
  written: string;
  frontMatter: Record<string, unknown>;
}

/** What a generator makes of one of its tags. Undefined leaves the tag as text. */
export type Rule =
  /** A tag that stands alone. */
  | { single: (call: Call) => string | undefined }
  /** A pair around text that is not Markdown. */
  | { verbatim: (call: Call & { body: string }) => string }
  /** A pair around Markdown: gives the HTML for before and after it. */
  | { around: (call: Call) => [string, string] };

export type Rules = Record<string, Rule>;
