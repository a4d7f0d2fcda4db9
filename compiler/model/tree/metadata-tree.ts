import { keyOf } from '../../../schema/blog.ts';
import type { Layout } from '../../../schema/places.ts';
import { append, compareText } from '../../base/collections.ts';
import type { Config } from '../../config/types.ts';
import type { Entry } from '../link/types.ts';
import { datedLinkTo } from './links.ts';
import { listChunks, pinnedAmong, SummaryChunk } from './lists.ts';
import { isListed, PostChunk, type PostSetting } from './posts.ts';
import { searchChunks } from './search.ts';
import { groupSeries, seriesAround, seriesValue, wholeSeries, type SeriesView } from './series.ts';
import { indexChunk, siteChunk } from './site.ts';
import { taxonomyTree, type TermNamer } from './terms.ts';
import { fromHeads, type Deferred, type LanguageTree, type MetadataTree } from './types.ts';

/** The archive's page holds this many titles, and fetches older ones by the month. */
const RECENT_TITLES = 200;

interface Setting extends PostSetting {
  config: Config;
  nameTerm: TermNamer;
}

function postChunks(setting: Setting, entries: readonly Entry[], series: Iterable<Entry[]>): Map<string, Deferred> {
  const { config } = setting;
  const views = new Map<Entry, SeriesView>();
  for (const parts of series) {
    const whole = wholeSeries(parts);
    // A page with no script cannot fetch the rest.
    parts.forEach((part, at) =>
      views.set(part, (part.head.hydrate ?? config.hydrate) ? seriesAround(parts, at) : whole),
    );
  }
  const chunks = new Map<string, Deferred>();
  for (const entry of entries) if (!isListed(entry)) chunks.set(entry.id, new PostChunk(setting, entry));
  const listed = entries.filter(isListed);
  listed.forEach((entry, at) =>
    chunks.set(entry.id, new PostChunk(setting, entry, listed[at - 1], listed[at + 1], views.get(entry))),
  );
  return chunks;
}

function archiveTree(layout: Layout, listed: readonly Entry[], series: Map<string, Entry[]>): LanguageTree['archive'] {
  const byMonth = new Map<string, Entry[]>();
  for (const entry of listed) append(byMonth, entry.month, entry);
  const months = [...byMonth].sort(([one], [other]) => compareText(other, one));
  const recent = listed.slice(-RECENT_TITLES).reverse();
  return {
    index: fromHeads(recent, () => ({
      items: months.map(([month, entries]) => ({ month, count: entries.length })),
      recent: recent.map((entry) => datedLinkTo(layout, entry)),
    })),
    months: new Map(months.map(([month, entries]) => [month, new SummaryChunk(entries)])),
    series: new Map(
      Array.from(series, ([slug, parts]) => [slug, fromHeads(parts, () => seriesValue(layout, wholeSeries(parts)))]),
    ),
  };
}

function languageTree(setting: Setting, entries: readonly Entry[], lang: string): LanguageTree {
  const { config, layout, nameTerm } = setting;
  const standsIn = (entry: Entry): boolean =>
    config.fallback &&
    entry.lang === layout.defaultLanguage &&
    !entry.translations.some((other) => other.lang === lang);
  const written = entries.filter((entry) => entry.lang === lang);
  const listed = entries.filter((entry) => (entry.lang === lang || standsIn(entry)) && isListed(entry));
  const series = groupSeries(written.filter(isListed));
  const keyOfPage = (page: string): string => keyOf(['languages', lang, 'list', page]);
  return {
    site: siteChunk(config, layout, lang, entries),
    search: config.search ? searchChunks(lang, written) : undefined,
    posts: postChunks(setting, written, series.values()),
    list: listChunks(listed, config.pageSize, keyOfPage, {}, pinnedAmong(listed)),
    taxonomies: new Map(layout.taxonomies.map((name) => [name, taxonomyTree(config, nameTerm, lang, name, listed)])),
    archive: archiveTree(layout, listed, series),
  };
}

/** The whole site as one value, from entries that come oldest first. It needs front matter only. */
export const metadataTree = (setting: Setting, entries: readonly Entry[]): MetadataTree => ({
  index: indexChunk(setting.config, setting.layout),
  languages: new Map(setting.layout.languages.map((lang) => [lang, languageTree(setting, entries, lang)])),
});
