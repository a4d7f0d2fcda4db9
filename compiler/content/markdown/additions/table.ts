/** What only some posts have. Each is imported once a post needs it, and where two read the same text the first wins. */
import { GITHUB_IDS, loadIdRule } from '../heading-ids.ts';
import { withoutMarks } from '../write/writer.ts';
import type { Addition, Reading, Rules } from './types.ts';

interface Row {
  when(reading: Reading): boolean;
  load(reading: Reading): Promise<Addition>;
}

const CJK_LINE_END = /[\u2e80-\u9fff\udc00-\udfff\uf900-\uffee…—”’][*_~=`\]) ]*\n|\n[ >]*[\u2e80-\u9fff]/;

const ROWS: Row[] = [
  {
    when: ({ config }) => config.markdown.extensions.length > 0,
    load: async ({ config }) => (await import('./extensions.ts')).markedExtensions(config.markdown.extensions),
  },
  {
    when: ({ config, text }) => config.markdown.diagrams && /[`~]{3}[ \t{.]*mermaid\b|<Mermaid\b/i.test(text),
    load: async () => (await import('./diagrams.ts')).diagrams(),
  },
  {
    when: ({ config }) => config.markdown.wikilinks,
    load: async ({ dialect }) => (await import('./obsidian.ts')).obsidian(dialect),
  },
  {
    when: ({ dialect, text }) => !!dialect.directives && /::|:[a-z][\w-]*\[/i.test(text),
    load: async () => (await import('./directives.ts')).directives,
  },
  {
    when: ({ dialect }) => dialect.attributes === 'kramdown',
    load: async () => (await import('./kramdown.ts')).kramdown(),
  },
  {
    when: ({ dialect, text }) => !!dialect.looseTables && text.includes('|'),
    load: async ({ dialect }) => (await import('./loose-tables.ts')).looseTables(dialect),
  },
  {
    when: ({ dialect, text }) => !!dialect.escapesTex && /\\[\\_>]/.test(text),
    load: async ({ dialect }) => (await import('./escaped-tex.ts')).escapedTex(dialect),
  },
  {
    when: ({ config, text }) => config.markdown.definitionLists && /\n[ >]*[:~][ \t]/.test(text),
    load: async () => (await import('./definition-lists.ts')).definitionLists,
  },
  {
    when: ({ config, text }) => config.markdown.emoji && /:[\w+-]+:/.test(text),
    load: async () => (await import('./emoji.ts')).emoji,
  },
  {
    when: ({ config }) => config.markdown.typography,
    load: async ({ source, config }) => (await import('./typography.ts')).typography(source, config),
  },
  {
    when: ({ text }) => CJK_LINE_END.test(text),
    load: async () => (await import('./cjk-lines.ts')).cjkLines,
  },
];

export async function loadRules(reading: Reading): Promise<Rules> {
  const rule = reading.config.markdown.headingIds ?? reading.dialect.headingIds;
  const additions: Addition[] = [];
  for (const { when, load } of ROWS) if (when(reading)) additions.push(await load(reading));
  let { text } = reading;
  for (const { beforeLex } of additions) if (beforeLex) text = withoutMarks(await beforeLex(text));
  const { source, config, dialect } = reading;
  return { source, config, dialect, text, additions, ids: rule ? await loadIdRule(rule) : GITHUB_IDS };
}
