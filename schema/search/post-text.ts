const TAG =
  /<!--.*?-->|<(script|style|template|annotation)(?=[\s>]).*?<\/\1\s*>|<\/?([a-z][^\s/>]*)(?:"[^"]*"|[^">])*>/gis;
const INLINE =
  /^(a|abbr|b|bd[io]|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|time|u|var|wbr)$/i;
const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|lt|gt|quot|apos|nbsp));/gi;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

function decode(entity: string, decimal?: string, hex = '', name?: string): string {
  if (name) return NAMED[name.toLowerCase()] ?? entity;
  const code = decimal ? Number(decimal) : parseInt(hex, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

/** The text of a body in one line. It needs no parser, since the compiler has normalised the HTML. */
export const textOfHtml = (html: string): string =>
  html
    .replace(TAG, (_, __, name?: string) => (name && INLINE.test(name) ? '' : ' '))
    .replace(ENTITY, decode)
    .replace(/\s+/g, ' ')
    .trim();
