import { escapeHtml } from '../../../../schema/escape.ts';
import type { Report } from '../report.ts';
import type { Rules } from '../additions/types.ts';
import { inOneLine } from '../maths/in-one-line.ts';
import { collapseSpace } from '../text.ts';
import { BY_NAME, SLOT_MARK } from '../types.ts';
import type { Body } from '../types.ts';
import { Anchors, withoutPageId } from './anchors.ts';
import { Excerpt } from './excerpt.ts';
import { readingMinutes } from './reading-time.ts';
import { Slots } from './slots.ts';
import { LABEL_MARKS, startTag } from './writer.ts';
import type { Attributes, Writer } from './writer.ts';

/** What a format keeps of a comment in the stored body. `urlOf` gives a file's URL as an attribute would hold it. */
export type KeptComment = (comment: string, urlOf: (path: string, line: number) => string) => string | undefined;

/** An open element, and how much had been written before it. */
interface Frame {
  tag: string;
  attributes: Attributes | undefined;
  html: number;
  text: number;
  slots: number;
  unread: boolean;
}

const NEEDS_CARE = /[&<>"\ufdd0-\ufdd6]/;
const UNREAD_TAGS = new Set([
  'script',
  'style',
  'template',
  'annotation',
  'iframe',
  'noscript',
  'rp',
  'rt',
  'title',
  'desc',
]);
const UNREAD_ROLES = new Set(['doc-noteref', 'doc-backlink']);
const HEADING_LEVELS = new Map([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, level]));

const isWikilink = (tag: string, attributes?: Attributes): attributes is Attributes & { href: string } =>
  tag === 'a' && !!attributes?.href?.startsWith(BY_NAME);

const comparable = (title: string): string =>
  title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s*_`'"‘’“”]/g, '');

/** Builds a Body in one pass: its HTML, slots, text, headings and excerpt. Elements must come balanced. */
export class BodyWriter implements Writer {
  /** By a heading's text as it is shown, that text as it was typed, from which its id is made. */
  readonly typedTitles = new Map<string, string>();
  readonly #html: string[] = [];
  readonly #text: string[] = [];
  readonly #frames: Frame[] = [];
  /** By its place in the text, the MathML of a formula. Its other places have none. */
  readonly #formulas = new Map<number, string>();
  readonly #excerpt = new Excerpt(this.#text, (at) => this.#plain(at));
  readonly #title: string;
  readonly #slots: Slots;
  readonly #anchors: Anchors;
  readonly #keptComment: KeptComment | undefined;
  #unread = 0;
  #sawHeading = false;

  constructor({ source, config, dialect, ids }: Rules, report: Report, keptComment?: KeptComment) {
    this.#keptComment = keptComment;
    const readsTyped = ids.reads === 'source' || !dialect.idsFollowTypography;
    const idOf = (shown: string): string => {
      const title = (readsTyped && this.typedTitles.get(collapseSpace(shown))) || shown;
      return ids.idOf(ids.reads && !title.includes('\n') ? title : collapseSpace(title));
    };
    this.#title = source.title;
    this.#slots = new Slots(report, config.url);
    this.#anchors = new Anchors(this.#html, report, { ...ids, idOf });
  }

  open(tag: string, written?: Attributes, line = 0): void {
    const attributes = withoutPageId(written);
    const unread = UNREAD_TAGS.has(tag) || UNREAD_ROLES.has(attributes?.role ?? '');
    if (unread) this.#unread++;
    const slots = this.#slots.list.length;
    this.#frames.push({ tag, attributes, html: this.#html.length, text: this.#text.length, slots, unread });
    if (tag === 'table') this.#html.push('<div class="table-scroll" tabindex="0">');
    this.#start(tag, tag === 'pre' ? { tabindex: '0', ...attributes } : attributes, line);
  }

  close(tag: string): void {
    const frame = this.#frames.pop();
    if (!frame) return;
    if (frame.unread) this.#unread--;
    if (tag === 'a' && this.#html.length === frame.html + 1) this.#nameEmptyLink(frame);
    const level = HEADING_LEVELS.get(tag);
    if (tag === 'math') this.#noteFormula(frame);
    if (tag === 'svg') this.#excerpt.leaveOut(frame.text);
    if (tag === 'p') this.#closeParagraph(frame);
    else if (isWikilink(tag, frame.attributes)) this.#html.push(this.#slots.wikilink('end', frame.attributes.href, 0));
    else if (level) this.#closeHeading(frame, level);
    else this.#html.push(tag === 'table' ? '</table></div>' : `</${tag}>`);
  }

  empty(tag: string, written?: Attributes, line = 0): void {
    const attributes = withoutPageId(written);
    if (tag === 'img' && attributes?.src?.trim() && !('srcset' in attributes) && !this.#isInside('picture')) {
      this.#anchors.define(tag, attributes);
      this.#html.push(this.#slots.image(attributes, line));
    } else {
      this.#start(tag, attributes, line);
    }
  }

  text(text: string): void {
    if (NEEDS_CARE.test(text)) this.markup(this.#slots.labels(escapeHtml(text)), text.replace(LABEL_MARKS, ''));
    else this.markup(text, text);
  }

  markup(html: string, text: string, ids?: readonly string[]): void {
    ids?.forEach((id) => this.#anchors.define('', { id }));
    if (html) this.#html.push(html);
    // Only a formula comes with a list of ids.
    if (ids && this.#unread === 0) this.#formulas.set(this.#text.length, html);
    if (this.#unread === 0) this.#text.push(text);
  }

  /** Only comments come this way, and they are not published: other raw HTML is parsed into elements first. */
  raw(comment: string): void {
    this.#excerpt.noteComment(comment);
    const kept = this.#keptComment?.(comment, (path, line) => this.#slots.url(path, 'media', line));
    if (kept) this.#html.push(kept);
  }

  finish(): Body {
    const { toc, anchors } = this.#anchors.finish();
    const text = this.#text.join('');
    return {
      html: this.#html.join(''),
      slots: this.#slots.list,
      toc,
      anchors,
      excerpt: this.#excerpt.finish(text),
      readingMinutes: readingMinutes(text),
      text,
    };
  }

  #noteFormula({ html, text }: Frame): void {
    for (let at = text; at < this.#text.length; at++) {
      this.#formulas.set(at, at === text ? this.#html.slice(html).join('') : '');
    }
  }

  #plain(at: number): string {
    const mathml = this.#formulas.get(at);
    return mathml === undefined ? (this.#text[at] ?? '') : inOneLine(mathml);
  }

  #isInside(tag: string): boolean {
    return this.#frames.some((frame) => frame.tag === tag);
  }

  #start(tag: string, attributes: Attributes | undefined, line: number): void {
    if (!attributes) {
      this.#html.push(`<${tag}>`);
    } else if (HEADING_LEVELS.has(tag)) {
      const { id, ...others } = attributes;
      this.#html.push(startTag(tag, others));
    } else if (isWikilink(tag, attributes)) {
      this.#html.push(this.#slots.wikilink('start', attributes.href, line));
    } else if (tag === 'a' && attributes.href?.startsWith('#')) {
      const { href, ...others } = attributes;
      this.#anchors.define(tag, others);
      this.#html.push('<a href="');
      this.#anchors.writeLink(href, line);
      this.#html.push(`"${this.#slots.attributes(tag, others, line)}>`);
    } else {
      this.#anchors.define(tag, attributes);
      this.#html.push(`<${tag}${this.#slots.attributes(tag, attributes, line)}>`);
    }
  }

  /** A reference with no text shows its post's title, as Hexo's `post_link` does. */
  #nameEmptyLink({ attributes }: Frame): void {
    if (!attributes?.href?.startsWith('@ref:')) return;
    const { mark, name } = this.#slots.title(attributes.href);
    this.markup(mark, name);
  }

  /** A paragraph that holds only a link around an image with a title becomes a figure, as it does without the link. */
  #captionLinkedImage(frame: Frame): boolean {
    const html = this.#html;
    const slot = this.#slots.list.at(-1);
    if (frame.attributes || html.length - frame.html > 6 || slot?.kind !== 'image') return false;
    const { title = '', ...others } = slot.attributes;
    const [open, ...rest] = html.slice(frame.html + 1).filter((part) => part.trim());
    const isLinked = open?.startsWith('<a ') && rest.join('') === `${SLOT_MARK}</a>`;
    if (!isLinked || !title.trim() || this.#isInside('figure')) return false;
    slot.attributes = others;
    html[frame.html] = '<figure>';
    html.push(`<figcaption>${escapeHtml(title.trim())}</figcaption></figure>`);
    return true;
  }

  #closeParagraph(frame: Frame): void {
    const html = this.#html;
    if (this.#captionLinkedImage(frame)) return;
    if (!frame.attributes && html.length - frame.html <= 4) {
      const content = html.slice(frame.html + 1).filter((part) => part.trim());
      const slot = this.#slots.list[frame.slots];
      const onlyImage = content.length === 1 && content[0] === SLOT_MARK && slot?.kind === 'image';
      const alone = onlyImage && !this.#isInside('figure') && !this.#isInside('a');
      if (alone) slot.alone = true;
      if (alone || content.length === 0) {
        html.splice(frame.html, Infinity, ...content);
        return;
      }
    }
    html.push('</p>');
    if (frame.attributes?.class !== 'alert-title') this.#excerpt.noteParagraph(frame.text, this.#frames.length === 0);
  }

  #closeHeading(frame: Frame, level: number): void {
    const title = this.#text.slice(frame.text).join('');
    const isTitle =
      level === 1 &&
      !this.#sawHeading &&
      [title, this.typedTitles.get(collapseSpace(title))].some(
        (text) => text !== undefined && comparable(text) === comparable(this.#title),
      );
    this.#sawHeading = true;
    if (isTitle) {
      for (let at = frame.text; at < this.#text.length; at++) this.#formulas.delete(at);
      this.#text.length = frame.text;
      // An image in the title, such as a logo, stays.
      const images = this.#slots.list.splice(frame.slots).filter((slot) => slot.kind === 'image');
      this.#slots.list.push(...images);
      this.#anchors.dropTitle(frame.html, title, frame.attributes?.id);
      this.#html.splice(frame.html, Infinity, SLOT_MARK.repeat(images.length));
    } else {
      this.#html.push(`</h${level}>`);
      this.#excerpt.leaveOut(frame.text);
      const plain = this.#text.slice(frame.text).map((_, at) => this.#plain(frame.text + at));
      this.#anchors.addHeading({
        at: frame.html,
        level,
        title,
        shown: collapseSpace(plain.join('')),
        id: frame.attributes?.id,
      });
    }
  }
}
