import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './site.ts';

/** The text of each code block in that language, in a page of docs/. */
export const examplesIn = (page, language) =>
  [...readFileSync(join(CHECKOUT, 'docs', page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
