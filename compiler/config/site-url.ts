export const URL_FORM = 'the address of the site with no query, such as https://me.example/blog/';

/** Origin and base path, ending in `/`; null if the text is no address of a site. */
export function siteUrl(text: string): string | null {
  if (!/^\s*https?:\/\//i.test(text) || !URL.canParse(text)) return null;
  const { origin, pathname, search, hash, username, password } = new URL(text);
  if (search || hash || username || password) return null;
  try {
    decodeURIComponent(pathname);
  } catch {
    return null;
  }
  return origin + `${pathname}/`.replace(/\/+/g, '/');
}
