/** How generators make an id of a heading's text, so that links into a moved post still hold. */
import { slug } from 'github-slugger';
import type { HeadingIdRule } from '../../config/heading-id-rules.ts';

export interface IdRule {
  idOf(title: string): string;
  /** What the first repeat of an id gets after its dash. */
  firstRepeat?: number;
}

export const GITHUB_IDS: IdRule = { idOf: (title) => slug(title) };

const withoutAccents = (text: string): string =>
  text.replace(/\p{Script=Latin}\p{M}*/gu, (letter) => letter.normalize('NFD').replace(/\p{M}/gu, ''));

const joined = (text: string, gap: RegExp): string => text.split(gap).filter(Boolean).join('-');
/** Go and Ruby take one letter at a time, so a word's last sigma is like any other. */
const lowered = (text: string): string => text.replaceAll('Σ', 'σ').toLowerCase();
const dashed = (text: string, dropped: RegExp): string => lowered(text).replace(dropped, '').replaceAll(' ', '-');

const STROKED: Record<string, string> = {
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  Ł: 'L',
  đ: 'd',
  Đ: 'D',
  ß: 's',
  æ: 'ae',
  Æ: 'AE',
  ı: 'i',
};
const hexo = (title: string): string =>
  joined(
    withoutAccents(title).replace(/[øØłŁđĐßæÆı]/g, (letter) => STROKED[letter] ?? letter),
    /[\s!-/:-@[-`{-~]+/,
  );

const zola = async (): Promise<IdRule> => ({ idOf: await (await import('../ascii-slug.ts')).loadAsciiSlug() });

/** Eleventy's: alphabets are spelled in ASCII, and other scripts are dropped. */
async function slugify(): Promise<IdRule> {
  const ascii = (await import('any-ascii')).default;
  const spelled = (title: string): string =>
    title
      .toLowerCase()
      .replaceAll('&', ' and ')
      .replace(/[äöü]/g, (letter) => `${withoutAccents(letter)}e`)
      .replace(/(?<=[a-z\d])['’](?=[st](?:\s|$))/g, '')
      .replace(/[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Arabic}]+/gu, (word) => ascii(word));
  return { idOf: (title) => joined(spelled(title).toLowerCase(), /[^a-z\d]+/), firstRepeat: 2 };
}

const RULES: Record<HeadingIdRule, IdRule | (() => Promise<IdRule>)> = {
  github: GITHUB_IDS,
  kramdown: { idOf: (title) => dashed(title, /^[^a-zA-Z]+|[^a-zA-Z\d -]/g) },
  'kramdown-gfm': { idOf: (title) => dashed(title, /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu) },
  goldmark: { idOf: (title) => dashed(title, /[^\p{L}\p{Nd}_ -]/gu) || 'heading' },
  'goldmark-ascii': { idOf: (title) => dashed(withoutAccents(title), /[^\w -]/g) || 'heading' },
  blackfriday: { idOf: (title) => joined(lowered(title), /[^\p{L}\p{N}]+/u) },
  hexo: { idOf: hexo },
  'hexo-lower': { idOf: (title) => hexo(title).toLowerCase() },
  'hexo-upper': { idOf: (title) => hexo(title).toUpperCase() },
  zola,
  'zola-safe': { idOf: (title) => title.replaceAll(' ', '_') },
  // It writes them percent-encoded, which a link to either form finds.
  'markdown-it-anchor': { idOf: (title) => title.toLowerCase().replaceAll(' ', '-') },
  slugify,
};

export async function loadIdRule(name: HeadingIdRule): Promise<IdRule> {
  const rule = RULES[name];
  return typeof rule === 'function' ? rule() : rule;
}
