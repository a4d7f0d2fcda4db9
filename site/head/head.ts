/** The elements of the head that change from page to page, as HTML for the server and the browser alike. */
import { LATEST } from '../../schema/blog.ts';
import { encodePath } from '../../schema/encode-path.ts';
import { escapeHtml, jsonForScript } from '../../schema/escape.ts';
import { feedPath, urlOf, type Feed } from '../../schema/places.ts';
import type { Post, TermList } from '../../schema/shapes.ts';
import { HEAD_MARK } from '../handover.ts';
import type { Page } from '../page.ts';
import { describe } from './describe.ts';
import { jsonLdOf } from './json-ld.ts';

type Content = string | number | null | undefined;

const meta = (attribute: string, name: string, content: Content): string =>
  content ? `<meta ${attribute}="${name}" content="${escapeHtml(String(content))}" ${HEAD_MARK}>` : '';
const named = (name: string, content: Content): string => meta('name', name, content);
const property = (name: string, content: Content): string => meta('property', name, content);
const link = (attributes: string, href: string): string =>
  `<link ${attributes} href="${escapeHtml(href)}" ${HEAD_MARK}>`;

export const NO_INDEX = named('robots', 'noindex');

function absolute({ index }: Page, url: string): string {
  const site = index.site.url;
  if (url.startsWith('//')) return site.slice(0, site.indexOf('//')) + url;
  return url.startsWith('/') ? site.slice(0, site.indexOf('/', 'https://'.length)) + url : url;
}

function feedLinks(page: Page): string {
  const { place, site, settings, data } = page;
  const links = (feed: Feed, title: string): string =>
    (['atom', 'rss'] as const)
      .map((format) =>
        link(
          `rel="alternate" type="application/${format}+xml" title="${escapeHtml(title)}"`,
          absolute(page, settings.layout.base + encodePath(feedPath(settings.layout, feed, format))),
        ),
      )
      .join('');
  const { lang } = place;
  const ofTerm = place.view === 'term' && data;
  return (
    (ofTerm ? links({ lang, term: place }, `${(data as TermList).term.title} · ${site.title}`) : '') +
    links({ lang }, site.title)
  );
}

/** This page in every language that has it. */
function versionsOf({ place, data, settings: { layout } }: Page): { lang: string; url: string }[] {
  if (place.view === 'post') return [data as Post, ...(data as Post).translations];
  const inAll = place.view === 'list' ? place.page === LATEST : place.view === 'terms' || place.view === 'archive';
  return inAll ? layout.languages.map((lang) => ({ lang, url: urlOf(layout, { ...place, lang }) })) : [];
}

function languageLinks(page: Page): string {
  const versions = versionsOf(page);
  if (versions.length < 2) return '';
  const original = versions.find(({ lang }) => lang === page.index.defaultLanguage);
  return [...versions, ...(original ? [{ lang: 'x-default', url: original.url }] : [])]
    .map(({ lang, url }) => link(`rel="alternate" hreflang="${escapeHtml(lang)}"`, absolute(page, url)))
    .join('');
}

const articleTags = ({ published, updated, tags }: Post): string =>
  property('article:published_time', published) +
  property('article:modified_time', updated) +
  tags.map(({ title }) => property('article:tag', title)).join('');

const imageTags = ({ cover }: Post, url: string | undefined): string =>
  property('og:image', url) +
  property('og:image:width', cover?.width) +
  property('og:image:height', cover?.height) +
  property('og:image:alt', cover?.alt);

export function headOf(page: Page): { title: string; html: string } {
  const { place, site, settings } = page;
  const { name, title, description } = describe(page);
  const always = named('description', description) + feedLinks(page);
  if (page.failed || place.view === 'notFound') return { title, html: always + NO_INDEX };
  const post = place.view === 'post' ? (page.data as Post) : undefined;
  const url = absolute(page, urlOf(settings.layout, place));
  const image = post?.cover ? absolute(page, post.cover.url) : undefined;
  const jsonLd = jsonLdOf(page, url, image);
  const html =
    always +
    (post?.hidden || place.view === 'search' ? NO_INDEX : '') +
    link('rel="canonical"', url) +
    languageLinks(page) +
    property('og:type', post?.published ? 'article' : 'website') +
    property('og:title', name || site.title) +
    property('og:description', description) +
    property('og:url', url) +
    property('og:site_name', site.title) +
    (post ? imageTags(post, image) + articleTags(post) : '') +
    named('twitter:card', image ? 'summary_large_image' : 'summary') +
    (jsonLd ? `<script type="application/ld+json" ${HEAD_MARK}>${jsonForScript(jsonLd)}</script>` : '');
  return { title, html };
}
