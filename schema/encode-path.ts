/** Percent-encodes a raw path, keeping its slashes. */
export const encodePath = (path: string): string => path.replace(/[^\w/.-]+/g, encodeURIComponent);
