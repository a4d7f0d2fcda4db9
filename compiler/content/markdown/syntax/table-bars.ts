/** A bar in a formula or a wikilink ends no cell of a table. */
import { FORMULAS } from './math.ts';

/** One of the characters that no post holds. */
const HIDDEN_BAR = '\ufdef';
export const SPANS = new RegExp(String.raw`${FORMULAS.source}|\\\(.{1,500}?\\\)|\[\[[^[\]]{1,500}\]\]`, 'g');
const ANY_DOLLARS = /\$[^$]{1,500}\$/g;

const countCells = (row: string): number =>
  row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/).length;

/** Hides such bars in the rows that would else have too many cells. The text keeps its length. */
export function withHiddenBars(table: string): string {
  const rows = table.split('\n');
  const columns = countCells(rows[1] ?? '');
  const hide = (row: string, spans: RegExp): string => {
    if (countCells(row) <= columns) return row;
    const hidden = row.replace(spans, (span) => span.replaceAll('|', HIDDEN_BAR));
    return countCells(hidden) < columns ? row : hidden;
  };
  return rows.map((row) => hide(hide(row, SPANS), ANY_DOLLARS)).join('\n');
}

export const withBars = (text: string): string => (text.includes(HIDDEN_BAR) ? text.replaceAll(HIDDEN_BAR, '|') : text);
