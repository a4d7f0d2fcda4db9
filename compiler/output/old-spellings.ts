/** A moved site's paths that differ from ours only in case. A file system that ignores case has them already. */
import { join } from 'node:path';
import { LATEST } from '../../schema/blog.ts';
import { encodePath } from '../../schema/encode-path.ts';
import { pathOf, type Place } from '../../schema/places.ts';
import { own } from '../base/collections.ts';
import { statPath } from '../base/paths.ts';
import type { OpenSite } from '../model/open-site.ts';
import { configFileOf } from '../model/project.ts';
import { redirectPage } from './hosting/redirect-page.ts';
import { pageFile, placeOfChunk } from './rendered.ts';
import { textOutput, type OutputGenerator } from './types.ts';

const ignoresCase = (site: OpenSite): boolean =>
  statPath(join(site.folders.root, configFileOf(site)?.toUpperCase() ?? '')) !== undefined;

/** What the old site called a page that is at `path` here. */
function spellingsOf(place: Place, path: string, { old, layout }: OpenSite): string[] {
  if (place.view === 'term') {
    const first = pathOf(layout, { ...place, page: LATEST });
    return (own(old.terms, first) ?? []).map((spelling) => spelling + path.slice(first.length));
  }
  const prefix = (place.view === 'post' || place.view === 'list') && own(old.prefixes, place.lang);
  return prefix ? [prefix + path.slice(prefix.length)] : [];
}

/**
 * `/zh-CN/` and `/tags/Java/` get copies. A redirect could lead to itself on a host that ignores case, where a copy is
 * the same file.
 */
export const casedPages: OutputGenerator = {
  name: 'a page in its old case',
  when: ({ from, headless }) => from !== null && !headless,
  needs: 'chunks',
  list(site, { pieces }) {
    const { old, layout } = site;
    if (!Object.keys({ ...old.prefixes, ...old.terms }).length || ignoresCase(site)) return [];
    return pieces.flatMap(({ key, path }) => {
      const place = placeOfChunk(path);
      if (!place) return [];
      const paths = spellingsOf(place, pathOf(layout, place), site);
      return paths.map((old) => ({ kind: 'page' as const, path: pageFile(old), place, key, isOtherSpelling: true }));
    });
  },
};

/** The old site had these beside its pages too, so its host tells them apart. Netlify does not. */
export const casedAliases: OutputGenerator = {
  name: 'an alias in another case',
  when: ({ from, headless, hosts }) => from !== null && !headless && !hosts.includes('netlify'),
  needs: 'outline',
  list(site) {
    const { old, config, layout } = site;
    const isUnderCopies = (alias: string): boolean => Object.values(old.prefixes).includes(alias.split('/')[0] ?? '');
    return (old.cased.length && !ignoresCase(site) ? old.cased : []).flatMap(([from, path]) => {
      const page = redirectPage({ from, to: layout.base + encodePath(path), hasPage: true }, config, layout);
      return isUnderCopies(from) ? [] : { ...textOutput(pageFile(from), page), isOtherSpelling: true };
    });
  },
};
