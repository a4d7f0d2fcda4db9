/** `_redirects`. Netlify and Cloudflare Pages share its name and most of its syntax, and each skips lines it cannot read. */
import { API_FOLDER } from '../../schema/blog.ts';
import { SHELL_PATH, type Layout } from '../../schema/places.ts';
import type { Config } from '../config/types.ts';
import { NOWHERE, warning, type Diagnostic } from '../problems/diagnostic.ts';
import { browserOnlyRoutes, routeExpression, type RouteParts } from './route-patterns.ts';
import type { HostFiles, Redirect } from './types.ts';

interface Limits {
  host: string;
  staticRules: number;
  dynamicRules: number;
  lineLength: number;
}

const CLOUDFLARE: Limits = { host: 'Cloudflare Pages', staticRules: 2000, dynamicRules: 100, lineLength: 1000 };
/** Netlify sets no number, but advises against more than this: too large a file fails the deploy. */
const NETLIFY: Limits = { host: 'Netlify', staticRules: 10_000, dynamicRules: Infinity, lineLength: Infinity };

/** Spells a path as a browser sends it, since rules are matched as text. `:` and `*` would make it a pattern. */
const encodeSource = (path: string): string =>
  encodeURI(path).replace(/[?#:*]/g, (found) => `%${found.charCodeAt(0).toString(16).toUpperCase()}`);

const placeholders = (parts: RouteParts): string =>
  parts.map((part, at) => (part === null ? `:part${at + 1}` : encodeSource(part))).join('/');

/** As many groups of lines as fit, in order, and how many groups did not. */
function fit(groups: string[][], room: number, { lineLength }: Limits): { lines: string[]; left: number } {
  const lines: string[] = [];
  let left = 0;
  for (const group of groups) {
    if (lines.length + group.length <= room && group.every((line) => line.length <= lineLength)) lines.push(...group);
    else left += 1;
  }
  return { lines, left };
}

/** Cloudflare Pages applies a rule even where a file lies, so each file that a route would hide needs an earlier one. */
function exceptions(routes: RouteParts[], published: Iterable<string>, base: string): string[][] {
  if (routes.length === 0) return [];
  const hidden = new RegExp(`^(${routes.map(routeExpression).join('|')})`);
  const paths = [...published]
    .map((file) => file.replace(/(^|\/)index\.html$/, '$1'))
    .filter((path) => hidden.test(path));
  // It serves `a.html` as `a`.
  const urls = new Set(paths.sort().map((path) => base + encodeSource(path.replace(/\.html$/, ''))));
  return [...urls].map((url) => [`${url} ${url} 200`]);
}

export function redirectsFile(
  config: Config,
  layout: Layout,
  redirects: Redirect[],
  published: Iterable<string>,
): HostFiles {
  const { base } = layout;
  const [netlify, cloudflare] = [config.hosts.includes('netlify'), config.hosts.includes('cloudflare')];
  const limits = cloudflare ? CLOUDFLARE : NETLIFY;
  const diagnostics: Diagnostic[] = [];
  const warn = (message: string, fix: string): number => diagnostics.push(warning('host-limit', NOWHERE, message, fix));

  // Without `!` Netlify would serve the redirect's own page; Cloudflare Pages skips a line that has one.
  const statuses = [...(netlify ? ['301!'] : []), ...(cloudflare ? ['301'] : [])];
  const movedRules = redirects.map(({ from, to }) =>
    statuses.map((status) => `${base}${encodeSource(from)} ${to} ${status}`),
  );
  const moved = fit(movedRules, limits.staticRules, limits);
  if (moved.left > 0) {
    warn(
      `${moved.left} of ${redirects.length} redirects are beyond what ${limits.host} allows in _redirects. Their pages still redirect, but without a 301.`,
      "Remove redirects that are no longer needed, or move some to the host's own settings.",
    );
  }

  const routes = config.headless ? [] : browserOnlyRoutes(layout);
  const kept = fit(
    cloudflare ? exceptions(routes, published, base) : [],
    limits.staticRules - moved.lines.length,
    limits,
  );
  const shellRules = routes.map((parts) =>
    (cloudflare ? ['', '/'] : ['']).map((end) => `${base}${placeholders(parts)}${end} ${base}${SHELL_PATH} 200`),
  );
  const notFound = (folder: string): string[] => [`${base}${folder}* ${base}404.html 404`];
  const before = netlify && routes.length > 0 ? notFound(API_FOLDER) : [];
  const after = netlify && base !== '/' && !config.headless ? notFound('') : [];
  const shell = fit(shellRules, kept.left > 0 ? 0 : limits.dynamicRules - before.length - after.length, limits);
  if (shell.left > 0) {
    warn(
      `${shell.left} browser-only routes need more rules than ${limits.host} allows in _redirects. 404.html renders them, with status 404.`,
      'Give those routes a getData, or a first folder that no other page uses.',
    );
  }

  // Cloudflare Pages counts every rule after the first pattern as a pattern, so plain rules come first.
  const lines = [...moved.lines, ...(shell.lines.length > 0 ? kept.lines : []), ...before, ...shell.lines, ...after];
  return { files: [{ path: '_redirects', text: ['# Written by Shardpress.', ...lines, ''].join('\n') }], diagnostics };
}
