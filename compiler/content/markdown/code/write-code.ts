import type { Tokens } from 'marked';
import { escapeHtml } from '../../../../schema/escape.ts';
import { decodeEntities } from '../text.ts';
import type { Context } from '../write/context.ts';
import { writeParts } from '../write/math.ts';
import type { Attributes } from '../write/writer.ts';
import { readAnsi } from './ansi.ts';
import { parseFenceInfo } from './fence-info.ts';
import type { FenceInfo } from './fence-info.ts';
import { highlight } from './highlight.ts';
import { readMarkerComments } from './marker-comments.ts';
import { withTabs } from './tabs.ts';

function markLines(html: string, marked: FenceInfo['marked']): string {
  if (marked.length === 0) return html;
  const lines = html.split(/(?<=\n)/);
  const classes = new Array<string>(lines.length).fill('');
  const labels = new Map<number, string>();
  for (const [first, last, change, label] of marked) {
    classes.fill(change ? `line ${change}` : 'line', Math.max(first - 1, 0), last);
    // As an attribute, it is not copied with the code.
    if (label) labels.set(first - 1, ` data-label="${escapeHtml(label)}"`);
  }
  return lines
    .map((text, at) =>
      text && classes[at] ? `<mark class="${classes[at]}"${labels.get(at) ?? ''}>${text}</mark>` : text,
    )
    .join('');
}

export function writeCode(token: Tokens.Code & { attributes?: Attributes }, line: number, context: Context): void {
  const { out } = context;
  const { language, title: named, marked } = parseFenceInfo(token.lang ?? '');
  // Chirpy's `{: file="a.js" }`.
  const { file, ...attributes } = token.attributes ?? {};
  const title = named || file;
  if (language === 'math') return writeParts(token, line, context);

  const hasTabs = token.codeBlockStyle !== 'indented' && /^ /m.test(token.text) && context.hasTabs();
  const text = hasTabs ? withTabs(token.text, context.lines(), line) : token.text;
  const written = text && !text.endsWith('\n') ? `${text}\n` : text;
  const { code, marked: commented } = language ? readMarkerComments(written) : { code: written, marked: [] };
  if (title) {
    out.open('figure', { class: 'code' });
    out.open('figcaption');
    out.text(decodeEntities(title));
    out.close('figcaption');
    out.markup('', '\n');
  }
  out.open('pre', attributes);
  out.open('code', language ? { class: `language-${language}` } : undefined);
  const shown = language === 'ansi' ? readAnsi(code) : { html: highlight(code, language), text: code };
  out.markup(markLines(shown.html, [...marked, ...commented]), shown.text);
  out.close('code');
  out.close('pre');
  if (title) out.close('figure');
}
