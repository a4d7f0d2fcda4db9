import type { Config } from '../../config/types.ts';
import { isError, messageOf } from '../../base/problems/diagnostic.ts';
import type { MarkdownSource } from '../read/types.ts';
import { loadRules } from './additions/table.ts';
import { dialectOf } from './dialect.ts';
import { SourceWriter } from './html/source-writer.ts';
import { isShort, LimitReached, MAX_HTML_DEPTH, MAX_MARKDOWN_DEPTH, MAX_SECONDS, TimeLimit } from './limits.ts';
import { Report } from './report.ts';
import { loadCjkRules, needsCjkRules } from './syntax/cjk.ts';
import { lex, type FormatSyntax } from './syntax/lexer.ts';
import type { Document } from './syntax/tokens.ts';
import type { Body, RenderResult } from './types.ts';
import { writeDocument } from './write/blocks.ts';
import { BodyWriter, type KeptComment } from './write/body-writer.ts';
import { withoutMarks, type Writer } from './write/writer.ts';

/** How a format other than Markdown gets from its text to tokens. */
export interface FormatParser {
  hasTemplateTags: boolean;
  parse(text: string, report: Report, lex: (text: string, syntax?: FormatSyntax) => Document): Document;
  keptComment?: KeptComment;
}

/** A moved site also has comments, and what its theme reads with no braces around it. */
const MOVED_TAG = /\{[{%]|#\}|<d-[cf]|responsive-img|:\(fa|\]\^\(|\d\]\/\[/;

/** Most embeds are pictures, for which no other note need be looked for. */
const EMBEDDED_NOTE = /!\[\[(?![^\]\n|#]*\.(?:png|jpe?g|gif|webp|avif|svg|pdf|mp[34])[\]\\|#])/i;

const MARKDOWN: FormatParser = { hasTemplateTags: true, parse: (text, _, lex) => lex(text) };

/** Renders a post's Markdown. What depends on other files is left as slots. */
export async function renderBody(source: MarkdownSource, config: Config, format = MARKDOWN): Promise<RenderResult> {
  const report = new Report(source);
  let body: Body | null = null;
  try {
    body = await render(source, config, report, format);
  } catch (thrown) {
    reportFailure(thrown, report, config);
  }
  const diagnostics = report.diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { body: diagnostics.some(isError) ? null : body, diagnostics };
}

/** The post's text with its template tags expanded. */
async function withoutTags(source: MarkdownSource, config: Config, report: Report, time: TimeLimit): Promise<string> {
  const text = withoutMarks(source.text);
  if (!(config.from ? MOVED_TAG.test(text) : text.includes('{') && /\{[{%]/.test(text))) return text;
  const { expandTags } = await import('./templates/expand.ts');
  const expanded = await expandTags({ ...source, text }, config, report, time);
  report.origins = expanded.origins;
  return withoutMarks(expanded.text);
}

async function render(source: MarkdownSource, config: Config, report: Report, format: FormatParser): Promise<Body> {
  const time = new TimeLimit();
  let text = format.hasTemplateTags ? await withoutTags(source, config, report, time) : withoutMarks(source.text);
  if (source.readNote && format === MARKDOWN && EMBEDDED_NOTE.test(text)) {
    const { embedNotes } = await import('./embeds/embed-notes.ts');
    // A note's own problems are reported with that note.
    const textOf = (note: MarkdownSource): Promise<string> => withoutTags(note, config, new Report(note), time);
    ({ text, origins: report.origins } = await embedNotes({ ...source, text }, report.origins, time, textOf));
  }
  const rules = await loadRules({ text, source, config, dialect: dialectOf(config) });
  if (needsCjkRules(text)) await loadCjkRules();

  // An extension is the user's code, which does not stop by itself. Nor do MDX values that double each other.
  const short =
    isShort(text) && config.markdown.extensions.length === 0 && (format === MARKDOWN || !text.includes('export '));
  const timed = <Value>(work: () => Value): Value => (short ? time.run(work) : time.enforce(work));
  // An extension may keep what it knows of a post from one hook to the next.
  const pause = config.markdown.extensions.length ? undefined : source.pause;
  await pause?.();
  const document = timed(() =>
    format.parse(rules.text, report, (part, syntax) => lex(part, source.data, time, syntax, rules)),
  );
  for (const { afterLex } of rules.additions) await afterLex?.(document.tokens);
  await pause?.();
  const writer = new BodyWriter(rules, report, format.keptComment);
  const write = (out: Writer): void => writeDocument(document, rules, out, report, writer.typedTitles);
  const afterWrite = rules.additions.find((addition) => addition.afterWrite)?.afterWrite;
  if (!document.hasHtml && !afterWrite && config.html === 'trust') {
    timed(() => write(writer));
    await pause?.();
    return timed(() => writer.finish());
  }

  const { writeThroughHtml } = await import('./html/through-html.ts');
  const sanitize = config.html === 'sanitize' ? (await import('./html/sanitize.ts')).sanitizeTree : null;
  return time.enforce(() => {
    const html = new SourceWriter();
    write(html);
    if (afterWrite) html.html = afterWrite(html.html);
    writeThroughHtml(html, writer, report, sanitize);
    return writer.finish();
  });
}

function reportFailure(thrown: unknown, report: Report, config: Config): void {
  const line = report.find(thrown instanceof LimitReached ? thrown.near : '');
  if (thrown instanceof LimitReached && thrown.limit === 'time') {
    const fix = 'Split it, or put generated text and long runs of symbols in a code block.';
    report.add('error', 'too-slow', line, `This post takes over ${MAX_SECONDS} seconds to render.`, fix);
  } else if (thrown instanceof LimitReached || (thrown instanceof RangeError && /call stack/.test(thrown.message))) {
    const message = `This post is nested too deeply: the limit is ${MAX_MARKDOWN_DEPTH} levels of Markdown and ${MAX_HTML_DEPTH} of HTML.`;
    report.add('error', 'too-deep', line, message, 'Flatten its quotes, lists or emphasis, and close its HTML tags.');
  } else {
    const message = `This post could not be rendered: ${messageOf(thrown)}`;
    const fix = config.markdown.extensions.length
      ? 'Try it without markdown.extensions in the config: one of them may have thrown this.'
      : 'Report this as a bug in Shardpress, with the post.';
    report.add('error', 'render-failed', line, message, fix);
  }
}
