/** The elements of the head that change from page to page, as HTML for the server and the browser alike. */
import { encodePath } from '../../schema/encode-path.ts';
import { escapeHtml, jsonForScript } from '../../schema/escape.ts';
import { laterDate } from '../../schema/later-date.ts';
import { FEED_FORMATS, feedPath, urlOf, type Feed } from '../../schema/places.ts';
import type { Cover, Post, TermList } from '../../schema/shapes.ts';
import { withoutHtml } from '../../schema/without-html.ts';
import { HEAD_MARK } from '../handover.ts';
import { isHome, type Page } from '../page.ts';
import { plainTitle } from '../title.ts';
import { describe } from './describe.ts';
import { jsonLdOf } from './json-ld.ts';

type Version = { lang: string; url: string };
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

const canonical = (page: Page, url: string): string =>
  absolute(page, page.settings.stripsHtml ? withoutHtml(url) : url);

function feedLinks(page: Page): string {
  const { place, site, settings, data } = page;
  const links = (feed: Feed, title: string): string =>
    FEED_FORMATS.map((format) =>
      link(
        `rel="alternate" type="application/${format}+xml" title="${escapeHtml(title)}"`,
        absolute(page, settings.layout.base + encodePath(feedPath(settings.layout, feed, format))),
      ),
    ).join('');
  const { lang } = place;
  const ofTerm = place.view === 'term' && data;
  return (
    (ofTerm ? links({ lang, term: place }, `${(data as TermList).term.title} · ${site.title}`) : '') +
    links({ lang }, site.title)
  );
}

/** This page in every language that has it. */
function versionsOf({ place, data, settings: { layout } }: Page): Version[] {
  if (place.view === 'post') {
    const post = data as Post;
    return post.hidden ? [] : [post, ...post.translations.filter(({ hidden }) => !hidden)];
  }
  const inAll = isHome(place) || place.view === 'terms' || place.view === 'archive';
  return inAll ? layout.languages.map((lang) => ({ lang, url: urlOf(layout, { ...place, lang }) })) : [];
}

function localeTags({ place, settings: { locales } }: Page, versions: Version[]): string {
  const others = versions.filter(({ lang }) => lang !== place.lang);
  return (
    property('og:locale', locales[place.lang]) +
    others.map(({ lang }) => property('og:locale:alternate', locales[lang])).join('')
  );
}

function languageLinks(page: Page, versions: Version[]): string {
  if (versions.length < 2) return '';
  const original = versions.find(({ lang }) => lang === page.index.defaultLanguage);
  return [...versions, ...(original ? [{ lang: 'x-default', url: original.url }] : [])]
    .map(({ lang, url }) => link(`rel="alternate" hreflang="${escapeHtml(lang)}"`, canonical(page, url)))
    .join('');
}

const articleTags = ({ published, updated, tags }: Post): string =>
  property('article:published_time', published) +
  property('article:modified_time', updated && laterDate(published, updated)) +
  tags.map(({ title }) => property('article:tag', title)).join('');

type Preview = Pick<Cover, 'url' | 'width' | 'height' | 'alt'>;

function previewOf({ cover, card, title }: Post): Preview | undefined {
  if (cover) return { ...cover, ...cover.preview };
  return card && { ...card, alt: plainTitle(title) };
}

const imageTags = ({ width, height, alt }: Preview, url: string | undefined): string =>
  property('og:image', url) +
  property('og:image:width', width) +
  property('og:image:height', height) +
  property('og:image:alt', alt);

export function headOf(page: Page): { title: string; html: string } {
  const { place, site, settings } = page;
  const { name, title, description } = describe(page);
  const always = named('description', description) + feedLinks(page);
  if (page.failed || place.view === 'notFound') return { title, html: always + NO_INDEX };
  const post = place.view === 'post' ? (page.data as Post) : undefined;
  const url = canonical(page, urlOf(settings.layout, place));
  const preview = post && previewOf(post);
  const image = preview && absolute(page, preview.url);
  const versions = versionsOf(page);
  const jsonLd = jsonLdOf(page, url, image);
  const html =
    always +
    (post?.hidden || place.view === 'search' ? NO_INDEX : '') +
    link('rel="canonical"', url) +
    languageLinks(page, versions) +
    property('og:type', post?.published ? 'article' : 'website') +
    property('og:title', name || site.title) +
    property('og:description', description) +
    property('og:url', url) +
    property('og:site_name', site.title) +
    localeTags(page, versions) +
    (preview ? imageTags(preview, image) : '') +
    (post ? articleTags(post) : '') +
    named('twitter:card', image ? 'summary_large_image' : 'summary') +
    (jsonLd ? `<script type="application/ld+json" ${HEAD_MARK}>${jsonForScript(jsonLd)}</script>` : '');
  return { title, html };
}
