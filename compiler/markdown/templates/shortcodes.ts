import { basename } from 'node:path';
import type { Shortcode, ShortcodeCall } from '../../config/types.ts';
import { messageOf } from '../../problems/diagnostic.ts';
import type { Report } from '../report.ts';
import { decodePercent } from '../text.ts';

const FRAME = /^\s+at (?:.*? \()?(.+?)(?:\?[^:]*)?:(\d+):\d+\)?$/gm;

/** The innermost place in the user's own code. Our frames start at `runShortcode`. */
function placeOf(thrown: unknown): string {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  for (const [frame, path = '', line] of stack.matchAll(FRAME)) {
    if (frame.includes(runShortcode.name)) break;
    if (!/^node:|node_modules/.test(path)) return ` (${decodePercent(basename(path))}:${line})`;
  }
  return '';
}

/** Calls a shortcode of the config. One that fails is an error of the post, and gives no text. */
export function runShortcode(name: string, run: Shortcode, call: ShortcodeCall, line: number, report: Report): string {
  let problem: string;
  try {
    const result: unknown = run(call);
    if (typeof result === 'string') return result.replace(/\r\n?/g, '\n');
    // Its rejection would otherwise end the process.
    if (result instanceof Promise) result.catch(() => undefined);
    problem = `gave ${result instanceof Promise ? 'a promise' : result === null ? 'null' : typeof result}, not a string.`;
  } catch (thrown) {
    problem = `failed${placeOf(thrown)}: ${messageOf(thrown)}`;
  }
  const fix = `Check this tag's arguments, or mend "${name}" under shortcodes in the config.`;
  report.add('error', 'shortcode-failed', report.fileLine(line), `The shortcode "${name}" ${problem}`, fix);
  return '';
}
