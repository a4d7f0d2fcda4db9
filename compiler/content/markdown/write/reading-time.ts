const WORDS_PER_MINUTE = 230;

/** Scripts that are counted by the character: first code unit, last, and characters a minute. In ascending order. */
const CHARACTER_RATES = [
  [0x0e00, 0x109f, 900], // Thai, Lao, Tibetan, Burmese
  [0x1780, 0x17ff, 900], // Khmer
  [0x3040, 0x30ff, 700], // kana
  [0x3400, 0x9fff, 300], // Han
  [0xac00, 0xd7a3, 500], // Hangul
  [0xd840, 0xd8bf, 300], // the first half of a rare Han character
  [0xf900, 0xfaff, 300], // Han
] as const;

function characterRate(unit: number): number {
  for (const range of CHARACTER_RATES) if (unit <= range[1]) return unit >= range[0] ? range[2] : 0;
  return 0;
}

const [SPACE, WORD_START] = [1, 2] as const;
/** Punctuation alone is no word. */
const ASCII_KINDS = Uint8Array.from({ length: 0x80 }, (_, unit) =>
  unit <= 0x20 ? SPACE : /[a-z\d]/i.test(String.fromCharCode(unit)) ? WORD_START : 0,
);

/** Minutes to read a text, each script at its own rate; at least 1. */
export function readingMinutes(text: string): number {
  const kinds = ASCII_KINDS;
  let words = 0;
  let minutes = 0;
  let inWord = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    let kind: number;
    if (unit < 0x80) kind = kinds[unit] as number;
    else {
      const rate = characterRate(unit);
      if (rate) minutes += 1 / rate;
      // Below U+2000 nearly everything else is a letter or a digit.
      kind = rate ? SPACE : unit >= 0xc0 && unit < 0x2000 ? WORD_START : 0;
    }
    // By bits, since a branch at every word's start and end would mostly be mispredicted.
    const starts = kind >> 1;
    words += starts & ~inWord;
    inWord = (inWord | starts) & ~kind & 1;
  }
  return Math.max(1, Math.round(minutes + words / WORDS_PER_MINUTE));
}
