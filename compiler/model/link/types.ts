import type { Layout } from '../../../schema/places.ts';
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import type { Head } from '../../content/read/types.ts';

export interface HeadedFile {
  /** The path in the posts folder, with `/` between its parts. */
  file: string;
  head: Head;
}

/** A file with its language and URL fixed. */
export interface Entry extends HeadedFile {
  lang: string;
  id: string;
  /** The page's raw path without the base: language prefix, id and ending. */
  path: string;
  /** `file` without language marker and extension: what it shares with its translations. */
  neutralFile: string;
  /** `published` in milliseconds, or null for a page. */
  time: number | null;
  /** What files it in lists. */
  month: string;
  hidden: boolean;
  terms: Head['terms'];
  placing?: Head['placing'];
  /** Its counterparts in other languages, in the order of the site's languages. */
  translations: Entry[];
  /** A few posts of its language that share its tags, the closest first. */
  related?: Entry[];
}

/** What an earlier linking with the same config made of the files that have not been changed since. */
export interface Earlier {
  layout: Layout;
  entries: ReadonlyMap<string, Entry>;
}

export interface Linked {
  layout: Layout;
  /** Pages, then posts from the oldest: reversed, they are in the order of lists. A file with an error is left out. */
  entries: Entry[];
  /** Drafts, and posts that are not yet due or have expired. */
  heldBack: HeadedFile[];
  /** The files of a moved site that give no page, since they were lists or redirects. */
  replaced: (HeadedFile & { lang: string | null })[];
  /** When a post next falls due or expires, if one will. */
  until: number | null;
  diagnostics: Diagnostic[];
}
