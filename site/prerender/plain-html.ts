/**
 * Writes plain elements as `renderToString` does, byte for byte. That renderer prepares for streams, suspense and
 * hoisting at every element, which the built-in views never use. What is not listed here is refused, and left to it.
 */
import { Fragment, type ReactElement, type ReactNode } from 'react';

type Props = Record<string, unknown>;

/** Thrown for what this writer does not know. */
export class NotPlain extends Error {}

const words = (text: string): string[] => text.split(' ');

const PAIRED = words(
  'a article b bdi button code details div footer h1 h2 h3 header li main nav ol p path picture section small span ' +
    'summary svg time ul',
);
/** React preloads an image that stands outside a `<picture>`. */
const IN_PICTURE = words('img source');
const TAGS = new Map<unknown, { start: string; end: string | null }>([
  ...PAIRED.map((tag) => [tag, { start: `<${tag}`, end: `</${tag}>` }] as const),
  ...IN_PICTURE.map((tag) => [tag, { start: `<${tag}`, end: null }] as const),
]);

const AS_NAMED = words(
  'alt aria-current aria-hidden aria-label d data-initial dateTime dir fetchPriority height href hrefLang id lang ' +
    'loading media rel sizes src srcSet title type value viewBox width',
);
const ATTRIBUTES = new Map([
  ...AS_NAMED.map((name) => [name, ` ${name}="`] as const),
  ['className', ' class="'],
  ['tabIndex', ' tabindex="'],
]);
const UNWRITTEN = new Set(words('onClick ref'));

const ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;', "'": '&#x27;', '<': '&lt;', '>': '&gt;' };

const escaped = (text: string): string =>
  /["'&<>]/.test(text) ? text.replace(/["'&<>]/g, (found) => ENTITIES[found] ?? found) : text;

/** React has rules of its own for an empty URL and for one that runs a script. */
const isPlainUrl = (url: string): boolean => /^(?:[/#]|https?:|mailto:)/.test(url);

function styleOf(style: object): string {
  const declarations = Object.entries(style).flatMap(([name, value]) => {
    if (!name.startsWith('--') || typeof value === 'boolean') throw new NotPlain(name);
    return (value ?? '') === '' ? [] : escaped(`${name}:${String(value).trim()}`);
  });
  return declarations.length ? ` style="${declarations.join(';')}"` : '';
}

function attributeOf(name: string, value: unknown): string {
  const start = ATTRIBUTES.get(name);
  if (start) {
    if (typeof value === 'string' && ((name !== 'href' && name !== 'src') || isPlainUrl(value))) {
      return `${start}${escaped(value)}"`;
    }
    if (typeof value === 'number' || (value === true && name.startsWith('aria-'))) return `${start}${value}"`;
  } else if (UNWRITTEN.has(name)) return '';
  else if (name === 'style' && typeof value === 'object') return styleOf(value as object);
  throw new NotPlain(name);
}

class PlainWriter {
  readonly parts: string[] = [];
  html = '';
  private isAfterText = false;

  constructor(private readonly provided: unknown) {}

  write(node: unknown, parent: unknown): void {
    if (typeof node === 'string') this.writeText(escaped(node));
    else if (typeof node === 'number') this.writeText(String(node));
    else if (Array.isArray(node)) for (let at = 0; at < node.length; at++) this.write(node[at], parent);
    else if (node && node !== true) this.writeElement(node as ReactElement<Props>, parent);
  }

  private writeText(text: string): void {
    if (!text) return;
    // Hydration expects a node for each text.
    this.html += this.isAfterText ? `<!-- -->${text}` : text;
    this.isAfterText = true;
  }

  private writeElement({ type, props }: ReactElement<Props>, parent: unknown): void {
    if (typeof type === 'function') return this.write((type as (props: Props) => ReactNode)(props), parent);
    const tag = TAGS.get(type);
    if (!tag) {
      if ((type as unknown) !== Fragment && type !== this.provided) throw new NotPlain(String(type));
      return this.write(props.children, parent);
    }
    let start = tag.start;
    let children: unknown;
    let raw: unknown;
    for (const name in props) {
      const value = props[name];
      if (name === 'children') children = value;
      else if (name === 'dangerouslySetInnerHTML') raw = value;
      else if (value !== undefined && value !== null) start += attributeOf(name, value);
    }
    this.isAfterText = false;
    if (tag.end === null) {
      if (parent !== 'picture') throw new NotPlain(type);
      this.html += `${start}/>`;
      return;
    }
    this.html += `${start}>`;
    if (raw) {
      this.parts.push(this.html, (raw as { __html: string }).__html);
      this.html = '';
    } else this.write(children, type);
    this.html += tag.end;
    this.isAfterText = false;
  }
}

/**
 * The HTML of `node` in parts, of which raw HTML is one by itself. Components are called as functions, so this must run
 * within a component that React renders, under the context `provided`, and their hooks count as that one's.
 */
export function plainHtml(node: ReactNode, provided: unknown): string[] {
  const writer = new PlainWriter(provided);
  writer.write(node, null);
  return [...writer.parts, writer.html];
}
