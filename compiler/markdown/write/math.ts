import type Temml from 'temml';
import { messageOf } from '../../problems/diagnostic.ts';
import { load } from '../load.ts';
import type { MathToken } from '../syntax/tokens.ts';
import type { Context } from './context.ts';

type Formula = Pick<MathToken, 'raw' | 'text' | 'doubtful'>;

/** What KaTeX knows and Temml does not. */
export const EXTRA_MACROS = { '\\KaTeX': '\\mathrm{KaTeX}' };

/** Writes TeX as MathML. What cannot be read is shown as it was written. */
export function writeMath(
  formula: Formula,
  mode: 'inline' | 'block',
  line: number,
  { out, report, macros }: Context,
): void {
  const displayMode = mode === 'block';
  const temml = load('temml') as typeof Temml;
  try {
    const mathml = temml.renderToString(formula.text, { displayMode, macros, throwOnError: true });
    out.markup(displayMode ? `<div class="math" tabindex="0">${mathml}</div>` : mathml, formula.text);
  } catch (thrown) {
    if (formula.doubtful && !formula.text.includes('\\')) {
      out.text(formula.raw);
      return;
    }
    const reason = messageOf(thrown)
      .trim()
      .split(/\n| at position \d+| at end of input/)[0];
    const fix = 'Correct the TeX, or write \\$ for a dollar sign.';
    report.warn('bad-math', line, `This formula cannot be read, so it is shown as written: ${reason}`, fix);
    const tag = displayMode ? 'pre' : 'code';
    out.open(tag);
    out.text(formula.raw);
    out.close(tag);
  }
}
