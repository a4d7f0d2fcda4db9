import type { ChunkLookup } from '../schema/blog.ts';
import { escapeHtml, jsonForScript } from '../schema/escape.ts';
import type { Place } from '../schema/places.ts';
import type { Post } from '../schema/shapes.ts';
import { hasMath, MATH_STYLES } from './body/math.ts';
import { commentsScript } from './comments/without-app.ts';
import { BODY_ID, ROOT_ID, STATE_ID, type Handover } from './handover.ts';
import { headOf, NO_INDEX } from './head/head.ts';
import { iconTag, scriptTags, styleTag, THEME_SCRIPT } from './head/resources.ts';
import { codeOf, hasScripts, loadCode } from './page-code.ts';
import type { PageContext } from './page-input.ts';
import { hydrates, makePage, ownKey, type Page } from './page.ts';
import { wrapInDocument } from './prerender/document.tsx';
import { plainRoot, rootByReact } from './prerender/root.tsx';
import { ownChunk, sharedChunks } from './store/seed.ts';
import type { Chunks } from './store/state.ts';

interface Content {
  title: string;
  head: string;
  root: string[];
  handover: Handover;
}

function handoverOf({ place, data }: Page, root: string[]): Handover {
  if (place.view !== 'post') return { place, chunk: data };
  const post = data as Post;
  // A theme may leave the body out, and then the browser cannot read it from the page.
  const chunk = root.some((part) => part.includes(`id="${BODY_ID}"`)) ? { ...post, html: undefined } : post;
  return { place, chunk, scripts: hasScripts(post) || undefined };
}

function moreImports({ assets, markdownTags }: PageContext, { place, code, data }: Page): string[] {
  if (place.view === 'route') return assets.routeImports[place.route.pattern] ?? [];
  if (!code.renderTree) return [];
  const { markdown, files } = codeOf(data as Post, markdownTags);
  const imported = files.flatMap((file) => assets.componentImports[file] ?? []);
  return [...new Set([...assets.treeImports, ...(markdown ? assets.markdownImports : []), ...imported])];
}

const mathTag = ({ place, data, settings }: Page): string =>
  place.view === 'post' && hasMath((data as Post).html)
    ? `<link rel="stylesheet" href="${escapeHtml(settings.layout.base + MATH_STYLES)}">`
    : '';

function assemble(context: PageContext, page: Page, chunks: Chunks, content: Content): string[] {
  const markdownTags = context.markdownTags.length ? context.markdownTags : undefined;
  const scripts = page.interactive ? scriptTags(context, moreImports(context, page)) : '';
  const state = page.interactive
    ? `<script type="application/json" id="${STATE_ID}">${jsonForScript(Object.assign(content.handover, { markdownTags }))}</script>`
    : commentsScript(page);
  return wrapInDocument(
    page,
    chunks,
    [
      `<title>${escapeHtml(content.title)}</title>${content.head}${iconTag(context, page.index.site.title)}`,
      page.interactive ? THEME_SCRIPT : '',
      ...styleTag(context),
      `${mathTag(page)}${scripts}${context.head}`,
    ],
    [`<div id="${ROOT_ID}">`, ...content.root, `</div>${state}`],
  );
}

function renderShell(context: PageContext, shared: Chunks): string[] {
  const place = { view: 'notFound', lang: context.settings.layout.defaultLanguage } as const;
  const page = makePage(context.settings, shared, { place, code: {} }, true);
  const content = { title: page.site.title, head: NO_INDEX, root: [], handover: { place: null } };
  return assemble(context, page, shared, content);
}

export async function renderPage(
  context: PageContext,
  place: Place | null,
  lookup: ChunkLookup,
  pause?: () => Promise<void>,
): Promise<string[]> {
  const { settings } = context;
  const shared = sharedChunks(settings.layout, lookup);
  if (!place) return renderShell(context, shared);
  const key = ownKey(place);
  const published = key === null ? undefined : lookup(key);
  const code = await loadCode(place, published, context.markdownTags);
  // An element tree that the page does not use would be a second copy of the body.
  const isUnused = place.view === 'post' && !code.renderTree && (published as Post).tree;
  const data = isUnused ? { ...(published as Post), tree: undefined } : published;
  const chunks = Object.assign(shared, ownChunk(place, data));
  const page = makePage(settings, chunks, { place, code }, hydrates(settings, place, data));
  await pause?.();
  const root = plainRoot(page) ?? [rootByReact(page, chunks)];
  await pause?.();
  const { title, html: head } = headOf(page);
  await pause?.();
  return assemble(context, page, chunks, { title, head, root, handover: handoverOf(page, root) });
}
