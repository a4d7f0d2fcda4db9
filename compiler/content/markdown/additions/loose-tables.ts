/**
 * Tables that GitHub's rules leave as text. Goldmark fills up a head that is too short. kramdown fills up any row,
 * needs no head, and takes rules above, below and between the rows.
 */
import type { TokenizerExtensionFunction, Tokens } from 'marked';
import type { Dialect } from '../dialect.ts';
import { SPANS } from '../syntax/table-bars.ts';
import { known } from '../syntax/tokens.ts';
import type { Addition } from './types.ts';

const ROWS = /^(?: {0,3}(?:\||\+[-=:])[^\n]*(?:\n|$))+(?=\n|$|\{)/;
const RULE = /^(?=.*[-=])[ \t|:+=-]+$/;
/** A row of dashes that stand for no value. */
const DASHES = /^\s*(?:\|\s+-\s+)+\|?\s*$/;

const cellsOf = (row: string, bar = /(?<!\\)\|/): string[] =>
  row
    .trim()
    .replace(SPANS, 'x')
    .replace(/^[|+]|(?<!\\)\|$/g, '')
    .split(bar);

function alignmentOf(rule = ''): Tokens.TableCell['align'] {
  const [left, right] = [/^\s*:/.test(rule), /:\s*$/.test(rule)];
  return left && right ? 'center' : left ? 'left' : right ? 'right' : null;
}

const looseTable = (isKramdown: boolean): TokenizerExtensionFunction =>
  function (src) {
    const raw = ROWS.exec(src)?.[0].trimEnd();
    if (!raw) return undefined;
    const lines = raw.split('\n');
    const isRule = (line: string, at: number): boolean =>
      RULE.test(line) && (at === 1 || (isKramdown && !DASHES.test(line)));
    const rows = lines.filter((line, at) => !isRule(line, at));
    const below = lines.indexOf(rows[0] ?? '') + 1;
    const rule = rows.length > 1 && isRule(lines[below] ?? '', below) ? cellsOf(lines[below] ?? '', /[|+]/) : undefined;
    const lacking = (rule?.length ?? 0) - cellsOf(lines[0] ?? '').length;
    const isPlain = !!rule && below === 1 && lacking === 0 && rows.length === lines.length - 1;
    const isHeadOnly = rows.length === 1 && lines.length > 1;
    const isVerse = !rule && !rows.every((row) => row.trimEnd().endsWith('|'));
    if (isKramdown ? isPlain || isHeadOnly || isVerse : !rule || lacking <= 0) return undefined;

    // The rows are read under a head of our own, as wide as the widest.
    const most = rows.reduce((widest, row) => Math.max(widest, cellsOf(row).length), 1);
    const [table] = known(
      this.lexer.blockTokens(`${'| '.repeat(most)}|\n${'|-'.repeat(most)}|\n${rows.join('\n')}`, []),
    );
    if (table?.type !== 'table' || table.rows.length === 0) return undefined;
    const width = table.rows.reduce((widest, row) => Math.max(widest, row.findLastIndex(({ text }) => text) + 1), 1);
    const cells = table.rows.map((row, nth) =>
      row.slice(0, width).map((cell, at) => ({ ...cell, header: !!rule && nth === 0, align: alignmentOf(rule?.[at]) })),
    );
    return { ...table, raw, header: (rule && cells.shift()) ?? [], rows: cells };
  };

export const looseTables = ({ looseTables: parser }: Dialect): Addition => ({
  block: [looseTable(parser === 'kramdown')],
});
