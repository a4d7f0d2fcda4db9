import type { ReactNode } from 'react';
import { directionOf, usePage } from '../page.ts';
import { runsAgainst, titleParts } from '../title.ts';

/** A post's title, with what it has in backticks as code. `dir` is that of its line, if not the page's. */
export function Title({ text, dir }: { text: string; dir?: 'ltr' | 'rtl' }): ReactNode {
  const { index, place } = usePage();
  const parts = text.includes('`')
    ? titleParts(text).map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part))
    : text;
  return runsAgainst(dir ?? directionOf(index, place.lang), text) ? <bdi>{parts}</bdi> : parts;
}
