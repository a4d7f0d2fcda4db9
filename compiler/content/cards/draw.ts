/** Draws a card. Loaded only when one is missing from the cache. */
import { readFile } from 'node:fs/promises';
import { Renderer, type Node } from '@takumi-rs/core';
import { runsAgainst } from '../../../site/title.ts';
import { CARD_SIZE, type Card } from './card.ts';
import type { Face } from './font-file.ts';

const [PAPER, INK, MUTED] = ['#faf7f2', '#191614', '#69635b'];
/** The size of a title by its length, where a Chinese, Japanese or Korean letter counts twice. */
const SIZES: [longest: number, pixels: number][] = [
  [36, 92],
  [66, 76],
  [100, 62],
];
const SMALLEST = 52;
const LEFT_TO_RIGHT = '\u200e';
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

interface Loaded {
  renderer: Renderer;
  fontFamilies: string[];
}

/** One for each set of fonts, so that no card depends on which others were drawn before it. */
const renderers = new Map<string, Promise<Loaded>>();

async function load(faces: Face[]): Promise<Loaded> {
  const renderer = new Renderer();
  const fontFamilies: string[] = [];
  for (const { file, index } of faces) {
    const families = await renderer.registerFont(await readFile(file)).catch(() => []);
    const family = families.find((one) => one.faces.some((face) => face.index === index));
    if (!family)
      throw new Error(`The font ${file} cannot be used for cards. Remove it, or replace it with a sound copy.`);
    fontFamilies.push(family.name);
  }
  return { renderer, fontFamilies };
}

/** Three shards in the corner where lines end. */
function shards({ accent, dir }: Card): Node {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="420" height="300" fill="${accent}">` +
    `<g${dir === 'rtl' ? ' transform="matrix(-1 0 0 1 420 0)"' : ''}><path d="M0 300 420 120V300z" opacity=".14"/>` +
    `<path d="M230 300 420 0V300z" opacity=".22"/><path d="M250 300 420 185V300z"/></g></svg>`;
  return { type: 'image', src: svg, style: { position: 'absolute', bottom: 0, [dir === 'rtl' ? 'left' : 'right']: 0 } };
}

/** Keeps Latin text whole on a card in another script. */
function fitted(text: string, { lang, dir }: Card): string {
  if (dir === 'rtl' && runsAgainst(dir, text)) return LEFT_TO_RIGHT + text + LEFT_TO_RIGHT;
  // Chinese fonts draw this mark as wide as a letter of their own.
  return /^zh\b/.test(lang) ? text.replace(/(?<=\p{sc=Latin})’(?=\p{sc=Latin})/gu, "'") : text;
}

function layOut(card: Card): Node {
  const { title, site, byline, lang, dir, accent } = card;
  const length = title.length + (title.match(WIDE)?.length ?? 0);
  const isLatin = !/[^\p{sc=Latin}\P{L}]/u.test(title);
  const text = (content: string, lineClamp: number, style: Node['style']): Node => ({
    type: 'text',
    text: fitted(content, card),
    style: { lineClamp, textOverflow: 'ellipsis', overflowWrap: 'anywhere', ...style },
  });
  return {
    type: 'container',
    dir,
    lang,
    style: {
      ...CARD_SIZE,
      display: 'flex',
      flexDirection: 'column',
      justifyContent: 'space-between',
      padding: '60px 80px 64px',
      backgroundColor: PAPER,
      backgroundImage: `linear-gradient(${accent} 14px, transparent 14px)`,
    },
    children: [
      shards(card),
      text(site, 1, { color: accent, fontSize: 36, fontWeight: 700, marginTop: 10 }),
      text(title, 4, {
        color: INK,
        fontSize: SIZES.find(([longest]) => length <= longest)?.[1] ?? SMALLEST,
        fontWeight: 700,
        lineHeight: isLatin ? 1.12 : 1.35,
        letterSpacing: isLatin ? '-0.025em' : 0,
        textWrap: 'balance',
        wordBreak: /\p{sc=Hangul}/u.test(title) ? 'keep-all' : 'normal',
      }),
      // Other fonts are loaded in one weight, and the built-in one must match it.
      text(byline, 1, { color: MUTED, fontSize: 30, fontWeight: card.faces.length ? 700 : 500, width: 800 }),
    ],
  };
}

export async function drawCard(card: Card): Promise<Uint8Array> {
  const key = card.faces.map(({ version }) => version).join();
  const loading = renderers.get(key) ?? load(card.faces);
  renderers.set(key, loading);
  const { renderer, fontFamilies } = await loading;
  return renderer.render(layOut(card), { ...CARD_SIZE, format: 'png', ...(fontFamilies.length && { fontFamilies }) });
}
