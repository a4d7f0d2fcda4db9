import type { Token, Tokens } from 'marked';
import { known } from '../syntax/tokens.ts';
import type { Label } from './writer.ts';

/** Each kind, with the names that other tools have for it. */
const NAMES = {
  note: ['note', 'info', 'information', 'abstract', 'summary', 'tldr', 'example', 'question', 'faq', 'todo', 'quote'],
  tip: ['tip', 'hint', 'success', 'check', 'done'],
  important: ['important'],
  warning: ['warning', 'warn', 'attention'],
  caution: ['caution', 'danger', 'error', 'failure', 'bug'],
} satisfies Partial<Record<Label, string[]>>;

export type AlertKind = keyof typeof NAMES;

export const alertKind = (name: string): AlertKind | undefined =>
  (Object.keys(NAMES) as AlertKind[]).find((kind) => NAMES[kind].includes(name.toLowerCase()));

export interface Alert {
  kind: AlertKind;
  title: Token[];
  /** The blocks, from the line after the title. */
  tokens: Token[];
}

const MARKER = /^\[!(\w+)\][+-]?[ \t]*/;

const text = (value: string): Tokens.Text => ({ type: 'text', raw: value, text: value });

/** Reads a quote that opens with `[!TIP]`. The rest of that line is its title. */
export function alertOf(quote: Tokens.Blockquote): Alert | null {
  const [first, ...blocks] = known(quote.tokens);
  if (first?.type !== 'paragraph') return null;
  const [opening, ...others] = known(first.tokens);
  const marker = opening?.type === 'text' ? MARKER.exec(opening.text) : null;
  const kind = marker && alertKind(marker[1] ?? '');
  if (!kind) return null;

  const inlines = [text(marker.input.slice(marker[0].length)), ...others];
  const end = inlines.findIndex(({ type, raw }) => (type === 'text' || type === 'br') && raw.includes('\n'));
  const breaking = inlines[end];
  const [before = '', ...after] = breaking?.type === 'text' ? breaking.text.split('\n') : [];
  const title = breaking ? [...inlines.slice(0, end), text(before)] : inlines;
  const raw = first.raw.replace(/^.*\n?/, '');
  // With nothing after the title, the space that follows holds that line's end, which the caller counts already.
  const rest: Token = breaking
    ? { type: 'paragraph', raw, text: raw, tokens: [text(after.join('\n')), ...inlines.slice(end + 1)] }
    : { type: 'space', raw };
  const tokens = [rest, ...blocks];
  if (!first.raw.includes('\n') && blocks[0]) tokens[1] = { ...blocks[0], raw: blocks[0].raw.replace('\n', '') };
  return { kind, title: title.filter((token) => token.raw.trim() || title.length > 2), tokens };
}
