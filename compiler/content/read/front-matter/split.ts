import { lineAt } from '../../../base/text.ts';
import { findBlock } from './block.ts';
import type { FrontMatter, Parser, Report } from './types.ts';
import { parseJson, parseYaml } from './yaml.ts';

const MAX_BYTES = 256 * 1024;
/** A pattern can take quadratic time over a run of blank lines. */
const MAX_BLANK_RUN = 4096;

const PARSERS = new Map<string, () => Parser | Promise<Parser>>([
  ['yaml', () => parseYaml],
  ['yml', () => parseYaml],
  ['json', () => parseJson],
  ['json-members', () => (text, report) => parseJson(text.trim()[0] === '{' ? text : `{${text}\n}`, report)],
  ['toml', async () => (await import('./toml.ts')).parseToml],
]);

/** Finds a line that is neither blank nor a comment. */
const CONTENT = /(?:^|\n)[^\S\n]*(?!#[^\n])\S/;
const NONE: FrontMatter = { data: {}, keys: [], typed: () => ({}) };

const isOversized = (text: string): boolean =>
  text.length > MAX_BLANK_RUN &&
  (Buffer.byteLength(text) > MAX_BYTES || (text.match(/\s+/g) ?? []).some((run) => run.length > MAX_BLANK_RUN));

export interface SplitPost {
  frontMatter: FrontMatter;
  body: string;
  /** The line on which `body` starts. */
  line: number;
}

/** Parts a post's front matter from its body. Gives null after reporting an error. */
export async function splitPost(text: string, report: Report, from?: string | null): Promise<SplitPost | null> {
  const block = findBlock(text);
  if (!block) return { frontMatter: NONE, body: text, line: 1 };
  const { language, fence, start, end } = block;
  const firstLine = lineAt(text, start);
  const refuse = (code: string, message: string, fix: string): null => {
    report('error', code, lineAt(text, block.top), message, fix);
    return null;
  };
  const isScript = from === 'eleventy' && /^(?:js|javascript|node)$/.test(language);
  const load = isScript ? async () => (await import('./script.ts')).parseScript : PARSERS.get(language);
  if (!load) {
    const message = `Front matter in "${language}" is not read, because a post is never run as code.`;
    return refuse('front-matter-language', message, 'Write it as YAML between two lines of ---.');
  }
  if (end === null) {
    const fix = language === 'json' ? 'End the object with }.' : `Add a line with only ${fence} after its last key.`;
    return refuse('front-matter-unclosed', 'The front matter that opens here is never closed.', fix);
  }
  if (isOversized(text.slice(start, end))) {
    const message = 'The front matter is over the limit of 256 kB, or of 4 kB of white space in a row.';
    return refuse('front-matter-too-large', message, 'Move long text and data into the body or another file.');
  }
  const written = text.slice(start, end).replace(/\n$/, '');
  // The padding keeps the file's line numbers.
  const parsed = CONTENT.test(written) ? (await load())('\n'.repeat(firstLine - 1) + written, report) : NONE;
  const body = block.body + Number(text[block.body] === '\n');
  return parsed && { frontMatter: parsed, body: text.slice(body), line: lineAt(text, body) };
}
