import type { Summary, Term } from '../../../schema/shapes.ts';
import { valueAt } from '../../../schema/split/separate.ts';
import type { BlobStore } from '../../base/blobs.ts';
import { memoised, once } from '../../base/collections.ts';
import type { ImageInfo } from '../../content/images/probe.ts';
import type { Entry } from '../link/types.ts';
import { relativePath } from '../../base/paths.ts';
import type { LinkedSite } from '../site.ts';
import type { Project } from '../project.ts';
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import { unpackBody } from '../../content/stored-body.ts';
import type { BodyRecord, PostRecord } from '../../content/records.ts';
import { isListed, summaryOf, summaryVersion } from '../tree/posts.ts';
import type { Rendered } from '../tree/types.ts';
import { deadLinkReporter } from './dead-links.ts';
import { coverToConvert, fillSlots, type FillContext, type Filled } from './fill-slots.ts';
import { fileFinder } from './find-file.ts';
import { postFinder } from './find-post.ts';
import { findOwnUrl, findTarget, type Finders, type Target } from './find-target.ts';
import type { ImageCatalogue } from '../../content/images/catalogue.ts';
import { isExternal, splitTarget } from './split-target.ts';
import { pathOnSite } from '../../content/markdown/write/slots.ts';
import { nameFinder } from './find-by-name.ts';
import { isWebPage, loadedBy } from './loaded-files.ts';

export interface Resolved extends Rendered, Omit<Filled, 'cover'> {
  /**
   * - `itself`: on its own file and its terms' titles.
   * - `outline`: also on which URLs and lists the site has.
   * - `more`: also on other files, or on another post's text.
   */
  restsOn: 'itself' | 'outline' | 'more';
}

/** Resolves the links, images and covers of some entries against the whole site. */
export interface Resolver {
  resolve(entries: readonly Entry[]): Promise<void>;
  /** Those resolved so far. */
  resolved: ReadonlyMap<Entry, Resolved>;
  /** An entry that has not been resolved is now, and must rest on no more than the outline. */
  rendered(entry: Entry): Resolved;
}

export interface Posts {
  /** Renders the bodies that have not been. A build has rendered them all before. */
  render?(entries: readonly Entry[]): Promise<void>;
  recordOf(entry: Entry): PostRecord | undefined;
  blobs: BlobStore;
}

const NO_BODY = { slots: [], firstLine: 1 };
const UNFILLED: Filled = { fills: [], cover: null, files: [], diagnostics: [] };
const NO_TARGETS: ReadonlyMap<string, Target> = new Map();
const NO_IMAGES: ReadonlyMap<string, ImageInfo> = new Map();

function targetsOf(
  finders: Finders,
  siteUrl: string,
  entry: Entry,
  body: BodyRecord | null,
): ReadonlyMap<string, Target> {
  const { cover } = entry.head;
  if (!cover && !body?.slots.length) return NO_TARGETS;
  const written = (body?.slots ?? []).flatMap((slot) => (slot.kind === 'string' ? [] : slot.target));
  const targets = new Map<string, Target>();
  for (const url of new Set(cover ? [cover.src, ...written] : written)) {
    const onSite = pathOnSite(url, siteUrl);
    if (onSite !== undefined) targets.set(url, findOwnUrl(finders, splitTarget(onSite).path));
    else if (!isExternal(url)) targets.set(url, withLoaded(finders, findTarget(finders, entry, splitTarget(url).path)));
  }
  return targets;
}

const withLoaded = ({ files }: Finders, target: Target): Target =>
  target.kind === 'file' && isWebPage(target.name) ? { ...target, loads: loadedBy(target, files) } : target;

const filesOf = (target: Target): string[] =>
  target.kind === 'file' ? [target, ...(target.loads?.files ?? [])].map(({ file }) => file) : [];

/** An entry with what its links lead to, by their text. */
interface Aimed {
  entry: Entry;
  targets: ReadonlyMap<string, Target>;
  lookedForFiles: boolean;
}

/** A link to a heading needs the ids in that post. */
const headingOwner = (written: string, target: Target): Entry | undefined =>
  target.kind === 'address' && written.includes('#') ? target.entry : undefined;

const readsOthers = ({ targets }: Aimed, body: BodyRecord | null): boolean =>
  targets.size > 0 &&
  ([...targets].some((link) => headingOwner(...link)) || !!body?.slots.some((slot) => slot.kind === 'title'));

export function createResolver(project: Project, site: LinkedSite, catalogue: ImageCatalogue, posts: Posts): Resolver {
  const { layout, tree, listings, addressAt } = site;
  const files = fileFinder(project, listings.posts.files);
  const finders: Finders = {
    layout,
    addressAt,
    posts: postFinder(site.entries, site.heldBack, relativePath(project.folders.root, project.folders.posts)),
    files,
    byName: project.config.markdown.wikilinks
      ? nameFinder(site.entries, site.heldBack, listings.posts.files, listings.public.files)
      : null,
  };
  const reportDead = deadLinkReporter(site.entries, listings.posts.files, listings.public.files);
  const stringsOf = (lang: string): Record<string, string> => {
    const chunk = tree.languages?.get(lang)?.site;
    return chunk && 'strings' in chunk ? chunk.strings : {};
  };

  const nameUnlistedTerm =
    (lang: string) =>
    (taxonomy: string, written: Term): Term => {
      const list = valueAt(tree, ['languages', lang, 'taxonomies', taxonomy, 'terms', written.slug, 'latest']);
      return { ...site.nameTerm(taxonomy, written), ...(list === undefined && { unlisted: true }) };
    };

  const bodyOf = (entry: Entry): BodyRecord | null => posts.recordOf(entry)?.body ?? null;
  const idsOf = memoised((entry: Entry) => {
    const body = bodyOf(entry);
    return body && unpackBody(posts.blobs.get(body.content)).anchors;
  });

  const oldPaths = once(() => new Map(site.old.files.map(([name, path]) => [name.normalize(), path])));
  const oldPathOf = (name: string): string => oldPaths().get(name) ?? name;

  const resolved = new Map<Entry, Resolved>();

  function aim(entry: Entry): Aimed {
    const before = files.lookups();
    const targets = targetsOf(finders, project.config.url, entry, bodyOf(entry));
    return { entry, targets, lookedForFiles: files.lookups() > before };
  }

  const contextWith = (images: FillContext['images']): FillContext => ({
    base: layout.base,
    addressAt,
    ownPaths: project.ownPaths,
    images,
    oldPathOf,
    stringsOf,
    reportDead,
    idsOf,
  });

  function fill(aimed: Aimed, images: ReadonlyMap<string, ImageInfo>): Resolved {
    const { entry, targets } = aimed;
    const body = bodyOf(entry);
    const { cover, fills, files, diagnostics } =
      entry.head.cover || body?.slots.length
        ? fillSlots(contextWith(images), entry, body ?? NO_BODY, targets)
        : UNFILLED;
    const nameTerm = isListed(entry) ? site.nameTerm : nameUnlistedTerm(entry.lang);
    const version = summaryVersion(layout, nameTerm, entry, posts.recordOf(entry)?.hash ?? '', cover);
    const summary = (): Summary => summaryOf(layout, nameTerm, entry, body, cover, project.config.listFields);
    const needsMore = aimed.lookedForFiles || files.length || diagnostics.length || readsOthers(aimed, body);
    const restsOn = needsMore ? 'more' : targets.size || !isListed(entry) ? 'outline' : 'itself';
    const post: Resolved = { body, summary, version, fills, files, diagnostics, restsOn };
    resolved.set(entry, post);
    return post;
  }

  return {
    resolved,
    rendered: (entry) => resolved.get(entry) ?? fill(aim(entry), NO_IMAGES),
    async resolve(entries) {
      await posts.render?.(entries);
      const work = entries.map(aim);
      const linking = work.filter(({ targets }) => targets.size);
      const links = linking.flatMap(({ targets }) => [...targets]);
      await posts.render?.(links.flatMap(([written, target]) => headingOwner(written, target) ?? []));
      const covers = linking.flatMap(({ entry, targets }) => coverToConvert(entry, targets) || []);
      const images = await catalogue.describe([...links.flatMap(([, to]) => filesOf(to)), ...covers]);
      for (const aimed of work) fill(aimed, images);
    },
  };
}

export const problemsIn = (resolved: ReadonlyMap<Entry, Resolved>): Diagnostic[] =>
  [...resolved.values()].flatMap((post) => post.diagnostics);
