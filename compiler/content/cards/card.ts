import type { Face } from './font-file.ts';

export const CARD_SIZE = { width: 1200, height: 630 };

/** Part of every card's name: raise it when `draw.ts` draws anything differently. */
export const CARD_DESIGN = 2;

/** All that a card is drawn from. */
export interface Card {
  title: string;
  /** Above and below the title; either may be empty. */
  site: string;
  byline: string;
  lang: string;
  dir: 'ltr' | 'rtl';
  /** As `#rrggbb`. */
  accent: string;
  faces: Face[];
}
