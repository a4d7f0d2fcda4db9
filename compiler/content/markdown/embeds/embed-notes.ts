/** Shows one note inside another, for Obsidian's `![[note]]` on a line of its own. What is not shown stays a link. */
import type { MarkdownSource } from '../../read/types.ts';
import type { TimeLimit } from '../limits.ts';
import type { Origins } from '../report.ts';
import { lex } from '../syntax/lexer.ts';
import { tagsInCode } from '../templates/in-code.ts';
import { Output } from '../templates/output.ts';
import { countNewlines } from '../text.ts';
import { notePart } from './note-part.ts';

const EMBED = /^((?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*)!(\[\[([^[\]\n|]+)(?:\|[^[\]\n]*)?\]\])[ \t]*$/gm;
const MARKDOWN_FILE = /\.(?:md|markdown)$/i;
const MAX_DEPTH = 3;
/** Notes that show each other many times would else grow without end. */
const MAX_EMBEDS = 200;

interface Embedding {
  time: TimeLimit;
  /** A note's text once its template tags have run, which may hide some of it. */
  textOf(note: MarkdownSource): Promise<string>;
  count: number;
}

/** `outer` are the parts that this one stands in. */
async function quoteOf(from: MarkdownSource, target: string, outer: string[], job: Embedding): Promise<string> {
  const [name = '', ...parts] = target.split('#').map((part) => part.trim());
  const note = name ? await from.readNote?.(name) : undefined;
  if (!note || !MARKDOWN_FILE.test(note.file)) return '';
  const place = `${note.file}#${parts.at(-1) ?? ''}`;
  if (outer.includes(place) || outer.length > MAX_DEPTH || ++job.count > MAX_EMBEDS) return '';
  const names = { note: name, prefix: `embed-${job.count}-` };
  const whole = await job.textOf(note);
  const text = job.time.enforce(() => notePart(lex(whole, note.data, job.time).tokens, parts.at(-1), names));
  return text ? (await embedIn({ ...note, text }, [...outer, place], job)).text : '';
}

async function embedIn(source: MarkdownSource, outer: string[], job: Embedding): Promise<Output> {
  const { text } = source;
  const places = Array.from(text.matchAll(EMBED), ({ 0: whole, 1: margin = '', 2: link, 3: target = '', index }) => ({
    start: index + margin.length,
    end: index + whole.length,
    link,
    target,
  }));
  const inCode = job.time.enforce(() => tagsInCode(source, places, job.time));
  const out = new Output(0);
  let [copied, line] = [0, 0];
  for (const place of places) {
    const quote = inCode.has(place) ? '' : await quoteOf(source, place.target, outer, job);
    if (!quote) continue;
    const before = text.slice(copied, place.start);
    out.copy(before, line);
    line += countNewlines(before);
    out.insert(`> ${`${quote}\n\n— ${place.link}`.replaceAll('\n', '\n> ')}\n`, line, line);
    copied = place.end;
  }
  out.copy(text.slice(copied), line);
  return out;
}

/** `origins` are those of the text that is given, and the result's lead back to the file too. */
export async function embedNotes(
  source: MarkdownSource,
  origins: Origins | null,
  time: TimeLimit,
  textOf: Embedding['textOf'],
): Promise<{ text: string; origins: Origins }> {
  const out = await embedIn(source, [`${source.file}#`], { time, textOf, count: 0 });
  return { text: out.text, origins: out.origins.map((origin) => origins?.[origin.first] ?? origin) };
}
