/** Percent-encodes a raw path, keeping its slashes. */
export const encodePath = (path: string): string => encodeURIComponent(path).replaceAll('%2F', '/');
