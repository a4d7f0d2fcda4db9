import { API_FOLDER } from '../../schema/blog.ts';
import { ASSETS_FOLDER, pathOfUrl, placeAt, type Place } from '../../schema/places.ts';
import type { Settings } from '../page-input.ts';
import { hydrates } from '../page.ts';

export const linkAt = (event: Event): HTMLAnchorElement | undefined =>
  event.composedPath().find((node): node is HTMLAnchorElement => node instanceof HTMLAnchorElement && !!node.href);

export const isPlainClick = (event: MouseEvent): boolean =>
  !(event.defaultPrevented || event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);

/** Whether a click on the link leaves this page, in this tab. */
export const opensHere = (link: HTMLAnchorElement): boolean =>
  (!link.target || link.target === '_self') && !link.hasAttribute('download');

export function placeOfPathname({ layout }: Settings, pathname: string): Place | null {
  const path = pathOfUrl(layout.base, pathname);
  return path === null ? null : placeAt(layout, path);
}

const isFile = (path: string): boolean =>
  path.startsWith(API_FOLDER) ||
  path.startsWith(ASSETS_FOLDER) ||
  path === '404.html' ||
  /\.(?!html?$)[^/.]+$/i.test(path);

/** The place that the app would show for a link, or null if the link is the browser's to follow. */
export function destinationOf(settings: Settings, link: HTMLAnchorElement): Place | null {
  if (link.origin !== location.origin || !opensHere(link) || link.relList.contains('external')) return null;
  const path = pathOfUrl(settings.layout.base, link.pathname);
  if (path === null || isFile(path)) return null;
  const place = placeAt(settings.layout, path);
  return hydrates(settings, place) ? place : null;
}
