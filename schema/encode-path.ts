/** Percent-encodes a raw path, keeping its slashes. */
export const encodePath = (path: string): string =>
  /[^\w/.-]/.test(path) ? path.replace(/[^\w/.-]+/g, encodeURIComponent) : path;
