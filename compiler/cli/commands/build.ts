import { relative } from 'node:path';
import { resolveFolders } from '../../config/options.ts';
import { isWithin } from '../../base/paths.ts';
import type { Outcome } from '../../engine/pipeline/report.ts';
import { counted, figure, printable } from '../../base/problems/print.ts';
import { contentSummary, problemSummary, runAndReport, type CommandOptions } from './report.ts';

const LISTED_CHANGES = 40;

function listed(verb: string, paths: readonly string[]): string[] {
  const more = paths.length - LISTED_CHANGES;
  const lines = paths.slice(0, LISTED_CHANGES).map((path) => `would ${verb} ${printable(path)}`);
  return more > 0 ? [...lines, `… and ${more} more; --json lists them all`] : lines;
}

function summary(options: CommandOptions, outcome: Outcome): string {
  const { ok, written, unchanged, removed, changes, diagnostics } = outcome.report;
  if (!ok && !outcome.published) {
    const strict = options.strict ? ' With --strict, warnings fail too.' : '';
    const untouched = diagnostics.some(({ code }) => code === 'file-system') ? '' : ' The output is as it was.';
    return `The build failed: ${problemSummary(outcome)}.${strict}${untouched}`;
  }
  const { out } = resolveFolders(options);
  const folder = isWithin(process.cwd(), out) ? relative(process.cwd(), out) || '.' : out;
  const [write, remove] = changes ? ['to write', 'to remove'] : ['written', 'removed'];
  return [
    ...(changes ? [...listed('write', changes.write), ...listed('remove', changes.remove)] : []),
    `${changes ? 'Dry run of' : 'Built'} ${contentSummary(outcome)}, in ${process.uptime().toFixed(1)} s; ${problemSummary(outcome)}.`,
    `${folder}: ${counted(written, 'file')} ${write}, ${figure(unchanged)} unchanged, ${figure(removed)} ${remove}.`,
  ].join('\n');
}

export const buildCommand = (options: CommandOptions): Promise<number> =>
  runAndReport(options, { all: false }, (outcome) => summary(options, outcome));
