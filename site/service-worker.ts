/** Goes to the network first, and keeps what comes for when there is none. */
import { ASSETS_FOLDER, SHELL_PATH } from '../schema/places.ts';
import { cacheName, WORKER_PATH } from './offline-names.ts';

// TypeScript's worker types cannot be loaded beside the DOM's.
interface WorkerEvent {
  request: Request;
  /** From a page: URLs to keep, or null to stop. */
  data: string[] | null;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** What was used longest ago goes first, which also clears out the scripts of earlier deploys. */
const MAX_ENTRIES = 1000;

const { scope } = self.registration;
const CACHE = cacheName(new URL(scope).pathname);
let retired = false;

/** A static host ignores the query, so one copy serves them all. */
const keyOf = (url: string): string => url.replace(/[?#].*/, '');

async function keep(url: string, response: Response): Promise<void> {
  if (retired) return;
  const cache = await caches.open(CACHE);
  if (response.status === 404) await cache.delete(keyOf(url));
  // A browser refuses a redirected response as the answer to a navigation.
  else if (response.status === 200) await cache.put(keyOf(url), new Response(response.body, response));
}

async function fetchAndKeep(url: string): Promise<void> {
  if (url.startsWith(scope + ASSETS_FOLDER) && (await caches.match(url, { cacheName: CACHE }))) return;
  await keep(url, await fetch(url));
}

async function trim(): Promise<void> {
  if (retired) return;
  const cache = await caches.open(CACHE);
  await Promise.all((await cache.keys()).slice(0, -MAX_ENTRIES).map((request) => cache.delete(request)));
}

async function retire(): Promise<void> {
  retired = true;
  await Promise.all([self.registration.unregister(), caches.delete(CACHE)]);
}

/** A browser keeps a worker whose script is gone, and the site may now have no script to remove it. */
async function retireIfUnpublished(): Promise<void> {
  const { status, ok, headers } = await fetch(scope + WORKER_PATH, { method: 'HEAD', cache: 'no-store' });
  if (status === 404 || (ok && headers.get('content-type')?.includes('html'))) await retire();
}

async function answer(event: WorkerEvent): Promise<Response> {
  const { request } = event;
  const isPage = request.mode === 'navigate';
  try {
    const response = await fetch(request);
    event.waitUntil(Promise.allSettled([keep(request.url, response.clone()), isPage && retireIfUnpublished()]));
    return response;
  } catch {
    const kept = (url: string): Promise<Response | undefined> =>
      caches.match(keyOf(url), { cacheName: CACHE, ignoreVary: true });
    // A page that was reached by a click left only its chunk, which the shell can render.
    return (await kept(request.url)) ?? (isPage ? await kept(scope + SHELL_PATH) : undefined) ?? Response.error();
  }
}

self.addEventListener('install', (event) => event.waitUntil(caches.open(CACHE).then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  if (!event.data) return event.waitUntil(retire());
  const urls = new Set(event.data.map((url) => new URL(url, scope).href).filter((url) => url.startsWith(scope)));
  event.waitUntil(Promise.allSettled([...urls].map(fetchAndKeep)).then(trim));
});

self.addEventListener('fetch', (event) => {
  const { method, url, headers } = event.request;
  const streams = headers.has('range') || headers.get('accept') === 'text/event-stream';
  if (method === 'GET' && url.startsWith(scope) && !streams && !retired) event.respondWith(answer(event));
});
