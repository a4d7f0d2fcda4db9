import type { Layout } from '../../schema/places.ts';
import { memoised, once } from '../base/collections.ts';
import { cardPlanner, type CardPlanner } from './cards.ts';
import { planRedirects, type Redirect } from './link/redirects.ts';
import { aliasPaths } from './link/aliases.ts';
import type { Linker } from './link/link.ts';
import type { Earlier, Entry, HeadedFile, Linked } from './link/types.ts';
import type { Diagnostic } from '../base/problems/diagnostic.ts';
import type { PostRecord } from '../content/records.ts';
import { addressBook, type AddressBook } from './resolve/addresses.ts';
import type { Listing } from '../content/sources/list-folder.ts';
import { linkVersion } from './tree/links.ts';
import { metadataTree } from './tree/metadata-tree.ts';
import { isListed } from './tree/posts.ts';
import { termNamer, type TermNamer } from './tree/terms.ts';
import type { MetadataTree } from './tree/types.ts';
import { configFileOf, type Project } from './project.ts';
import { oldAddresses } from './link/old-addresses.ts';
import { differsByCase, NO_OLD_PATHS, oldPaths, type OldPaths } from './link/old-paths.ts';
import { relativePath } from '../base/paths.ts';

export interface Listings {
  posts: Listing;
  public: Listing;
}

/** A site with every URL fixed. It rests on front matter alone, so no body need be rendered yet. */
export interface LinkedSite {
  layout: Layout;
  /** Oldest first. */
  entries: Entry[];
  heldBack: HeadedFile[];
  until: Linked['until'];
  tree: MetadataTree;
  nameTerm: TermNamer;
  cardOf: CardPlanner;
  redirects: Redirect[];
  old: OldPaths;
  addressAt: AddressBook;
  listings: Listings;
  diagnostics: Diagnostic[];
}

function siteRedirects(
  project: Project,
  linked: Linked,
  listings: Listings,
  addressAt: AddressBook,
): ReturnType<typeof planRedirects> {
  const { config, ownPaths } = project;
  const { layout, entries } = linked;
  const diagnostics: Diagnostic[] = [];
  const aliases = entries.flatMap((entry) => {
    if (!entry.head.aliases) return [];
    const found = aliasPaths(entry, layout, config);
    diagnostics.push(...found.diagnostics);
    return found.paths
      .filter((from) => !config.from || !differsByCase(from, entry.path))
      .map((from) => ({
        from,
        to: entry.path,
        file: entry.file,
        line: entry.head.lines?.aliases ?? null,
      }));
  });
  // A moved site may have kept `tag/Rye/index.html` as a static file, where its rules give `tag/rye/`.
  const oldFiles = (): string[] => (config.from ? [...listings.public.files.keys()] : []);
  const lowerCasePaths = once(() => {
    const paths = [
      ...entries.map(({ path }) => path),
      ...oldFiles().map((path) => path.replace(/\/index\.html$/, '/')),
    ];
    return new Set(paths.map((path) => path.toLowerCase()));
  });
  const isTaken = (path: string): boolean =>
    lowerCasePaths().has(path.toLowerCase()) || (addressAt(path) ?? addressAt(path.toLowerCase())) !== null;
  const old = config.from ? oldAddresses(linked, config.url, isTaken) : [];
  const planned = planRedirects({ config, configFile: configFileOf(project), layout, ownPaths, aliases, old, isTaken });
  return { redirects: planned.redirects, diagnostics: [...diagnostics, ...planned.diagnostics] };
}

export type SiteTree = Pick<LinkedSite, 'tree' | 'nameTerm' | 'cardOf'>;

export function siteTree(
  { config, folders }: Pick<Project, 'config' | 'folders'>,
  { layout, entries }: Pick<Linked, 'layout' | 'entries'>,
): SiteTree {
  const nameTerm = termNamer(config, layout.taxonomies, entries.filter(isListed));
  const cardOf = cardPlanner({ config, folders });
  const tree = metadataTree({ config, layout, nameTerm, cardOf, linkVersionOf: memoised(linkVersion) }, entries);
  return { tree, nameTerm, cardOf };
}

/** `redirectsOf` is told what the site publishes without them. */
export function assembleSite(
  { ownPaths }: Project,
  { layout, entries, heldBack, until, old, diagnostics }: Omit<Linked, 'replaced'> & Pick<LinkedSite, 'old'>,
  { tree, nameTerm, cardOf }: SiteTree,
  listings: Listings,
  redirectsOf: (pageAt: AddressBook) => ReturnType<typeof planRedirects>,
): LinkedSite {
  const pageAt = addressBook(layout, tree, entries, listings.public.files, ownPaths.files);
  const { redirects, diagnostics: more } = redirectsOf(pageAt);
  const redirected = new Set(redirects.map((redirect) => redirect.from));
  const addressAt: AddressBook = (path) => {
    const from = [path, `${path}/`, path.replace(/index\.html$/, '')].find((form) => redirected.has(form));
    return from === undefined ? pageAt(path) : { path: from };
  };
  return {
    layout,
    entries,
    heldBack,
    until,
    old,
    tree,
    nameTerm,
    cardOf,
    redirects,
    addressAt,
    listings,
    diagnostics: [...diagnostics, ...more],
  };
}

export function linkSite(
  project: Project,
  link: Linker,
  records: ReadonlyMap<string, PostRecord>,
  listings: Listings,
  now: number | null,
  earlier?: Earlier,
): LinkedSite {
  const files: HeadedFile[] = [];
  records.forEach((record, file) => {
    const known = earlier?.entries.get(file);
    if (known) files.push(known);
    else if (record.head) files.push({ file, head: record.head });
  });
  const linked = link(files, now, earlier);
  const { root, posts } = project.folders;
  const old = project.config.from
    ? oldPaths(linked, listings.posts.files.keys(), relativePath(root, posts))
    : NO_OLD_PATHS;
  return assembleSite(project, { ...linked, old }, siteTree(project, linked), listings, (pageAt) =>
    siteRedirects(project, linked, listings, pageAt),
  );
}
