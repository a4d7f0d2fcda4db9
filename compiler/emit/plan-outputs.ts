import type { BlogSchema } from '../../schema/blog.ts';
import type { Place } from '../../schema/places.ts';
import type { Piece } from '../../schema/split/separate.ts';
import type { LinkedSite } from '../pipeline/link-site.ts';
import type { Project } from '../pipeline/project.ts';
import type { Diagnostic } from '../problems/diagnostic.ts';
import { checkClaims } from './claims.ts';
import { listRendered } from './list-outputs.ts';
import type { Rendering } from './shared-script.ts';
import { withSiteFiles } from './site-files.ts';
import type { FileOutput, Output } from './types.ts';

/** Every file of the site but the manifest and the ledger, each path once. */
export function planOutputs(
  project: Project,
  site: LinkedSite,
  rendering: Rendering | null,
  pieces: readonly Piece<BlogSchema>[],
  routePlaces: readonly Place[],
  postFiles: readonly FileOutput[],
): { outputs: Output[]; diagnostics: Diagnostic[] } {
  const rendered = listRendered(project, site.layout, pieces, routePlaces);
  const files = withSiteFiles(project, site, rendering, rendered);
  const { outputs, diagnostics } = checkClaims([...files.outputs, ...postFiles], project.folders, site.entries);
  return { outputs, diagnostics: [...files.diagnostics, ...diagnostics] };
}
