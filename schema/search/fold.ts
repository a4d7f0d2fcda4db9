/** Letters that readers type without their stroke or in another form, but that Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
};
const VARIANT = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/**
 * Accents, Hebrew and Arabic vowel points, and invisible characters inside words.
 * The marks of Indic scripts, Thai and kana stay: they are part of the spelling.
 */
const IGNORED = /(?![\u0900-\u1a9f\u3000-\u30ff\ua800-\uabff])\p{M}|[\u00ad\u0640\u2060\u200d]/gu;

/** All but ASCII, kana, Han and Hangul syllables, which make up most text and are slow to decompose for nothing. */
const MAY_FOLD = /[\u0080-\u3040\u3100-\u4dff\ua000-\uabff\ud7a4-\uffff]+/g;

const foldRun = (run: string): string =>
  run
    // These would decompose to letters and join the word before them.
    .replace(/[™℠]/g, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(VARIANT, (letter) => PLAIN_LETTERS[letter] ?? letter);

/** Removes differences of case, accent and width. No step depends on the locale. */
export const fold = (text: string): string => text.replace(MAY_FOLD, foldRun).toLowerCase().normalize();
