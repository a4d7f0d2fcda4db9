/** The styles, icon and scripts of a prerendered page. */
import { encodePath } from '../../schema/encode-path.ts';
import { escapeHtml } from '../../schema/escape.ts';
import { THEME_KEY } from '../handover.ts';
import type { PageContext } from '../page-input.ts';

/** Runs before the first paint, so that a chosen theme never flashes. The attribute also says that scripts run. */
export const THEME_SCRIPT =
  `<script>{let d=document.documentElement.dataset;d.theme="auto";` +
  `try{d.theme=localStorage.getItem("${THEME_KEY}")||"auto"}catch{}}</script>`;

const hrefOf = ({ settings }: PageContext, path: string): string => escapeHtml(settings.layout.base + encodePath(path));

/** In parts, so that the styles stay one and the same text for all pages. */
export function styleTag(context: PageContext): string[] {
  const { style } = context.assets;
  return 'css' in style
    ? ['<style>', style.css, '</style>']
    : [`<link rel="stylesheet" href="${hrefOf(context, style.path)}">`];
}

/** Without an icon of the site's own, the title's first letter: browsers would ask for a file that is not there. */
export function iconTag(context: PageContext, siteTitle: string): string {
  if (context.settings.icon) return `<link rel="icon" href="${hrefOf(context, context.settings.icon)}">`;
  const letter = /[\p{L}\p{N}]/u.exec(siteTitle)?.[0].toUpperCase() ?? '';
  return (
    `<link rel="icon" href="data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='0,0,8,8'%3E` +
    `%3Crect%20width='8'%20height='8'%20rx='2'%20fill='%23b23a17'/%3E%3Ctext%20x='4'%20y='6'%20fill='white'%20text-anchor='middle'` +
    `%20style='font:700%205.5px%20system-ui'%3E${encodeURIComponent(letter)}%3C/text%3E%3C/svg%3E">`
  );
}

/** A page reads without its scripts, so they yield to its images. */
export function scriptTags(context: PageContext, moreImports: string[]): string {
  const { script, imports } = context.assets;
  const preloads = [...new Set([...imports, ...moreImports])].map(
    (path) => `<link rel="modulepreload" fetchpriority="low" href="${hrefOf(context, path)}">`,
  );
  return (
    `<script defer src="${hrefOf(context, context.sharedScript)}"></script>` +
    `<script type="module" fetchpriority="low" src="${hrefOf(context, script)}"></script>` +
    preloads.join('')
  );
}
