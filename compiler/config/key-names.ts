/** Our front matter keys, each with the names that generators and themes give it, most trusted first. */
export const KEY_NAMES = {
  title: ['title'],
  description: ['description', 'summary', 'excerpt', 'spoiler', 'short', 'subtitle'],
  date: [
    'date',
    'published',
    'pubDate',
    'pubDatetime',
    'publishDate',
    'publishedAt',
    'datePublished',
    'publishedDate',
    'created',
  ],
  updated: ['updated', 'lastmod', 'last_modified_at', 'updatedDate', 'modDatetime', 'modified', 'updatedAt'],
  tags: ['tags', 'tag', 'categories', 'category'],
  authors: ['authors', 'author'],
  cover: ['cover', 'image', 'heroImage', 'thumbnail', 'coverImage', 'featuredImage', 'featureImage'],
  lang: ['lang', 'language'],
  slug: ['slug', 'postSlug'],
  permalink: ['permalink', 'path', 'url'],
  aliases: ['aliases', 'redirect_from'],
  translationKey: ['translationKey'],
  guid: ['guid'],
  draft: ['draft', 'isDraft'],
  hidden: ['hidden', 'unlisted', 'eleventyExcludeFromCollections'],
  hydrate: ['hydrate'],
} as const;

export type Key = keyof typeof KEY_NAMES;

/** Zola keeps a theme's keys under `[extra]`, and Hugo under `[params]`. */
export const NESTING_TABLES = ['taxonomies', 'params', 'extra'];
/** The keys that mean the same there; a nested `url` or `date` is about something else. */
export const NESTED_KEYS: readonly string[] = ['description', 'tags', 'authors', 'cover'];

/** `pubDate`, `PubDate` and `pub_date` are one name. */
export const plainName = (name: string): string =>
  /[^a-z]/.test(name) ? name.toLowerCase().replace(/(?<=.)[_-]/g, '') : name;

const KEY_BY_NAME = new Map(
  Object.entries(KEY_NAMES).flatMap(([key, names]) => names.map((name) => [plainName(name), key as Key] as const)),
);

/** Our key for any of its names. */
export const keyNamed = (name: string): Key | undefined => KEY_BY_NAME.get(plainName(name));

export const isKnownName = (name: string): boolean => keyNamed(name) !== undefined || name === 'layout';
