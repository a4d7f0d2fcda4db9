/** Zola's names for pages, terms and headings. */
import unidecode from 'unidecode';
import { once } from '../base/collections.ts';

/** Where Zola's table, the `deunicode` crate, differs from this one in letters that are in daily use. */
const SPELLED: Record<string, string> = {
  ...{ 么: 'me ', 什: 'shen ', 价: 'jia ', 旅: 'lv ', 术: 'shu ' },
  ...{ Ъ: '-', ъ: '-', א: '-', ء: '-', إ: '-', '・': '-' },
};

/** Gives what makes lower-case ASCII words of a text, with `-` between them. */
export const loadAsciiSlug = once(async () => {
  const { default: anyAscii } = await import('any-ascii');
  function spelled(letter: string): string {
    const known = /\p{Emoji_Presentation}/u.test(letter) ? '' : unidecode(letter);
    // Zola fills the table's gaps from AnyAscii, which writes an emoji as `:name:`.
    return SPELLED[letter] ?? (/^(?:|_|\[\?\] ?)$/.test(known) ? anyAscii(letter).replace(/^:(?=\w)/, '') : known);
  }
  return (text: string): string =>
    text
      .replace(/\P{ASCII}/gu, spelled)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '');
});
