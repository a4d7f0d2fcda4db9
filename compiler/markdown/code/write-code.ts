import type { Tokens } from 'marked';
import { decodeEntities } from '../text.ts';
import type { Context } from '../write/context.ts';
import { writeMath } from '../write/math.ts';
import type { Attributes } from '../write/writer.ts';
import { parseFenceInfo } from './fence-info.ts';
import type { FenceInfo } from './fence-info.ts';
import { highlight } from './highlight.ts';

function markLines(html: string, marked: FenceInfo['marked']): string {
  if (marked.length === 0) return html;
  const isMarked = (line: number): boolean => marked.some(([first, last]) => first <= line && line <= last);
  let line = 0;
  return html.replace(/[^\n]*\n/g, (text) => (isMarked(++line) ? `<mark class="line">${text}</mark>` : text));
}

export function writeCode(token: Tokens.Code & { attributes?: Attributes }, line: number, context: Context): void {
  const { out } = context;
  const { language, title, marked } = parseFenceInfo(token.lang ?? '');
  if (language === 'math')
    return writeMath({ raw: token.text, text: token.text, doubtful: false }, 'block', line, context);

  const code = token.text && !token.text.endsWith('\n') ? `${token.text}\n` : token.text;
  if (title) {
    out.open('figure', { class: 'code' });
    out.open('figcaption');
    out.text(decodeEntities(title));
    out.close('figcaption');
    out.markup('', '\n');
  }
  out.open('pre', token.attributes);
  out.open('code', language ? { class: `language-${language}` } : undefined);
  out.markup(markLines(highlight(code, language), marked), code);
  out.close('code');
  out.close('pre');
  if (title) out.close('figure');
}
