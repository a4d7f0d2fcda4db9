/** Fills the templates that Eleventy allows in a `permalink` and in `eleventyComputed`, in Liquid or Nunjucks. */
import { Liquid } from 'liquidjs';
import { expression } from '../../markdown/templates/liquid/nunjucks.ts';
import { UnknownPlaceholder } from '../pattern.ts';
import type { Data } from '../types.ts';
import { tableOf, textAt } from '../values.ts';
import { formatDate, isNumericDate } from './date-format.ts';
import { simovSlugify, slugBy } from './slugs.ts';

function dateIn(value: unknown, format: string): string {
  const written = formatDate(value, format);
  if (written === undefined) throw new Error('no date');
  return written;
}

const inLiquid = (template: string): string =>
  template
    .replace(/\.get(?:UTC)?FullYear\(\)/g, ' | date: "%Y"')
    .replace(
      /(\{[{%]-?)(.*?)(-?[%}]\})/gs,
      (_, open: string, inside: string, close: string) =>
        open + expression(inside).replace(/^\s*elif\b/, ' elsif') + close,
    );

/** `settings` are the config's `fromSettings`, which name the site's own filters for dates and slugs. */
export async function fillTemplate(template: string, variables: Data, settings: Data): Promise<string> {
  const limits = { parseLimit: 10_000, renderLimit: 1000, memoryLimit: 1_000_000 };
  const liquid = new Liquid({ ...limits, templates: {}, strictFilters: true, ownPropertyOnly: true });
  const text = (value: unknown): string => String(value ?? '');
  const filters: Record<string, (value: unknown, format?: unknown) => unknown> = {
    slug: async (value) => (await simovSlugify())(text(value), { lower: true }),
    slugify: (value) => slugBy('ascii', text(value)),
    date: (value, format) => dateIn(value, text(format)),
    lower: (value) => text(value).toLowerCase(),
    trim: (value) => text(value).trim(),
    safe: (value) => value,
    url: (value) => value,
  };
  const own = tableOf(settings.filters);
  for (const name of Object.keys(own)) {
    const meaning = textAt(own, name) ?? '';
    filters[name] = (value, format) =>
      isNumericDate(meaning) ? dateIn(value, text(format ?? meaning)) : slugBy(meaning, text(value));
  }
  for (const [name, filter] of Object.entries(filters)) liquid.registerFilter(name, filter);
  try {
    return String(await liquid.parseAndRender(inLiquid(template), variables)).trim();
  } catch {
    throw new UnknownPlaceholder(template);
  }
}
