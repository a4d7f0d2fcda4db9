import type { Layout, RouteInfo } from '../../../schema/places.ts';
import type { Config } from '../../config/types.ts';
import { error, NOWHERE, type Diagnostic } from '../../base/problems/diagnostic.ts';
import type { Head } from '../../content/read/types.ts';
import type { OwnPaths } from '../own-paths.ts';
import { withoutCollisions, withRivalsAside } from './collisions.ts';
import { toEntry } from './entry.ts';
import { nameFile, type NamedFile } from './file-name.ts';
import { findDefaultLanguage, languageDiagnostics, listLanguages } from './languages.ts';
import { findMarkers, markFile, type MarkedFile } from './markers.ts';
import { oldestFirst } from './order.ts';
import { placeAsBefore, placeFile, type PlacedFile } from './place-file.ts';
import { linkRelated } from './related.ts';
import { linkTranslations } from './translations.ts';
import type { Earlier, HeadedFile, Linked } from './types.ts';
import { expiresAt, nextChange } from './due.ts';
import { sharedGuids } from './shared-guids.ts';

/** A step whose results are kept for as long as its input lives and what it knows of the whole site stays the same. */
function keptStep<Input extends object, Result>(): (site: unknown, step: (input: Input) => Result) => typeof step {
  let kept = { site: '', results: new WeakMap<Input, Result>() };
  return (known, step) => {
    const site = JSON.stringify(known);
    if (kept.site !== site) kept = { site, results: new WeakMap() };
    const { results } = kept;
    return (input) => {
      let result = results.get(input);
      if (result === undefined) results.set(input, (result = step(input)));
      return result;
    };
  };
}

const freshStep = <Step>(_site: unknown, step: Step): Step => step;

function taxonomyClashes({ taxonomies, languages }: Layout): Diagnostic[] {
  return taxonomies
    .filter((name) => languages.indexOf(name.toLowerCase()) > 0)
    .map((name) =>
      error('config-value', NOWHERE, `"${name}" is both a taxonomy and a language's prefix.`, 'Rename the taxonomy.'),
    );
}

/** Fixes every file's language and URL. `files` are sorted by path; `now` is null to show drafts and future posts. */
export type Linker = (files: readonly HeadedFile[], now: number | null, earlier?: Earlier) => Linked;

/**
 * The dev server links again and again, and `keepsWork` on a file while its `Head` is the same object. A single linking
 * would only pay for that.
 */
export function createLinker(config: Config, routes: RouteInfo[], ownPaths: OwnPaths, keepsWork = false): Linker {
  const names = keepsWork ? new WeakMap<Head, NamedFile>() : null;
  const marking = keepsWork ? keptStep<NamedFile, MarkedFile>() : freshStep;
  const placing = keepsWork ? keptStep<MarkedFile, PlacedFile | Diagnostic>() : freshStep;
  const base = new URL(config.url).pathname;

  function named(file: HeadedFile): NamedFile {
    const kept = names?.get(file.head);
    const name = kept?.file === file.file ? kept : nameFile(file, config.posts);
    if (name !== kept) names?.set(file.head, name);
    return name;
  }

  return (files, now, earlier) => {
    const all = files.map(named);
    const markers = findMarkers(all, config);
    const mark = marking([[...markers.suffixes], [...markers.folders]], (file: NamedFile) =>
      markFile(file, markers, config),
    );
    const isDue = (file: NamedFile): boolean =>
      now === null ? !file.head.locked : file.due <= now && now < expiresAt(file.head);
    const due = all.filter(isDue).map(mark);
    const shown = config.from ? due.filter(({ head }) => !head.old?.instead) : due;

    const defaultLanguage = findDefaultLanguage(shown, config);
    const languages = listLanguages(shown, defaultLanguage, config);
    const taxonomies = ['tags', ...config.taxonomies];
    const layout: Layout = { base, defaultLanguage, languages, taxonomies, search: config.search, routes };
    const diagnostics = [...languageDiagnostics(shown, languages, config), ...taxonomyClashes(layout)];

    // Earlier URLs hold under the same layout, but not in a moved site, whose posts are set aside for each other.
    const reusable = !config.from && JSON.stringify(layout) === JSON.stringify(earlier?.layout) ? earlier : undefined;
    const place = placing(
      languages,
      (file: MarkedFile) => (reusable && placeAsBefore(file, reusable)) ?? placeFile(file, layout, config, ownPaths),
    );
    const placed: PlacedFile[] = [];
    for (const result of shown.map(place)) {
      if (!('foldedPath' in result)) diagnostics.push(result);
      else {
        placed.push(result);
        if (result.problem) diagnostics.push(result.problem);
      }
    }
    const apart = config.from ? withRivalsAside(placed, layout, diagnostics) : placed;
    const entries = withoutCollisions(apart, diagnostics).map(toEntry);
    const ofTranslations = linkTranslations(entries, languages);
    linkRelated(entries.sort(oldestFirst), config.pageSize);
    return {
      layout,
      heldBack: all.filter((file) => !isDue(file)).map(({ file, head }) => ({ file, head })),
      replaced: config.from ? due.filter(({ head }) => head.old?.instead) : [],
      until: nextChange(all, now),
      diagnostics: diagnostics.concat(ofTranslations, sharedGuids(entries, config.url)),
      entries,
    };
  };
}
