import { isUtf8 } from 'node:buffer';
import { error, type Diagnostic } from './problems/diagnostic.ts';
import { fromUtf8 } from './utf8.ts';

const RESAVE = 'Save the file as UTF-8, or convert it: iconv -f ITS-ENCODING -t UTF-8.';
/** ISO-2022-JP is valid UTF-8 byte for byte; only these switches to its Japanese set give it away. */
const ISO_2022_SWITCHES = ['\u001b$B', '\u001b$@'];

function wideEncoding([a, b, c, d]: Uint8Array): 'UTF-16LE' | 'UTF-16BE' | 'UTF-32' | null {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'UTF-32';
  if ((a === 0xff && b === 0xfe) || (b === 0 && d === 0)) return 'UTF-16LE';
  return (a === 0xfe && b === 0xff) || (a === 0 && c === 0) ? 'UTF-16BE' : null;
}

function decodeBytes(bytes: Buffer, file: string): string | Diagnostic {
  const refuse = (message: string, line = 1): Diagnostic => error('encoding', { file, line }, message, RESAVE);
  const wide = wideEncoding(bytes);
  if (wide === 'UTF-32') return refuse('The encoding of this file is UTF-32, or it is not text.');
  if (wide) {
    try {
      return new TextDecoder(wide, { fatal: true }).decode(bytes);
    } catch {
      return refuse(`This file starts in the ${wide} encoding, but is cut short or damaged.`);
    }
  }
  if (!isUtf8(bytes)) {
    // Legacy encodings cannot be told apart for sure, and a wrong guess would publish garbled text.
    const lines = bytes.toString('latin1').split(/\r\n?|\n/);
    const at = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
    const message = 'The encoding of this file is not UTF-8; it may be Windows-1252, EUC-KR, Shift JIS or GBK.';
    return { ...refuse(message, at + 1), excerpt: Buffer.from(lines[at] ?? '', 'latin1').toString('utf8', 0, 200) };
  }
  const switches = bytes.includes(0x1b) && ISO_2022_SWITCHES.some((mark) => bytes.includes(mark));
  return switches ? refuse('The encoding of this file is ISO-2022-JP, not UTF-8.') : fromUtf8(bytes);
}

/** A file's text with `\n` line ends and no byte-order mark, or why it cannot be read. */
export function decodeText(content: Uint8Array | string, file: string): string | Diagnostic {
  const text =
    typeof content === 'string'
      ? content
      : decodeBytes(Buffer.from(content.buffer, content.byteOffset, content.byteLength), file);
  if (typeof text !== 'string') return text;
  const unmarked = text.replace(/^\uFEFF+/, '');
  return unmarked.includes('\r') ? unmarked.replace(/\r\r\n|\r\n?/g, '\n') : unmarked;
}

/** The text of a file that is UTF-8 but for stray bytes, which become U+FFFD. Another encoding would give far more. */
export function decodeDamaged(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const [lost = 0, others = 0] = [/\uFFFD/g, /[^\0-\x7F\uFFFD]/gu].map((signs) => text.match(signs)?.length);
  return lost > 0 && lost * 5 <= others && !text.includes('\0') ? text : undefined;
}
