import type { Body } from '../markdown/types.ts';

type StoredBody = Pick<Body, 'toc' | 'html'>;

// The HTML stays outside the JSON, which saves escaping it and reading it back.
export const packBody = ({ toc, html }: StoredBody): string => `${JSON.stringify(toc)}\n${html}`;

export function unpackBody(text: string): StoredBody {
  const end = text.indexOf('\n');
  return { toc: JSON.parse(text.slice(0, end)) as Body['toc'], html: text.slice(end + 1) };
}
