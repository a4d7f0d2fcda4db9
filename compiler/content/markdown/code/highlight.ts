import type Prism from 'prismjs';
import { escapeHtml } from '../../../../schema/escape.ts';
import { tokenizerFor } from './grammars.ts';

/** The classes in highlight.css, each with the token types that it colours. Other tokens get no element. */
const COLOURS = {
  comment: ['comment', 'prolog', 'doctype', 'cdata', 'shebang', 'coord', 'blockquote'],
  keyword: ['keyword', 'atrule', 'rule', 'important', 'directive', 'instruction', 'shell-symbol'],
  string: ['string', 'char', 'attr-value', 'regex', 'url', 'template-string', 'scalar', 'code-snippet', 'value'],
  literal: ['number', 'boolean', 'constant', 'symbol', 'null', 'datetime', 'date', 'entity', 'unit', 'hexcode'],
  function: ['function', 'macro', 'method', 'decorator', 'annotation', 'attribute', 'title'],
  type: ['class-name', 'builtin', 'type-definition', 'variable', 'environment', 'lifetime-annotation'],
  name: ['tag', 'selector', 'key', 'property', 'literal-property', 'attr-name', 'section'],
  inserted: ['inserted'],
  deleted: ['deleted'],
};

const SPANS = new Map<string, string>([
  ...Object.entries(COLOURS).flatMap(([colour, types]) =>
    types.map((type): [string, string] => [type, `<span class="hl-${colour}">`]),
  ),
  // Code inside a string or a tag is not in their colour.
  ...['interpolation', 'script', 'style'].map((type): [string, string] => [type, '']),
]);

/** Grammars take time that grows with the square of a line's length, so generated code is left plain. */
const MAX_LINE = 2_000;
const MAX_BLOCK = 100_000;

const isGenerated = (code: string): boolean =>
  code.length > MAX_LINE && (code.length > MAX_BLOCK || code.split('\n').some((line) => line.length > MAX_LINE));

function spanOf({ type, alias }: Prism.Token): string | undefined {
  if (typeof alias === 'string') return SPANS.get(type) ?? SPANS.get(alias);
  return SPANS.get(type) ?? alias?.map((name) => SPANS.get(name)).find(Boolean);
}

/** JSX is mostly labelled as JavaScript. Its grammar is slower, so only code with a tag gets it. */
const dialectOf = (language: string, code: string): string =>
  (language === 'js' || language === 'javascript') && /<\/\w*>|\/>/.test(code) ? 'jsx' : language;

/** Code as HTML. Spans are not nested and never cross a line's end, so that each line can be wrapped. */
export function highlight(code: string, language: string): string {
  const tokenize = language && !isGenerated(code) ? tokenizerFor(dialectOf(language, code)) : null;
  if (!tokenize) return escapeHtml(code);

  let html = '';
  let open = '';
  let length = 0;
  const write = (text: string, span: string): void => {
    if (!text) return;
    if (span !== open) html += open ? `</span>${span}` : span;
    open = span;
    html += escapeHtml(text);
  };
  const walk = (content: Prism.TokenStream, span: string): void => {
    if (typeof content === 'string') {
      length += content.length;
      if (span && content.includes('\n'))
        for (const part of content.split(/(\n)/)) write(part, part === '\n' ? '' : span);
      else write(content, span);
    } else if (Array.isArray(content)) {
      for (const child of content) walk(child, span);
    } else {
      walk(content.content, spanOf(content) ?? span);
    }
  };
  walk(tokenize(code), '');
  // Grammars for template languages swap parts of the code for placeholders, and can fail to put one back.
  if (length !== code.length) return escapeHtml(code);
  return open ? `${html}</span>` : html;
}
