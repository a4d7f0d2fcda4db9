import picocolors from 'picocolors';
import { append } from '../collections.ts';
import type { Diagnostic, Severity } from './diagnostic.ts';

const SHOWN_OF_EACH_KIND = 3;

export const colors = picocolors.createColors(
  !process.env.NO_COLOR && process.env.TERM !== 'dumb' && Boolean(process.stderr.isTTY || process.env.FORCE_COLOR),
);

const PAINT: Record<Severity, (text: string) => string> = {
  error: colors.red,
  warning: colors.yellow,
  note: colors.cyan,
};

/** With commas between thousands. `Intl` would take a while to load its numbers. */
export const figure = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A post's control characters must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

const indented = (text: string): string => printable(text).replaceAll('\n', '\n    ');

function formatOne({ severity, code, file, line, message, fix, excerpt }: Diagnostic): string {
  const where = file === null ? '' : `${colors.bold(printable(line ? `${file}:${line}` : file))}: `;
  return [
    `${where}${PAINT[severity](severity)}: ${indented(message)} ${colors.dim(`[${code}]`)}`,
    ...(excerpt ? [colors.dim(`  ${line} | `) + indented(excerpt)] : []),
    ...(fix ? [`  ${colors.green('fix:')} ${indented(fix)}`] : []),
  ].join('\n');
}

/** Every error, and unless `all` is set only the first few warnings of each kind, with a count of the rest. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], { all }: { all: boolean }): string {
  const kinds = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) append(kinds, `${diagnostic.severity} ${diagnostic.code}`, diagnostic);
  // Errors come last, where the eye lands.
  const blocks = [...kinds.values()].reverse().flatMap((kind) => {
    const [first] = kind;
    if (!first || all || first.severity === 'error' || kind.length <= SHOWN_OF_EACH_KIND + 1)
      return kind.map(formatOne);
    const rest = kind.slice(SHOWN_OF_EACH_KIND);
    const files = counted(new Set(rest.map(({ file }) => file)).size, 'file');
    const more = `… and ${counted(rest.length, `more ${first.code} ${first.severity}`)} in ${files}.`;
    return [
      ...kind.slice(0, SHOWN_OF_EACH_KIND).map(formatOne),
      `${PAINT[first.severity](more)} The check command lists them all.`,
    ];
  });
  return blocks.map((block) => `${block}\n\n`).join('');
}
