/** Cuts from a note the part that `![[note#part]]` names, as Markdown that can stand in another note. */
import type { Token } from 'marked';
import { idFinder } from '../similar-id.ts';
import { known, walk, type AnyToken } from '../syntax/tokens.ts';

const BLOCK_ID = /(?:^|\s+)\^([a-zA-Z\d-]+)$/;

const idOf = (token: AnyToken): string | undefined =>
  token.type === 'paragraph' || token.type === 'text' ? BLOCK_ID.exec(token.text.trimEnd())?.[1] : undefined;

/** An id alone in its paragraph names the block before it. */
function blockWithId(tokens: Token[], id: string): Token[] | undefined {
  const blocks = known(tokens).filter(({ type }) => type !== 'space');
  for (const [at, block] of blocks.entries()) {
    if (idOf(block) === id) return block.raw.trim() === `^${id}` ? blocks.slice(Math.max(at - 1, 0), at) : [block];
    if (block.type === 'blockquote' && blockWithId(block.tokens, id)) return [block];
    for (const { tokens: inItem } of block.type === 'list' ? block.items : []) {
      const found = blockWithId(inItem, id);
      if (found) return found;
    }
  }
  return undefined;
}

/** A heading, and all up to the next one that is no deeper. */
function sectionAt(tokens: Token[], title: string): Token[] | undefined {
  const headings = known(tokens).filter((token) => token.type === 'heading');
  const found = idFinder(headings.map(({ text }) => text))(title);
  const first = headings.find(({ text }) => text === found);
  const next = first && headings.slice(headings.indexOf(first) + 1).find(({ depth }) => depth <= first.depth);
  return first && tokens.slice(tokens.indexOf(first), next && tokens.indexOf(next));
}

/** Headings and ids stay with their own note: they would else enter the other's contents, and take its ids. */
function markdownOf(token: AnyToken): string {
  if (token.type === 'def' || token.type === 'footnote') return '\n';
  if (token.type === 'heading') return `**${token.text.replaceAll('**', '')}**\n\n`;
  return token.type === 'code' ? token.raw : token.raw.replace(new RegExp(BLOCK_ID, 'gm'), '');
}

interface Names {
  /** The note, as a wikilink names it. */
  note: string;
  /** Keeps its footnotes' labels apart from all others. */
  prefix: string;
}

/** The blocks, with what they need of the rest of `whole`: footnotes, the addresses of links, and the note's name. */
function standalone(blocks: Token[], whole: Token[], { note, prefix }: Names): string {
  const notes = new Map(known(whole).flatMap((token) => (token.type === 'footnote' ? [[token.label, token]] : [])));
  const changes = new Map<string, string>();
  const used = new Set<Token>();
  const visit = (token: AnyToken): void => {
    if (token.type === 'footnoteReference') {
      changes.set(token.raw, `[^${prefix}${token.label}]`);
      const definition = notes.get(token.label);
      if (!definition || used.has(definition)) return;
      used.add(definition);
      walk(definition.tokens, visit);
    } else if (token.type === 'link' || token.type === 'image') {
      const start = `${token.type === 'image' ? '!' : ''}[${token.text}]`;
      if (token.href.startsWith('#')) changes.set(token.raw, `[[${note}${token.href}|${token.text}]]`);
      else if (token.raw.endsWith(']')) changes.set(token.raw, `${start}(<${token.href}>)`);
    }
  };
  walk(blocks, visit);
  const text = [known(blocks).map(markdownOf).join('').trimEnd(), ...[...used].map(({ raw }) => raw)].join('\n\n');
  // One pass, in which code is met first and left as it is.
  return text.replace(
    /(`+)[^]*?\1|\[\[#|\[\^[^[\]\n]+\]|!?\[[^[\]]*\](?:\[[^[\]]*\]|\([^()]*\))?/g,
    (written) => changes.get(written) ?? (written === '[[#' ? `[[${note}#` : written),
  );
}

/** Undefined if the note has no such part. With no `part`, it is the whole note. */
export function notePart(tokens: Token[], part: string | undefined, names: Names): string | undefined {
  const blocks = !part ? tokens : part.startsWith('^') ? blockWithId(tokens, part.slice(1)) : sectionAt(tokens, part);
  return (blocks && standalone(blocks, tokens, names).replace(/^\n+/, '')) || undefined;
}
