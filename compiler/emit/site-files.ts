/** The files that are no chunk, page or feed: the app's, the host's, redirects, the sitemap and `public/`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { API_FOLDER } from '../../schema/blog.ts';
import { pathOf } from '../../schema/places.ts';
import { hashOf } from '../hash.ts';
import { hostFiles } from '../hosting/host-files.ts';
import { redirectPage } from '../hosting/redirects.ts';
import { robotsText, sitemapFiles } from '../hosting/sitemap.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import type { LinkedSite } from '../pipeline/link-site.ts';
import type { Project } from '../pipeline/project.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import { SITE_FILES } from '../resolve/addresses.ts';
import { pageFile } from './list-outputs.ts';
import type { Rendering } from './shared-script.ts';
import type { FileOutput, Output, RenderedOutput, TextOutput } from './types.ts';

/** A file of one of these names in `public/` takes the place of ours. */
const REPLACEABLE = new Set([...SITE_FILES, '.nojekyll']);
/** Ours is added to the end of a file of one of these names in `public/`, whose rules so come first. */
const APPENDED = new Set(['_redirects', '_headers']);

const text = (path: string, content: string): TextOutput => ({ kind: 'text', path, text: () => content });
const copy = (path: string, file: string): FileOutput => ({ kind: 'copy', path, file });

function apiFiles({ config }: Project, { layout }: LinkedSite): Output[] {
  const openApi = async (): Promise<string> =>
    JSON.stringify((await import('../api/openapi.ts')).openApiDocument(config, layout));
  return [
    { kind: 'text', path: `${API_FOLDER}openapi.json`, text: openApi, version: hashOf(JSON.stringify(layout)) },
    copy(`${API_FOLDER}highlight.css`, join(PACKAGE_ROOT, 'site', 'styles', 'highlight.css')),
  ];
}

function sitemap({ config }: Project, { layout, entries }: LinkedSite, rendered: readonly RenderedOutput[]): Output[] {
  const pages = entries
    .filter((entry) => !entry.head.hidden)
    .map(({ path, head }) => ({ path, updated: head.updated ?? head.published ?? null }));
  for (const output of rendered) {
    const place = output.kind === 'page' ? output.place : null;
    if (!place || place.view === 'post' || place.view === 'search' || place.view === 'notFound') continue;
    pages.push({ path: pathOf(layout, place), updated: null });
  }
  return sitemapFiles(config.url, pages).map((file) => text(file.path, file.text));
}

function blogFiles(
  project: Project,
  site: LinkedSite,
  rendering: Rendering,
  rendered: readonly RenderedOutput[],
): Output[] {
  const { app, config } = project;
  return [
    rendering.sharedScript,
    ...(app?.files ?? []).map(({ path, file }) => copy(path, file)),
    ...(app && config.offline ? [copy('sw.js', app.serviceWorkerFile)] : []),
    ...site.redirects
      .filter(({ hasPage }) => hasPage)
      .map((redirect) => text(pageFile(redirect.from), redirectPage(redirect, config, site.layout))),
    ...sitemap(project, site, rendered),
    text('robots.txt', robotsText(config.url)),
    text('.nojekyll', ''),
  ];
}

/** Leaves out those of ours whose place a file in `public/` takes. */
export const withoutReplaced = ({ config }: Project, { listings }: LinkedSite, ours: readonly Output[]): Output[] =>
  ours.filter(({ path }) => config.headless || !(REPLACEABLE.has(path) && listings.public.files.has(path)));

/** `rendered` with every other file of the site, but for those that posts use. */
export function withSiteFiles(
  project: Project,
  site: LinkedSite,
  rendering: Rendering | null,
  rendered: readonly RenderedOutput[],
): { outputs: Output[]; diagnostics: Diagnostic[] } {
  const publicFiles = new Map(project.config.headless ? [] : site.listings.public.files);
  const ours = [
    ...rendered,
    ...apiFiles(project, site),
    ...(rendering ? blogFiles(project, site, rendering, rendered) : []),
  ];
  const published = [...ours.map(({ path }) => path), ...publicFiles.keys()];
  const hosts = hostFiles(project.config, site.layout, site.redirects, published);
  const forHosts = hosts.files.map((file) => {
    const theirs = APPENDED.has(file.path) ? site.listings.public.files.get(file.path) : undefined;
    if (!theirs) return text(file.path, file.text);
    publicFiles.delete(file.path);
    return text(file.path, `${readFileSync(theirs, 'utf8').trimEnd()}\n\n${file.text}`);
  });
  const outputs = [
    ...withoutReplaced(project, site, ours),
    ...forHosts,
    ...[...publicFiles].map(([path, file]) => copy(path, file)),
  ];
  return { outputs, diagnostics: hosts.diagnostics };
}
