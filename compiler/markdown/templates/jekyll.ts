import { parseRanges } from '../code/fence-info.ts';
import { fence, gist, reference } from './markup.ts';
import type { Rule, Rules } from './rule.ts';

export const RAW: Rule = { verbatim: ({ body }) => body };

/** Jekyll's code is often wrapped in `raw` as well, to keep Liquid from running it. */
const RAW_TAGS = /^[ \t]*\{%-?\s*(?:end)?raw\s*-?%\}[ \t]*(?:\n|$)|\{%-?\s*(?:end)?raw\s*-?%\}/gm;

/** Eleventy gives the lines to mark with no name, and counts them from 0. */
const eleventyLines = (args: string[]): string =>
  parseRanges(args.filter((word) => /^[\d,-]+$/.test(word)).join(), 0)
    .map((range) => range.join('-'))
    .join();

/** The tags of Jekyll and Eleventy, which both use Liquid. */
export const JEKYLL: Rules = {
  raw: RAW,
  verbatim: RAW,
  comment: { verbatim: () => '' },
  highlight: {
    verbatim: ({ args: [language, ...others], named, body }) =>
      fence(body.replace(RAW_TAGS, ''), language, {
        lines: named.mark_lines ?? named.hl_lines ?? eleventyLines(others),
      }),
  },
  post_url: { single: ({ args }) => reference(args.join(' ')) },
  gist: { single: ({ args }) => gist(args[0]) },
};
