import './styles/index.css';
import { startTransition } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { BrowserRouter } from 'react-router-dom';
import { followOtherTabs } from './color-scheme.ts';
import { closeMenusOnLeave } from './components/close-menus.ts';
import { firstPlace, readChunk, readHandover } from './first-screen.ts';
import { ROOT_ID } from './handover.ts';
import { addLiveRegion } from './navigation/announce.ts';
import { loadScreen } from './navigation/load-screen.ts';
import { Navigator } from './navigation/navigator.tsx';
import { prefetchLinks } from './navigation/prefetch.ts';
import { reloadIfNavigated } from './navigation/reload.ts';
import { watchScroll } from './navigation/scroll.ts';
import { syncServiceWorker } from './offline.ts';
import { loadCode } from './page-code.ts';
import { SHARED_GLOBAL, type Shared } from './page-input.ts';
import { expireAfterAbsence } from './store/expiry.ts';
import { ownChunk, sharedChunks } from './store/seed.ts';
import { makeStore } from './store/store.ts';

async function start(root: HTMLElement, { settings, chunks }: Shared): Promise<void> {
  const handover = readHandover();
  const sent = root.firstElementChild ? handover.place : null;
  const place = firstPlace(settings, sent);
  const data = place === sent ? readChunk(handover) : undefined;
  const store = makeStore(settings.layout.base, {
    ...sharedChunks(settings.layout, (key) => chunks[key]),
    ...ownChunk(place, data, handover.scripts),
  });
  const runtime = { settings, store, markdownTags: handover.markdownTags ?? [] };
  const { pathname } = location;
  // Any other page still reads without its code. The search page must give way to one that says what is wrong.
  const { code } =
    place === sent && place.view !== 'search'
      ? { code: await loadCode(place, data, runtime.markdownTags) }
      : await loadScreen(runtime, place);
  const prerendered = place === sent && (place.view !== 'search' || code.view !== undefined);

  function onReady(): void {
    root.dataset.ready = '';
    prefetchLinks(runtime);
    syncServiceWorker(settings, place);
  }

  const sentNodes = [...root.childNodes];
  /** React empties the root after an error. The host's page can still be read, and its links work. */
  function onUncaughtError(error: unknown): void {
    if (reloadIfNavigated()) return;
    root.replaceChildren(...sentNodes);
    reportError(error);
  }

  watchScroll();
  addLiveRegion();
  followOtherTabs();
  closeMenusOnLeave();
  expireAfterAbsence(store);
  const app = (
    <Provider store={store}>
      <BrowserRouter useTransitions={false}>
        <Navigator runtime={runtime} first={{ place, code, pathname }} prerendered={prerendered} onReady={onReady} />
      </BrowserRouter>
    </Provider>
  );
  // As a transition, hydration yields to the reader's input.
  if (prerendered) startTransition(() => void hydrateRoot(root, app, { onUncaughtError }));
  else createRoot(root, { onUncaughtError }).render(app);
}

const root = document.getElementById(ROOT_ID);
const shared = Reflect.get(globalThis, SHARED_GLOBAL) as Shared | undefined;
// In a task of its own: evaluating this script has kept the main thread long enough.
if (root && shared) setTimeout(start, 0, root, shared);
