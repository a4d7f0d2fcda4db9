import type { Layout } from '../../schema/places.ts';
import type { Config } from '../config/types.ts';
import { note, NOWHERE } from '../problems/diagnostic.ts';
import { headersText } from './headers.ts';
import { nginxFile } from './nginx.ts';
import { redirectsFile } from './redirects-file.ts';
import type { HostFiles, Redirect } from './types.ts';

function headersFile(config: Config, { base }: Layout): HostFiles {
  const misplaced = note(
    'host-base-path',
    NOWHERE,
    `The site lies under ${base}, but the host reads _redirects and _headers only at the top of what it publishes.`,
    `Put the output in the folder ${base.slice(1)} of the published one, and copy those two files to the top.`,
  );
  return {
    files: [{ path: '_headers', text: headersText(config, base) }],
    diagnostics: base === '/' ? [] : [misplaced],
  };
}

/** The files for the config's `hosts`. `published` lists the site's other files, which no rule may hide. */
export function hostFiles(
  config: Config,
  layout: Layout,
  redirects: Redirect[],
  published: readonly string[],
): HostFiles {
  const parts: HostFiles[] = [];
  if (config.hosts.includes('netlify') || config.hosts.includes('cloudflare')) {
    parts.push(redirectsFile(config, layout, redirects, published), headersFile(config, layout));
  }
  if (config.hosts.includes('nginx')) parts.push(nginxFile(config, layout, redirects));
  return { files: parts.flatMap(({ files }) => files), diagnostics: parts.flatMap(({ diagnostics }) => diagnostics) };
}
