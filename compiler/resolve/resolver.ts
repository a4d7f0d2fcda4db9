import type { Term } from '../../schema/shapes.ts';
import { valueAt } from '../../schema/split/separate.ts';
import { hashOf } from '../hash.ts';
import type { Entry } from '../link/types.ts';
import type { Folders } from '../options.ts';
import type { LinkedSite } from '../pipeline/link-site.ts';
import type { BodyRecord } from '../records/types.ts';
import { isListed, summaryOf } from '../tree/posts.ts';
import type { Rendered } from '../tree/types.ts';
import { deadLinkReporter } from './dead-links.ts';
import { fillSlots, type Filled } from './fill-slots.ts';
import { fileFinder } from './find-file.ts';
import { postFinder } from './find-post.ts';
import { findTarget, type Finders, type Target } from './find-target.ts';
import type { ImageCatalogue } from './images.ts';
import { isExternal, splitTarget } from './split-target.ts';

export type Resolved = Rendered & Omit<Filled, 'cover'>;

/** Resolves the links, images and covers of some entries against the whole site. */
export type Resolver = (
  entries: readonly Entry[],
  bodyOf: (entry: Entry) => BodyRecord | null,
) => Promise<Map<Entry, Resolved>>;

const NO_TARGETS: ReadonlyMap<string, Target> = new Map();

function targetsOf(finders: Finders, entry: Entry, body: BodyRecord | null): ReadonlyMap<string, Target> {
  const { cover } = entry.head;
  if (!cover && !body?.slots.length) return NO_TARGETS;
  const written = (body?.slots ?? []).flatMap((slot) => (slot.kind === 'string' ? [] : slot.target));
  const local = [...new Set(cover ? [cover.src, ...written] : written)].filter((target) => !isExternal(target));
  return new Map(local.map((target) => [target, findTarget(finders, entry, splitTarget(target).path)]));
}

export function createResolver(folders: Folders, site: LinkedSite, catalogue: ImageCatalogue): Resolver {
  const { layout, tree, listings, addressAt } = site;
  const finders: Finders = {
    layout,
    addressAt,
    posts: postFinder(site.entries, site.heldBack),
    files: fileFinder(folders, listings.posts.files),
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

  return async (entries, bodyOf) => {
    const work = entries.map((entry) => ({ entry, targets: targetsOf(finders, entry, bodyOf(entry)) }));
    const files = work.flatMap(({ targets }) =>
      [...targets.values()].flatMap((to) => (to.kind === 'file' ? to.file : [])),
    );
    const context = { base: layout.base, addressAt, images: await catalogue.describe(files), stringsOf, reportDead };
    const resolved = new Map<Entry, Resolved>();
    for (const { entry, targets } of work) {
      const body = bodyOf(entry);
      const { cover, fills, files, anchorLinks, diagnostics } = fillSlots(
        context,
        entry,
        body ?? { slots: [], firstLine: 1 },
        targets,
      );
      const nameTerm = isListed(entry) ? site.nameTerm : nameUnlistedTerm(entry.lang);
      const summary = summaryOf(layout, nameTerm, entry, body, cover);
      const version = hashOf(JSON.stringify(summary));
      resolved.set(entry, { body, summary, version, fills, files, anchorLinks, diagnostics });
    }
    return resolved;
  };
}
