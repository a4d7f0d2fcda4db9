import type { z } from 'zod';
import type { Config, LanguageConfig } from './types.ts';

/** What `shardpress.config.ts` exports. Every key is optional. */
export interface UserConfig extends Partial<Omit<Config, 'defaultLanguage' | 'languages' | 'fields' | 'afterBuild'>> {
  /** The language whose URLs have no prefix, and that of posts with no marker. */
  defaultLanguage?: string;
  /** By language tag, or only the tags. No other language is then recognised. */
  languages?: Record<string, LanguageConfig> | string[];
  /** Extra front matter to validate and publish: `z.object({ … })`, or what would stand inside it. */
  fields?: z.ZodObject | z.ZodRawShape;
  /** Called after each build. */
  afterBuild?: NonNullable<Config['afterBuild']>;
}

/** Gives a config its type, for an editor's hints. */
export const defineConfig = (config: UserConfig): UserConfig => config;
