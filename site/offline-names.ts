export const WORKER_PATH = 'sw.js';

/** Sites under one origin share its caches, so each has its base path in the name. */
export const cacheName = (base: string): string => `shardpress:${base}`;
