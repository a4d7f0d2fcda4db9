/** Takes over from the page that the host sent. */
import { isBrowserOnly, pathOf, type Place } from '../schema/places.ts';
import type { Post } from '../schema/shapes.ts';
import { BODY_ID, STATE_ID, type Handover } from './handover.ts';
import { placeOfPathname } from './navigation/destination.ts';
import type { Settings } from './page-input.ts';

export const readHandover = (): Handover =>
  JSON.parse(document.getElementById(STATE_ID)?.textContent ?? '{"place":null}') as Handover;

/** The page's own chunk, with a post's body read back from the page. */
export function readChunk({ place, chunk }: Handover): unknown {
  if (place?.view !== 'post') return chunk;
  return { html: document.getElementById(BODY_ID)?.innerHTML ?? '', ...(chunk as Partial<Post>) };
}

/** The place to show: `sent` itself, the prerendered one, unless it only stands in for the URL's. */
export function firstPlace(settings: Settings, sent: Place | null): Place {
  const asked = placeOfPathname(settings, location.pathname);
  if (!asked) return sent ?? { view: 'notFound', lang: settings.layout.defaultLanguage };
  if (!sent) return asked;
  if (sent.view === 'notFound') {
    if (asked.view === 'route' && isBrowserOnly(asked.route)) return asked;
    return asked.lang === sent.lang ? sent : { view: 'notFound', lang: asked.lang };
  }
  // Some hosts answer every unknown URL with the home page.
  const standsIn = !pathOf(settings.layout, sent) && !!pathOf(settings.layout, asked);
  return standsIn ? asked : sent;
}
