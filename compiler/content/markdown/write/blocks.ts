import type { Token, Tokens } from 'marked';
import { memoised, once } from '../../../base/collections.ts';
import { writeCode } from '../code/write-code.ts';
import { Formulas } from '../maths/formulas.ts';
import type { Report } from '../report.ts';
import type { Rules } from '../additions/types.ts';
import { parseAttributes } from '../syntax/attributes.ts';
import { known, textToken } from '../syntax/tokens.ts';
import type { AnyToken, ContainerToken, Document, WithFormulas } from '../syntax/tokens.ts';
import { collapseSpace, countNewlines } from '../text.ts';
import { alertKind, alertOf, lineBreaks, writeAlert } from './alerts.ts';
import type { Context } from './context.ts';
import { Footnotes } from './footnotes.ts';
import { isWrittenByAddition, writeInlines } from './inlines.ts';
import { numberEquations, partsOf, writeMath, writeParts } from './math.ts';
import { plainText } from './pieces.ts';
import type { Attributes, Writer } from './writer.ts';

type Dressed<Plain> = Plain & { attributes?: Attributes };

/** Asks for a table of contents, which the page has already. */
const TOC_PLACEHOLDER = /^(?:\[TOC\]|\[\[_?toc_?\]\])$/i;
const HEADING_ATTRIBUTES = /(?:^|\s)\{(\s*[#.][^{}]+)\}$|\{(#[^\s{}]+)\}$/;
const ANY_HEADING_ATTRIBUTES = /\s*\{([^{}]+)\}$/;

export function writeDocument(
  { tokens, hasBracketMath }: Document,
  rules: Rules,
  out: Writer,
  report: Report,
  typedTitles: Map<string, string>,
): void {
  const shared = {
    rules,
    report,
    typedTitles,
    footnotes: new Footnotes(rules.dialect.attributes === 'kramdown'),
    formulas: once(() => new Formulas(rules.text, rules.config.markdown.macros)),
    partsOf: memoised((token: WithFormulas) => partsOf(token, hasBracketMath)),
    lines: once(() => rules.text.split('\n')),
    hasTabs: once(() => rules.text.includes('\t')),
    definitions: definitionLines(tokens),
    writersTo: (other: Writer) => contextFor(other).writers,
  };
  function contextFor(to: Writer): Context {
    const made: Context = {
      out: to,
      writers: {
        out: to,
        blocks: (blocks, line) => writeBlocks(blocks, line, made),
        inlines: (spans, line) => writeInlines(spans, line, made),
      },
      ...shared,
    };
    return made;
  }
  const context = contextFor(out);
  if (rules.text.includes('\\label')) numberEquations(tokens, context);
  writeBlocks(tokens, 0, context);
  context.footnotes.writeSection(out, ({ token, line }, atEnd) => {
    const last = token.tokens.findLast(({ type }) => type !== 'space');
    writeBlocks(token.tokens, line, context, (block) => block === last && atEnd());
    if (last?.type !== 'paragraph') atEnd();
  });
  context.footnotes.reportUnshown(report);
}

function definitionLines(tokens: Token[]): Map<string, number> {
  const lines = new Map<string, number>();
  if (!tokens.some(({ type }) => type === 'def')) return lines;
  let line = 0;
  for (const token of known(tokens)) {
    if (token.type === 'def' && !lines.has(token.href)) {
      lines.set(token.href, line + (/\]:[ \t]*\n/.test(token.raw) ? 1 : 0));
    }
    line += countNewlines(token.raw);
  }
  return lines;
}

function writeBlocks(
  tokens: Token[],
  firstLine: number,
  context: Context,
  endParagraph?: (block: Token) => void,
): void {
  const { out } = context;
  let line = firstLine;
  for (const token of known(tokens)) {
    if (isWrittenByAddition(token, line, context)) {
      if (token.type === 'paragraph') endParagraph?.(token);
    } else if (token.type === 'paragraph') {
      out.open('p', token.attributes);
      writeTask(token.tokens, out);
      if (!TOC_PLACEHOLDER.test(token.text)) writeInlines(token.tokens, line, context);
      endParagraph?.(token);
      out.close('p');
    } else {
      writeBlock(token, line, context);
    }
    if (endsLine(token, tokens)) out.text('\n');
    line += countNewlines(token.raw);
  }
}

const SILENT = new Set(['space', 'def', 'footnote', 'checkbox']);

const endsLine = (token: AnyToken, siblings: Token[]): boolean =>
  !SILENT.has(token.type) && (token.type !== 'text' || token !== siblings.at(-1));

function writeBlock(token: AnyToken, line: number, context: Context): void {
  const { out } = context;
  switch (token.type) {
    case 'text':
      return writeInlines(token.tokens ?? [], line, context);
    case 'heading':
      return writeHeading(token, line, context);
    case 'code':
      return writeCode(token, line, context);
    case 'list':
      return writeList(token, line, context);
    case 'table':
      return writeTable(token, line, context);
    case 'blockquote':
      return writeQuote(token, line, context);
    case 'container':
      return writeContainer(token, line, context);
    case 'math':
      return writeMath(token, false, line, context);
    case 'footnote':
      return context.footnotes.define(token, line);
    case 'html':
      return writeParts(token, line, context);
    case 'format':
      return token.write(line, context.writers);
    case 'hr':
      return out.empty('hr', token.attributes);
  }
}

function writeHeading(token: Dressed<Tokens.Heading>, line: number, context: Context): void {
  let { tokens, attributes } = token;
  const pattern = context.rules.dialect.attributes === 'braces' ? ANY_HEADING_ATTRIBUTES : HEADING_ATTRIBUTES;
  const found = token.text.endsWith('}') ? pattern.exec(token.text) : null;
  const given = found && parseAttributes(found[1] ?? found[2] ?? '');
  if (given) {
    attributes = { ...attributes, ...given };
    tokens = withoutEnd(tokens, found[0].length);
  }
  const tag = `h${token.depth}`;
  const { ids, additions } = context.rules;
  const source = given ? token.text.slice(0, -found[0].length) : token.text;
  const typed = ids.reads === 'source' ? source : additions.length > 0 ? plainText(tokens) : '';
  context.out.open(tag, attributes);
  writeInlines(tokens, line, context);
  if (typed) context.typedTitles.set(collapseSpace(plainText(tokens)), typed.trim());
  context.out.close(tag);
}

/** Inline tokens without the last `length` characters of their source. */
function withoutEnd(tokens: Token[], length: number): Token[] {
  const kept = [...tokens];
  let cut = '';
  while (cut.length < length && kept.length > 0) cut = kept.pop()?.raw + cut;
  const text = cut.slice(0, -length).trimEnd();
  return [...kept, textToken(text)];
}

/** Writes the checkbox that opens these tokens, if one does, named by the text beside it. */
function writeTask(tokens: Token[], out: Writer): void {
  const [box] = known(tokens);
  if (box?.type !== 'checkbox') return;
  const name = collapseSpace(plainText(tokens.filter(({ type }) => type !== 'list'))) || box.raw.trim();
  out.empty('input', { type: 'checkbox', disabled: '', ...(box.checked && { checked: '' }), 'aria-label': name });
  out.text(' ');
}

/** A list of attributes that ends an item's last line may be meant for a block further out. */
const isForItem = ({ raw }: Token): boolean => !/\n\s*\{[^{}\n]*\}\s*$/.test(raw.slice(-510));

function writeList(list: Dressed<Tokens.List>, firstLine: number, context: Context): void {
  const { out } = context;
  const tag = list.ordered ? 'ol' : 'ul';
  out.open(tag, list.ordered && list.start !== 1 ? { start: String(list.start), ...list.attributes } : list.attributes);
  let line = firstLine;
  for (const item of list.items) {
    out.text('\n');
    const [first] = known(item.tokens);
    out.open('li', first?.type === 'text' && isForItem(first) ? first.attributes : undefined);
    writeTask(item.tokens, out);
    writeBlocks(item.tokens, line, context);
    out.close('li');
    line += countNewlines(item.raw);
  }
  out.close(tag);
}

function writeTable(table: Dressed<Tokens.Table>, line: number, context: Context): void {
  const { out } = context;
  const writeRow = (cells: Tokens.TableCell[], rowLine: number): void => {
    out.open('tr');
    for (const cell of cells) {
      // An empty header names nothing for a screen reader.
      const tag = cell.header && cell.text ? 'th' : 'td';
      out.open(tag, cell.align ? { align: cell.align } : undefined);
      writeInlines(cell.tokens, rowLine, context);
      out.close(tag);
      out.text('\n');
    }
    out.close('tr');
  };
  out.open('table', table.attributes);
  if (table.header.length > 0) {
    out.open('thead');
    writeRow(table.header, line);
    out.close('thead');
  }
  const firstRow = table.header.length > 0 ? line + 2 : line;
  if (table.rows.length > 0) {
    out.open('tbody');
    table.rows.forEach((row, index) => writeRow(row, firstRow + index));
    out.close('tbody');
  }
  out.close('table');
}

function writeQuote(quote: Dressed<Tokens.Blockquote>, line: number, context: Context): void {
  const alert = alertOf(quote);
  const kind = alert && alertKind(alert.name);
  if (kind) return writeAlert({ kind, title: alert.title, tokens: alert.tokens }, line, context.writers);
  context.out.open('blockquote', quote.attributes);
  writeBlocks(quote.tokens, line, context);
  context.out.close('blockquote');
}

function writeContainer(token: Dressed<ContainerToken>, line: number, context: Context): void {
  const { name, title, tokens, attributes } = token;
  const kind = alertKind(name);
  if (kind)
    return writeAlert({ kind, title, id: attributes?.id, tokens: [lineBreaks(1), ...tokens] }, line, context.writers);
  const { out } = context;
  const [outer, heading] = name === 'details' ? ['details', 'summary'] : ['div', 'p'];
  out.open(outer, outer === 'div' ? { ...attributes, class: `${name} ${attributes?.class ?? ''}`.trim() } : attributes);
  if (title.length > 0) {
    out.open(heading);
    writeInlines(title, line, context);
    out.close(heading);
    out.text('\n');
  }
  writeBlocks(tokens, line + 1, context);
  out.close(outer);
}
