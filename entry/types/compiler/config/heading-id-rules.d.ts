/** The rules by which generators make a heading's id. `content/markdown/heading-ids.ts` has each. */
export declare const HEADING_ID_RULES: readonly ["github", "kramdown", "kramdown-gfm", "goldmark", "goldmark-source", "goldmark-ascii", "blackfriday", "hexo", "hexo-lower", "hexo-upper", "hexo-markdown-it", "hexo-markdown-it-lower", "zola", "zola-safe", "markdown-it-anchor", "slugify"];
export type HeadingIdRule = (typeof HEADING_ID_RULES)[number];
