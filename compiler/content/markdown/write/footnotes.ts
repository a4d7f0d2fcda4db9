import type { Report } from '../report.ts';
import type { FootnoteReferenceToken, FootnoteToken } from '../syntax/tokens.ts';
import { markOf } from './writer.ts';
import type { Writer } from './writer.ts';

interface Definition {
  token: FootnoteToken;
  line: number;
}

/** The colon keeps these ids apart from any that a heading gets. */
const referenceId = (name: string, nth: number): string => `fnref:${name}${nth > 1 ? `:${nth}` : ''}`;

/** Numbers a post's footnotes in the order of their first reference. */
export class Footnotes {
  readonly #definitions = new Map<string, Definition>();
  readonly #repeated: Definition[] = [];
  readonly #used = new Map<string, { number: number; name: string; references: number }>();

  /** `byLabel` makes ids of labels, as kramdown does, and not of numbers. */
  constructor(private readonly byLabel: boolean) {}

  define(token: FootnoteToken, line: number): void {
    if (this.#definitions.has(token.label)) this.#repeated.push({ token, line });
    else this.#definitions.set(token.label, { token, line });
  }

  writeReference({ label, raw, note }: FootnoteReferenceToken, line: number, out: Writer): void {
    if (note) this.#definitions.set(label, { token: { type: 'footnote', raw, label, tokens: note }, line });
    const number = this.#used.size + 1;
    const name = !this.byLabel ? String(number) : /^[\w-]+$/.test(label) ? label : `:${number}`;
    const use = this.#used.get(label) ?? { number, name, references: 0 };
    this.#used.set(label, use);
    out.open('sup');
    out.open('a', { href: `#fn:${use.name}`, id: referenceId(use.name, ++use.references), role: 'doc-noteref' });
    out.text(String(use.number));
    out.close('a');
    out.close('sup');
  }

  /** `writeNote` writes a note's blocks, and calls `atEnd` where the links back to the text belong. */
  writeSection(out: Writer, writeNote: (note: Definition, atEnd: () => void) => void): void {
    if (this.#used.size === 0) return;
    out.open('section', { class: 'footnotes', 'aria-label': markOf('footnotes') });
    out.open('ol');
    // A note may refer to another, which then joins the map while it is being walked.
    for (const [label, use] of this.#used) {
      const definition = this.#definitions.get(label);
      out.open('li', { id: `fn:${use.name}` });
      if (definition) writeNote(definition, () => writeBackLinks(use.name, use.references, out));
      out.close('li');
    }
    out.close('ol');
    out.close('section');
  }

  reportUnshown(report: Report): void {
    for (const { token, line } of this.#definitions.values()) {
      if (this.#used.has(token.label)) continue;
      const message = `Nothing refers to the footnote [^${token.label}], so it is not shown.`;
      report.warn('unused-footnote', line, message, `Put [^${token.label}] in the text, or remove the footnote.`);
    }
    for (const { token, line } of this.#repeated) {
      const message = `The footnote [^${token.label}] is defined again here; only the first is shown.`;
      report.warn('unused-footnote', line, message, 'Give this one another label.');
    }
  }
}

function writeBackLinks(name: string, references: number, out: Writer): void {
  for (let nth = 1; nth <= references; nth++) {
    out.text(' ');
    out.open('a', { href: `#${referenceId(name, nth)}`, role: 'doc-backlink', 'aria-label': markOf('backToText') });
    // The variation selector asks for the arrow as text, not as an emoji.
    out.text('↩\ufe0e');
    out.close('a');
  }
}
