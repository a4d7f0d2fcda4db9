import type { Config } from '../config/types.ts';
import { apiFiles } from './api/api-files.ts';
import { appFiles } from './app-files.ts';
import { cards } from './cards.ts';
import { postFiles, publicFiles } from './copied-files.ts';
import { hostOutputs } from './hosting/host-files.ts';
import { movedFeeds, movedFiles } from './hosting/moved-files.ts';
import { redirectPages } from './hosting/redirect-page.ts';
import { chunksPagesAndFeeds } from './rendered.ts';
import { sitemap } from './sitemap.ts';
import type { OutputGenerator } from './types.ts';
import { oldFiles } from './old-files.ts';
import { casedAliases, casedPages } from './old-spellings.ts';

/** Every kind of output. Which paths are taken, which links are alive and what `dev` serves all follow from it. */
export const OUTPUTS: OutputGenerator[] = [
  chunksPagesAndFeeds,
  casedPages,
  apiFiles,
  appFiles,
  cards,
  redirectPages,
  casedAliases,
  sitemap,
  movedFeeds,
  movedFiles,
  hostOutputs,
  publicFiles,
  postFiles,
  oldFiles,
];

export const outputsFor = (config: Config): OutputGenerator[] => OUTPUTS.filter(({ when }) => when?.(config) ?? true);
