import { linkOut, vimeo, youtube } from './markup.ts';
import type { Rules } from './rule.ts';

/** The shortcodes that Zola had built in, and its function for URLs. */
export const ZOLA: Rules = {
  youtube: { single: ({ named }) => youtube(named.id, named) },
  vimeo: { single: ({ named }) => vimeo(named.id) },
  gist: { single: ({ named: { url } }) => url && linkOut(url) },
  get_url: { single: ({ named: { path } }) => path?.replace(/^(?!@?\/)/, '/') },
};
