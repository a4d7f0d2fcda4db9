import { isAscii, transcode } from 'node:buffer';

const scratch = Buffer.allocUnsafe(1 << 20);
/** A text at least this long is worth remembering, if it comes again and again, as a site's styles do. */
const LONG_TEXT = 4096;

/** By place among the texts, the last long one, and once it has come twice its bytes. */
const lastAt: { text: string; bytes: Buffer | null }[] = [];

function knownBytes(text: string, at: number): Buffer | null {
  const last = lastAt[at];
  if (last?.text === text) return (last.bytes ??= Buffer.from(text));
  lastAt[at] = { text, bytes: null };
  return null;
}

/** The bytes of texts in a row, good only until the next call. A buffer for each page would keep the collector busy. */
export function borrowedUtf8(texts: readonly string[]): Buffer {
  let end = 0;
  for (const [at, text] of texts.entries()) {
    if (end + text.length * 3 > scratch.length) return Buffer.from(texts.join(''));
    end += (text.length >= LONG_TEXT && knownBytes(text, at)?.copy(scratch, end)) || scratch.write(text, end);
  }
  return scratch.subarray(0, end);
}

/** The text of bytes that are known to be UTF-8. Beyond ASCII, ICU decodes several times as fast as the engine. */
export const fromUtf8 = (bytes: Buffer): string =>
  isAscii(bytes) ? bytes.toString('latin1') : transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
