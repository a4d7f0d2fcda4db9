const WORDS_PER_MINUTE = 230;

/** Scripts that are counted by the character: first code unit, last, and characters a minute. */
const CHARACTER_RATES = [
  [0x0e00, 0x109f, 900], // Thai, Lao, Tibetan, Burmese
  [0x1780, 0x17ff, 900], // Khmer
  [0x3040, 0x30ff, 700], // kana
  [0x3400, 0x9fff, 300], // Han
  [0xac00, 0xd7a3, 500], // Hangul
  [0xd840, 0xd8bf, 300], // the first half of a rare Han character
  [0xf900, 0xfaff, 300], // Han
] as const;

const [SPACE, WORD_START, KIND_BITS] = [1, 2, 2] as const;

/** By code unit, its kind, and above that its script's characters a minute in hundreds. Punctuation alone is no word. */
const UNITS = new Uint8Array(0x10000).fill(SPACE, 0, 0x21);
// From U+00C0 to U+2000 nearly everything is a letter or a digit.
for (const ends of ['09', 'AZ', 'az', '\u00c0\u1fff'])
  UNITS.fill(WORD_START, ends.charCodeAt(0), ends.charCodeAt(1) + 1);
for (const [first, last, rate] of CHARACTER_RATES) UNITS.fill(((rate / 100) << KIND_BITS) | SPACE, first, last + 1);

/** Minutes to read a text, each script at its own rate; at least 1. */
export function readingMinutes(text: string): number {
  const units = UNITS;
  let words = 0;
  let minutes = 0;
  let inWord = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = units[text.charCodeAt(at)] as number;
    const kind = unit & (SPACE | WORD_START);
    if (unit !== kind) minutes += 1 / ((unit >> KIND_BITS) * 100);
    // By bits, since a branch at every word's start and end would mostly be mispredicted.
    const starts = kind >> 1;
    words += starts & ~inWord;
    inWord = (inWord | starts) & ~kind & 1;
  }
  return Math.max(1, Math.round(minutes + words / WORDS_PER_MINUTE));
}
