import { destinationOf, linkAt } from './destination.ts';
import { loadScreen, type Runtime } from './load-screen.ts';

/** A pointer that only crosses a link fetches nothing. */
const HOVER_MS = 50;

const savesData = (): boolean => !!(navigator as { connection?: { saveData?: boolean } }).connection?.saveData;

export function prefetchLinks(runtime: Runtime): void {
  function prefetch(link: HTMLAnchorElement | undefined): void {
    if (!link?.isConnected || link.pathname === location.pathname || savesData()) return;
    const place = destinationOf(runtime.settings, link);
    if (place) void loadScreen(runtime, place);
  }

  let hovered: HTMLAnchorElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Not `pointerover`, which also fires when a new page puts a link under a pointer at rest.
  document.addEventListener('pointermove', (event) => {
    const link = linkAt(event);
    if (link === hovered) return;
    hovered = link;
    clearTimeout(timer);
    timer = setTimeout(prefetch, HOVER_MS, link);
  });
  for (const type of ['focusin', 'touchstart']) {
    document.addEventListener(type, (event) => prefetch(linkAt(event)), { passive: true });
  }
}
