/** The page's side of the service worker. */
import { chunkFile } from '../schema/blog.ts';
import { encodePath } from '../schema/encode-path.ts';
import { SHELL_PATH, type Place } from '../schema/places.ts';
import { cacheName, WORKER_PATH } from './offline-names.ts';
import type { Settings } from './page-input.ts';
import { ownKey } from './page.ts';

/** The worker sees nothing that was loaded before it took control, so it is told. */
async function install(base: string, place: Place): Promise<void> {
  const workers = navigator.serviceWorker;
  const [controlled, page] = [!!workers.controller, location.pathname];
  await workers.register(base + WORKER_PATH);
  const key = ownKey(place);
  const resources = (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
    .filter(({ initiatorType }) => initiatorType !== 'video' && initiatorType !== 'audio')
    .map(({ name }) => name);
  const loaded = controlled ? [] : [page, ...resources];
  const urls = [base + SHELL_PATH, ...(key ? [base + encodePath(chunkFile(key))] : []), ...loaded];
  (await workers.ready).active?.postMessage(urls);
}

async function uninstall(base: string): Promise<void> {
  // Without our cache, a worker at this address is the site's own, from `public/`.
  if (!(await caches.has(cacheName(base)))) return;
  const registration = await navigator.serviceWorker.getRegistration(base);
  if (registration?.active?.scriptURL === location.origin + base + WORKER_PATH) {
    // It serves this page until it closes, and must not fill the cache again.
    registration.active.postMessage(null);
    await registration.unregister();
  }
  await caches.delete(cacheName(base));
}

export function syncServiceWorker({ offline, layout }: Settings, place: Place): void {
  if (!('serviceWorker' in navigator)) return;
  // Private windows and some settings refuse workers; the site works without.
  (offline ? install(layout.base, place) : uninstall(layout.base)).catch(() => undefined);
}
