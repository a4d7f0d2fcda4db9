import type { RunOptions } from '../../engine/pipeline/build-once.ts';
import type { Outcome } from '../../engine/pipeline/report.ts';
import { runBuild } from '../../engine/pipeline/run-build.ts';
import { counted, formatDiagnostics } from '../../base/problems/print.ts';
import { progressDisplay } from './progress.ts';
import { tuneEngine } from '../../base/tune-engine.ts';
import { note, NOWHERE } from '../../base/problems/diagnostic.ts';
import { resolveFolders } from '../../config/options.ts';
import { migrateHint } from '../migrate/hint.ts';

export type CommandOptions = RunOptions & { json?: boolean };

export function contentSummary({ report, pages, heldBack }: Outcome): string {
  return `${counted(report.posts - pages, 'post')}, ${counted(pages, 'page')}, ${counted(heldBack, 'draft')} held back`;
}

export function problemSummary({ report }: Outcome): string {
  const count = (severity: string): string =>
    counted(report.diagnostics.filter((one) => one.severity === severity).length, severity);
  return `${count('error')}, ${count('warning')}`;
}

async function pointToMigrate({ report }: Outcome, options: CommandOptions): Promise<void> {
  const noPosts = report.diagnostics.find(({ code }) => code === 'no-posts');
  const hint = options.posts === undefined && (await migrateHint(resolveFolders(options).root));
  if (hint && noPosts) noPosts.fix = hint;
  else if (hint) report.diagnostics.push(note('other-generator', NOWHERE, 'Only the folder "posts" was built.', hint));
}

/** Runs a build with progress, and prints its report as JSON or its problems and `summary`. Gives the exit status. */
export async function runAndReport(
  options: CommandOptions,
  { all }: { all: boolean },
  summary: (outcome: Outcome) => string,
): Promise<number> {
  tuneEngine();
  const display = progressDisplay(process.stderr);
  const { write } = process.stdout;
  // What a config or a route logs must not get into the one object on standard output.
  if (options.json) process.stdout.write = process.stderr.write.bind(process.stderr);
  let outcome: Outcome;
  try {
    outcome = await runBuild(options, options.json && !process.stderr.isTTY ? undefined : display);
  } finally {
    process.stdout.write = write;
    display.clear();
  }
  await pointToMigrate(outcome, options);
  if (!options.json) process.stderr.write(formatDiagnostics(outcome.report.diagnostics, { all }));
  process.stdout.write(`${options.json ? JSON.stringify(outcome.report) : summary(outcome)}\n`);
  return outcome.report.ok ? 0 : 1;
}
