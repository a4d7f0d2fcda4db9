/** What `migrate` says it did. */
import { append } from '../../base/collections.ts';
import type { Diagnostic } from '../../base/problems/diagnostic.ts';
import { counted, figure, printable } from '../../base/problems/print.ts';
import type { OldUrls } from './old-urls.ts';

/** What `--json` prints. */
export interface MigrateReport {
  ok: boolean;
  from: string;
  theme?: string;
  configFiles: string[];
  /** Posts and pages, as `build` counts them. */
  posts: number;
  pages: number;
  heldBack: number;
  languages: string[];
  urls: OldUrls & { guessed: boolean };
  /** The posts with errors, which the config excludes. Their URLs are not counted. */
  leftOut: string[];
  /** The text of the new config. */
  config: string;
  written: number;
  unchanged: number;
  removed: number;
  changes?: { write: string[]; remove: string[] };
  /** Most important first. */
  todo: string[];
  diagnostics: Diagnostic[];
}

const SHOWN_URLS = 10;

/** The first few. */
export const some = (names: string[]): string => names.slice(0, 5).join(', ') + (names.length > 5 ? ', …' : '');

/** One sentence for each kind of problem, with its first case: errors first, then the kinds that touch most files. */
export function problemsToDo(diagnostics: readonly Diagnostic[], opening = ''): string[] {
  const kinds = new Map<string, Diagnostic[]>();
  for (const one of diagnostics) {
    if (one.severity !== 'note' || /^(?:held-back|list-page|reserved-url)$/.test(one.code))
      append(kinds, `${one.severity} ${one.code}`, one);
  }
  const rank = (kind: Diagnostic[]): number => ['error', 'warning', 'note'].indexOf(kind[0]?.severity ?? '');
  return [...kinds.values()]
    .sort((one, other) => rank(one) - rank(other) || other.length - one.length)
    .flatMap(([first, ...others]) => {
      if (!first) return [];
      const where = [first.file, first.line].filter(Boolean).join(':');
      const more = others.length ? ` And ${others.length} more of this kind [${first.code}].` : '';
      return `${opening}${where && `${where}: `}${first.message} ${first.fix}${more}`;
    });
}

function urlLines({ urls, leftOut }: MigrateReport): string[] {
  const { total, direct, redirected, lost, guessed } = urls;
  const unread = leftOut.length ? `, and none of ${counted(leftOut.length, 'unreadable post')}` : '';
  const kept = `${figure(direct + redirected)} of ${counted(total, 'old URL')}`;
  const more = lost.length - SHOWN_URLS;
  return [
    `Keeps ${kept}${redirected ? `, ${redirected} of them by a redirect` : ''}${guessed ? ', if the guess at them is right' : ''}${unread}.`,
    ...lost.slice(0, SHOWN_URLS).map(({ url, file }) => `  not kept: ${url}${file ? ` (${file})` : ''}`),
    ...(more > 0 ? [`  … and ${more} more; --json lists them all`] : []),
  ];
}

export function reportText(report: MigrateReport, title: string, files: string[], root: string): string {
  const { theme, configFiles, posts, pages, heldBack, languages, todo, changes } = report;
  const read = configFiles.length > 3 ? [...configFiles.slice(0, 2), `${configFiles.length - 2} more`] : configFiles;
  const inRoot = (command: string): string => `"shardpress ${command}${root === '.' ? '' : ` ${root}`}"`;
  const lines = [
    ...(changes ? [report.config] : []),
    `Found a site for ${title}${theme ? ` with the theme ${theme}` : ''}${read.length ? `, and read ${read.join(', ')}` : ''}.`,
    `It has ${counted(posts - pages, 'post')} and ${counted(pages, 'page')} in ${languages.join(', ')}; ${counted(heldBack, 'draft')} held back.`,
    ...urlLines(report),
    ...report.leftOut.slice(0, SHOWN_URLS).map((file) => `  not kept: the URL of ${file}, which cannot be read`),
    `${changes ? 'Would write' : 'Wrote'} ${files.join(' and ')}.`,
    ...(todo.length
      ? ['', 'Left for you, most important first:', ...todo.map((text, at) => `${at + 1}. ${text}`)]
      : []),
    ...(changes
      ? []
      : ['', `Next, see it with ${inRoot('dev')} or run ${inRoot('build')}. ${inRoot('check')} lists every problem.`]),
  ];
  return `${printable(lines.join('\n'))}\n`;
}
