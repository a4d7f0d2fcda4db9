import type { Body } from './markdown/types.ts';

/** The parts of a body that few builds need, and that so stay out of the state. */
export type StoredBody = Pick<Body, 'toc' | 'anchors' | 'html'> & {
  /** Its HTML holds the marks of components. */
  hasMarks?: true;
};

// The HTML stays outside the JSON, which saves escaping it and reading it back.
export const packBody = ({ toc, anchors, html, components }: Body): string =>
  `${JSON.stringify({ toc, anchors, hasMarks: components && true })}\n${html}`;

export function unpackBody(text: string): StoredBody {
  const end = text.indexOf('\n');
  return Object.assign(JSON.parse(text.slice(0, end)) as StoredBody, { html: text.slice(end + 1) });
}
