import { keyOf, LATEST, type ChunkLookup } from '../schema/blog.ts';
import { encodePath } from '../schema/encode-path.ts';
import { laterDate } from '../schema/later-date.ts';
import { feedPath, pathOf, type Feed, type FeedFormat, type Layout, type Place } from '../schema/places.ts';
import type { Index, List, Post, Site, Summary, TermList } from '../schema/shapes.ts';
import { entryOf, type FeedEntry } from './entry.ts';

/** What a template sees as `self`. */
interface FeedView {
  lang: string;
  title: string;
  siteTitle: string;
  description: string;
  author: string;
  copyright: string;
  feedUrl: string;
  pageUrl: string;
  updated: string | null;
  entries: FeedEntry[];
  /** The namespace of Media RSS, if an entry has an image. */
  media: string | null;
}

/** The exports of the module that `compileTemplates` writes. */
export type FeedTemplates = Record<FeedFormat, (view: FeedView) => string>;

const FEED_LENGTH = 20;

// eslint-disable-next-line no-control-regex -- XML 1.0 has no way to write these, not even as references.
const FORBIDDEN_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

/** The newest chunk of the list that a feed shows. */
export const latestKey = ({ lang, term }: Feed): string =>
  keyOf(
    term
      ? ['languages', lang, 'taxonomies', term.taxonomy, 'terms', term.slug, LATEST]
      : ['languages', lang, 'list', LATEST],
  );

// With `fallback`, a list also holds posts of another language.
const postKey = ({ lang, id }: Summary): string => keyOf(['languages', lang, 'posts', id]);

function newestPosts(feed: Feed, chunk: ChunkLookup): { listKeys: string[]; items: Summary[] } {
  const listKeys: string[] = [];
  const items: Summary[] = [];
  let key: string | null = latestKey(feed);
  while (key !== null && items.length < FEED_LENGTH) {
    const list = chunk(key) as List;
    listKeys.push(key);
    items.push(...list.items.slice(0, FEED_LENGTH - items.length));
    key = list.older;
  }
  return { listKeys, items };
}

/**
 * The chunks that a feed is made from, besides `index` and its language's `site`. Looks up list chunks only, and in
 * those only `older` and each item's language and id.
 */
export function feedKeys(feed: Feed, chunk: ChunkLookup): string[] {
  const { listKeys, items } = newestPosts(feed, chunk);
  return feed.term ? listKeys : [...listKeys, ...items.map(postKey)];
}

export function renderFeed(
  templates: FeedTemplates,
  layout: Layout,
  feed: Feed,
  format: FeedFormat,
  chunk: ChunkLookup,
): string {
  const { lang } = feed;
  const index = chunk(keyOf(['index'])) as Index;
  const siteUrl = index.site.url;
  const site = chunk(keyOf(['languages', lang, 'site'])) as Site;
  const term = feed.term && (chunk(latestKey(feed)) as TermList).term;
  const page: Place = feed.term
    ? { view: 'term', lang, ...feed.term, page: LATEST }
    : { view: 'list', lang, page: LATEST };
  const entries = newestPosts(feed, chunk).items.map((item) =>
    entryOf(item, term ? null : (chunk(postKey(item)) as Post), index, lang),
  );
  const xml = templates[format]({
    lang,
    title: term ? `${term.title} · ${site.title}` : site.title,
    siteTitle: site.title,
    description: term?.description ?? site.description,
    author: site.author,
    copyright: site.copyright,
    feedUrl: siteUrl + encodePath(feedPath(layout, feed, format)),
    pageUrl: siteUrl + encodePath(pathOf(layout, page)),
    updated: entries.map(({ updated }) => updated).reduce(laterDate, null),
    entries,
    media: entries.some(({ image }) => image) ? 'http://search.yahoo.com/mrss/' : null,
  });
  return `${xml.replace(FORBIDDEN_IN_XML, '')}\n`;
}
