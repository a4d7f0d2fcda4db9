import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { useNavigate } from 'react-router-dom';
import { urlOf, type Place } from '../../schema/places.ts';
import type { Screen, Shown } from '../page.ts';
import { destinationOf, isPlainClick, linkAt, opensHere } from './destination.ts';
import { loadScreen, type Runtime } from './load-screen.ts';
import { recordScroll } from './scroll.ts';
import { cancelTurn, takeTurn } from './turns.ts';

const isTyping = (event: Event): boolean => {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
};

const searchField = (): HTMLElement | null => document.querySelector('.search-page input');

/** Follows the site's links, wherever they are in the document, and opens search on `/`. */
export function useLinks(runtime: Runtime, shown: Shown, show: (screen: Screen, pathname: string) => void): void {
  const navigate = useNavigate();
  useLayoutEffect(() => {
    const { settings } = runtime;

    // The history changes only once the page is ready, so an abandoned click leaves no entry.
    const go = (place: Place, url: URL): Promise<void> =>
      takeTurn(loadScreen(runtime, place), (screen) => {
        if (!screen.complete) return location.assign(url);
        const pathname = urlOf(settings.layout, place);
        recordScroll();
        flushSync(() => {
          void navigate(pathname + url.search + url.hash);
          show(screen, location.pathname);
        });
      });

    function onClick(event: MouseEvent): void {
      const link = linkAt(event);
      if (!link || !isPlainClick(event) || !opensHere(link)) return;
      // A step through the history that is still under way has changed the URL, and must finish.
      if (shown.pathname === location.pathname) cancelTurn();
      recordScroll();
      const place = destinationOf(settings, link);
      const samePage = link.pathname === location.pathname && link.search === location.search;
      if (!place || (samePage && link.href.includes('#'))) return;
      event.preventDefault();
      if (link.href === location.href) scrollTo(0, 0);
      else void go(place, new URL(link.href));
    }

    /** The search page's URL while it loads, which takes what the reader types meanwhile. */
    let opening: URL | undefined;

    async function openSearch(): Promise<void> {
      const place = { view: 'search', lang: shown.place.lang } as const;
      if (!searchField()) await go(place, (opening = new URL(urlOf(settings.layout, place), location.href)));
      opening = undefined;
      searchField()?.focus();
    }

    function onKey(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.defaultPrevented || isTyping(event)) return;
      if (opening && (event.key.length === 1 || event.key === 'Backspace')) {
        const typed = opening.searchParams.get('q') ?? '';
        opening.searchParams.set('q', event.key === 'Backspace' ? typed.slice(0, -1) : typed + event.key);
      } else if (event.key === '/' && settings.layout.search && settings.hydrate) void openSearch();
      else return;
      event.preventDefault();
    }

    // On the window, so that any other handler can prevent the default first.
    addEventListener('click', onClick);
    addEventListener('keydown', onKey);
    return () => {
      removeEventListener('click', onClick);
      removeEventListener('keydown', onKey);
    };
  }, [runtime, shown, show, navigate]);
}
