/** How generators make an id of a heading's text, so that links into a moved post still hold. */
import { slug } from 'github-slugger';
import type { HeadingIdRule } from '../../config/heading-id-rules.ts';
import { hexoSlug } from '../hexo-slug.ts';

export interface IdRule {
  idOf(title: string): string;
  /** What the first repeat of an id gets after its dash. */
  firstRepeat?: number;
  /** What it is given, if not the text with single spaces: the text with its white space, or the heading's Markdown. */
  reads?: 'spaces' | 'source';
}

export const GITHUB_IDS: IdRule = { idOf: (title) => slug(title) };

const withoutAccents = (text: string): string =>
  text.replace(/\p{Script=Latin}\p{M}*/gu, (letter) => letter.normalize('NFD').replace(/\p{M}/gu, ''));

const joined = (text: string, gap: RegExp): string => text.split(gap).filter(Boolean).join('-');
/** Go and Ruby take one letter at a time, so a word's last sigma is like any other. Go gives one letter for each. */
const lowered = (text: string): string => text.replaceAll('Σ', 'σ').replaceAll('İ', 'i').toLowerCase();
const dashed = (text: string, dropped: RegExp): string =>
  lowered(text.trim()).replace(dropped, '').replaceAll(' ', '-');

const goldmark = (title: string): string => dashed(title, /[^\p{L}\p{Nd}_ -]/gu) || 'heading';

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
  kramdown: {
    idOf: (title) => lowered(title.replace(/^[^a-zA-Z]+|[^a-zA-Z\d -]/g, '')).replaceAll(' ', '-'),
    reads: 'source',
  },
  'kramdown-gfm': {
    idOf: (title) =>
      title
        .replaceAll('Σ', 'σ')
        .toLowerCase()
        .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, '')
        .replace(/[ \t]/g, '-'),
    reads: 'spaces',
  },
  goldmark: { idOf: goldmark, reads: 'spaces' },
  'goldmark-source': { idOf: goldmark, reads: 'source' },
  'goldmark-ascii': { idOf: (title) => dashed(withoutAccents(title), /[^\w -]/g) || 'heading', reads: 'spaces' },
  blackfriday: { idOf: (title) => joined(lowered(title), /[^\p{L}\p{N}]+/u) },
  hexo: { idOf: hexoSlug },
  'hexo-lower': { idOf: (title) => hexoSlug(title).toLowerCase() },
  'hexo-upper': { idOf: (title) => hexoSlug(title).toUpperCase() },
  'hexo-markdown-it': { idOf: hexoSlug, firstRepeat: 2 },
  'hexo-markdown-it-lower': { idOf: (title) => hexoSlug(title).toLowerCase(), firstRepeat: 2 },
  zola,
  'zola-safe': { idOf: (title) => title.trim().replaceAll(' ', '_'), reads: 'spaces' },
  // It writes them percent-encoded, which a link to either form finds.
  'markdown-it-anchor': { idOf: (title) => title.toLowerCase().replaceAll(' ', '-') },
  slugify,
};

export async function loadIdRule(name: HeadingIdRule): Promise<IdRule> {
  const rule = RULES[name];
  return typeof rule === 'function' ? rule() : rule;
}
