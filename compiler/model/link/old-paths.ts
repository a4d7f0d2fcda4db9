/** What a moved site keeps at its old addresses, besides its posts and redirects. */
import { LATEST } from '../../../schema/blog.ts';
import { pathOf } from '../../../schema/places.ts';
import { parentsOf } from '../../base/paths.ts';
import type { Linked } from './types.ts';
import { decoded } from '../../base/text.ts';
import { pagePath } from './redirect-paths.ts';

/** A file's name in the posts folder, and the raw path without the base at which it stays. */
type OldFile = [name: string, path: string];

export interface OldPaths {
  files: OldFile[];
  /** The languages whose prefix was spelled otherwise than ours, as `zh-CN` is. */
  prefixes: Record<string, string>;
  /** The aliases that differ from their post's path only in case, each with that path. */
  cased: [alias: string, path: string][];
  /** By the path of a term's list, its old paths that differ only in case, as `tags/Java/` does. */
  terms: Record<string, string[]>;
}

/** Hugo, Zola and Hexo publish every file of a post's own folder beside its page, whether or not the post names it. */
function oldFiles({ entries, heldBack, layout }: Linked, files: Iterable<string>, postsFolder: string): OldFile[] {
  const owners = new Map<string, string | null>();
  for (const { head } of heldBack) if (head.old?.files) owners.set(head.old.files[0], null);
  for (const { head, lang } of entries) {
    const [folder, path] = head.old?.files ?? [];
    if (folder && path && (lang === layout.defaultLanguage || !owners.get(folder))) owners.set(folder, path);
  }
  const found: OldFile[] = [];
  for (const name of owners.size ? files : []) {
    const file = postsFolder ? `${postsFolder}/${name}` : name;
    const folder = [...parentsOf(file)].find((parent) => owners.has(parent));
    const path = folder && owners.get(folder);
    if (path) found.push([name, (path + file.slice(folder.length + 1)).replace(/^\/+/, '')]);
  }
  return found;
}

function oldPrefixes({ entries, layout }: Linked): OldPaths['prefixes'] {
  const prefixes = entries.flatMap(({ head, lang }) => {
    const prefix = head.old?.path.split('/')[1] ?? '';
    return lang !== layout.defaultLanguage && differsByCase(prefix, lang) ? [[lang, prefix]] : [];
  });
  return Object.fromEntries(prefixes);
}

function oldTerms({ entries, layout }: Linked): OldPaths['terms'] {
  const terms: OldPaths['terms'] = {};
  for (const { head, lang } of entries) {
    for (const { path, shows } of head.old?.lists ?? []) {
      if (path === null || typeof shows !== 'object' || shows.slug === undefined) continue;
      const ours = pathOf(layout, { view: 'term', lang, taxonomy: shows.taxonomy, slug: shows.slug, page: LATEST });
      const old = pagePath(path);
      if (differsByCase(old, ours) && !terms[ours]?.includes(old)) (terms[ours] ??= []).push(old);
    }
  }
  return terms;
}

export const differsByCase = (one: string, other: string): boolean =>
  one !== other && one.toLowerCase() === other.toLowerCase();

export const NO_OLD_PATHS: OldPaths = { files: [], prefixes: {}, cased: [], terms: {} };

/** `postsFolder` is the path from the root at which the names of `files` start. */
export const oldPaths = (linked: Linked, files: Iterable<string>, postsFolder: string): OldPaths => ({
  files: oldFiles(linked, files, postsFolder),
  prefixes: oldPrefixes(linked),
  terms: oldTerms(linked),
  cased: linked.entries.flatMap(({ head, path }) => {
    const aliases = new Set(head.aliases?.map((alias) => pagePath(decoded(alias))));
    return [...aliases].filter((alias) => differsByCase(alias, path)).map((alias): [string, string] => [alias, path]);
  }),
});
