import { useLayoutEffect } from 'react';
import type { Place } from '../../schema/places.ts';
import { CHANGED_EVENT } from '../page-input.ts';
import { ownKey, type Screen } from '../page.ts';
import { requestChunk } from '../store/state.ts';
import { loadScreen, type Runtime } from './load-screen.ts';
import { noteNavigation } from './reload.ts';

/** Fetches again the chunks that the dev server says have changed. An event that is not cancelled reloads the page. */
export function useLiveUpdates(runtime: Runtime, place: Place, update: (screen: Screen) => void): void {
  useLayoutEffect(() => {
    const { store } = runtime;

    async function onChange(event: Event): Promise<void> {
      const keys = new Set((event as CustomEvent<string[]>).detail);
      // The languages decide what URLs mean, and only the server knows whether a missing page has come to be.
      if (keys.has('index') || place.view === 'notFound') return;
      event.preventDefault();
      // If a component throws on the new content, a reload has the server name the error.
      noteNavigation();
      const held = Object.entries(store.getState().chunks).filter(([key]) => keys.has(key));
      await Promise.all(held.map(([, { path }]) => store.dispatch(requestChunk(path, true))));
      if (place.view !== 'post' || !keys.has(ownKey(place) ?? '')) return;
      // The post may have gained a component or a script.
      const screen = await loadScreen(runtime, place);
      if (screen.complete) update(screen);
    }

    addEventListener(CHANGED_EVENT, onChange);
    return () => removeEventListener(CHANGED_EVENT, onChange);
  }, [runtime, place, update]);
}
