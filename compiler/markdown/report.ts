import type { Diagnostic, Severity } from '../problems/diagnostic.ts';
import type { MarkdownSource } from '../read/types.ts';

/** For each line of a text whose template tags were expanded, the first and last line that it came from. */
export type Origins = { first: number; last: number }[];

/** How far to look for a URL among the lines that one template tag spans. */
const SEARCHED_LINES = 500;

/** Collects a post's problems, and turns lines of the text being rendered (from 0) into lines of the file. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  origins: Origins | null = null;
  readonly #source: MarkdownSource;
  #split: string[] | undefined;

  constructor(source: MarkdownSource) {
    this.#source = source;
  }

  get #lines(): string[] {
    return (this.#split ??= this.#source.text.split('\n'));
  }

  /** Where one line came from several, `written` picks the one that holds it. */
  fileLine(line: number, written = ''): number {
    const origin = this.origins?.[line] ?? this.origins?.at(-1);
    if (!origin) return this.#source.line + line;
    const last = Math.min(origin.last, origin.first + SEARCHED_LINES);
    const offset = this.#lines.slice(origin.first, last + 1).findIndex((text) => text.includes(written));
    return this.#source.line + origin.first + Math.max(offset, 0);
  }

  /** The first line of the file's body that holds this text, else its first line. */
  find(written: string): number {
    const offset = this.#lines.findIndex((text) => text.includes(written));
    return this.#source.line + Math.max(offset, 0);
  }

  add(severity: Severity, code: string, fileLine: number, message: string, fix: string): void {
    this.diagnostics.push({ severity, code, file: this.#source.file, line: fileLine, message, fix });
  }

  warn(code: string, line: number, message: string, fix: string): void {
    this.add('warning', code, this.fileLine(line), message, fix);
  }
}
