import { NO_CODE, type ConfigCode, type ConfigData } from './defaults.ts';
import type { UserConfig } from './define.ts';
import type { Config } from './types.ts';

/** A config in a form that can be sent to another thread. */
export interface PortableConfig {
  data: ConfigData;
  /** The URL of the bundled config, if it holds code. */
  module: string | null;
}

export const isZodType = (value: unknown): boolean => typeof value === 'object' && value !== null && '_zod' in value;

async function fieldsShape(fields: UserConfig['fields']): Promise<Config['fields']> {
  if (!fields) return null;
  return isZodType(fields) ? (fields as NonNullable<Config['fields']>) : (await import('zod')).z.object(fields);
}

/** What a config module exports, whether it is an ES module or CommonJS that was compiled from one. */
export async function exportOf(module: string): Promise<unknown> {
  const exported = await (await import(module)).default;
  return exported?.__esModule ? exported.default : exported;
}

async function codeOf(module: string): Promise<ConfigCode> {
  const { fields, shortcodes, sources, afterBuild } = (await exportOf(module)) as UserConfig;
  return {
    fields: await fieldsShape(fields),
    shortcodes: shortcodes ?? {},
    sources: sources ?? [],
    afterBuild: afterBuild ?? null,
  };
}

export const reviveConfig = async ({ data, module }: PortableConfig): Promise<Config> => ({
  ...data,
  ...(module ? await codeOf(module) : NO_CODE),
});
