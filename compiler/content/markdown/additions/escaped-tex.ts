/** Takes out of formulas the backslashes that were there only to get them past Markdown. */
import type { Dialect } from '../dialect.ts';
import { walk } from '../syntax/tokens.ts';
import type { Addition } from './types.ts';

/** A site may have kept Markdown out of its formulas, so only what nobody means as TeX counts as escaped. */
const DOUBLED = /\\{4}|\\\\\{[^]*\\\\\}|\\(?:left|right)\\\\/;
/** In text, and between two words as in `max\_size`, the underscore is meant to show. */
const UNDERSCORE =
  /\\(?:text[a-z]*|mathrm|mathtt|operatorname)\{[^{}]*\}|(?<![\\a-z])[a-z]{2,}(?:\\_[a-z]{2,})+|\\[^]/gi;

function unescaped(tex: string): string {
  const single = DOUBLED.test(tex) ? tex.replace(/\\{4}|\\\\(?=[{}|,;!%#])/g, (run) => run.slice(run.length / 2)) : tex;
  return single.replace(UNDERSCORE, (found) => (found === '\\_' ? '_' : found)).replaceAll('\\>>', '>>');
}

export const escapedTex = ({ attributes }: Dialect): Addition => ({
  afterLex: (tokens) =>
    walk(tokens, (token) => {
      // kramdown itself reads what stands between `$$`.
      if (token.type === 'math' && !(attributes === 'kramdown' && token.raw.trimStart().startsWith('$$')))
        token.text = unescaped(token.text);
    }),
});
