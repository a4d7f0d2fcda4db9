/** Hexo's names for posts, terms and headings. */

/** Letters that Hexo spells in ASCII, and that no accent makes. */
const LETTERS: Record<string, string> = { đ: 'd', ł: 'l', ø: 'o', ß: 's', æ: 'ae', œ: 'oe', ħ: 'h', ı: 'i' };

const withoutAccents = (text: string): string =>
  text.replace(/[\u00c0-\u024f\u1e00-\u1eff]|[Ａ-Ｚａ-ｚ]/g, (letter) => {
    const lower = letter.toLowerCase();
    const plain = LETTERS[lower] ?? lower.normalize('NFKD').replace(/\p{M}/gu, '');
    return lower === letter ? plain : plain.toUpperCase();
  });

/** Words keep their case and script, with `-` between them. */
export const hexoSlug = (text: string): string =>
  withoutAccents(text)
    .replace(/[\s!-/:-@[-`{-~]+/g, '-')
    .replace(/^-|-$/g, '');
