// A comment or a raw-text element is matched whole, so that what looks like a tag inside it is left alone.
const MARKUP =
  /<!--.*?-->|(<(script|style|textarea)(?=[\s>])(?:"[^"]*"|[^">])*>)(.*?<\/\2)|(<[a-z](?:"[^"]*"|[^">])*>)/gis;

/** The value of the attribute `name`, with the URLs in it made absolute. Any other value comes back as it is. */
export function absoluteAttribute(name: string, value: string, pageUrl: string, keepFragments?: boolean): string {
  const resolve = (url: string): string => {
    try {
      // What has a scheme keeps its spelling.
      return /^[a-z][\w+.-]*:/i.test(url) || (keepFragments && url[0] === '#') ? url : new URL(url, pageUrl).href;
    } catch {
      return url;
    }
  };
  if (name === 'srcset') return value.replace(/([^\s,](?:\S*[^\s,])?)([^,]*)/g, (_, url, size) => resolve(url) + size);
  return value && /^((xlink:)?href|src|poster|cite|data|(form)?action)$/.test(name) ? resolve(value) : value;
}

/**
 * Makes every URL in a body absolute. The HTML must be the compiler's, whose attributes are in double quotes.
 * `keepFragments` leaves links within the body, such as footnotes, to work wherever it is shown.
 */
export const absoluteUrls = (html: string, pageUrl: string, keepFragments?: boolean): string =>
  html.replace(MARKUP, (comment, rawTag?: string, _?: string, rawText = '', tag = rawTag) =>
    tag
      ? tag.replace(/([^\s"=]+)="([^"]*)"/g, (_: string, name: string, value: string) => {
          // Outside a link, `#name` points into an inline SVG, and works only as it is.
          const keep = keepFragments || !/^<a(rea)?\s/.test(tag);
          return `${name}="${absoluteAttribute(name, value, pageUrl.replaceAll('&', '&amp;'), keep)}"`;
        }) + rawText
      : comment,
  );
