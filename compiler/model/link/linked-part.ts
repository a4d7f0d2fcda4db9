import type { Head } from '../../content/read/types.ts';
import { nameFile } from './file-name.ts';
import { endsInDomain } from './markers.ts';
import { scriptsIn } from './script.ts';

/** These keys show in a post's own chunk and summary, and decide no URL, list or entry of the sitemap. */
export const ONLY_SHOWN: Partial<Record<keyof Head, undefined>> = {
  title: undefined,
  description: undefined,
  authors: undefined,
  cover: undefined,
  fields: undefined,
  hydrate: undefined,
  comments: undefined,
};

/** All of a file's front matter that the site's outline depends on. A title does only through two guesses at languages. */
export const linkedPart = (file: string, head: Head | null): string =>
  JSON.stringify(head && [{ ...head, ...ONLY_SHOWN }, scriptsIn(head.title), endsInDomain(nameFile({ file, head }))]);
