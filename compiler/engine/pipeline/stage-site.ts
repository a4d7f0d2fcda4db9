/** The second half of a build: from the metadata tree to staged files. Nothing is published here. */
import { blogSchema } from '../../../schema/blog.ts';
import { separate } from '../../../schema/split/separate.ts';
import type { BlobStore } from '../../base/blobs.ts';
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { timed } from '../../base/timing.ts';
import type { Project } from '../../model/project.ts';
import { uploadLimits } from '../../output/hosting/upload-limits.ts';
import { listOutputs } from '../../output/list-outputs.ts';
import { renderingOf } from '../../output/shared-script.ts';
import { readWrittenList } from '../../output/written-list.ts';
import type { PlanNotes } from '../cache/notes.ts';
import type { State } from '../cache/state.ts';
import type { EmitSetting, Emitted } from '../emit/emit.ts';
import { sizeIn } from '../emit/output-record.ts';
import type { Publication } from '../publish/publish.ts';
import { withAmendedShards } from './amended-chunks.ts';
import { pathsVersionOf, scopeOf } from './change-scope.ts';
import type { Compiled } from './compile.ts';
import { emitScope } from './emit-scope.ts';
import { pageError } from './page-error.ts';
import { chunksOf, outputsOf, wholeManifest } from './scope.ts';

interface StageInput extends Pick<EmitSetting, 'pool' | 'workFolder' | 'onProgress'> {
  blobs: BlobStore;
  previous: State;
  /** The previous outputs whose files are not as they were left. */
  disturbed: Promise<string[]>;
  /** Null in a dry run. */
  staging: string | null;
}

export interface StagedSite extends Omit<Emitted, 'failures'>, Omit<Publication, 'out' | 'staging'> {
  /** Of every chunk. */
  keys(): string[];
  notes: PlanNotes;
}

/** Every page can fail at the same line of a theme, so each place is reported once. */
async function pageErrors(project: Project, { failures }: Emitted): Promise<Diagnostic[]> {
  const problems = await Promise.all(failures.map(({ path, thrown }) => pageError(project, path, thrown)));
  return [...new Map(problems.reverse().map((problem) => [`${problem.file}:${problem.line}`, problem])).values()];
}

/** `staged` is null if there are errors. */
export async function stageSite(
  compiled: Compiled,
  { pool, blobs, workFolder, previous, staging, onProgress, ...input }: StageInput,
): Promise<{ staged: StagedSite | null; diagnostics: Diagnostic[] }> {
  const { site } = compiled;
  const { out } = site.folders;
  const routes = await timed('routes', site.routes);
  const pieces = await timed('separate', site.pieces);
  const [list, written] = [listOutputs(site), readWrittenList(out)];
  const disturbed = new Set(await timed('inspect', () => input.disturbed));
  const setting = {
    ...{ pool, workFolder, disturbed, onProgress },
    destination: { out, staging },
    rendering: renderingOf(site),
    previous: previous.outputs,
    cleared: new Set<string>(),
  };

  const renderingVersion = setting.rendering?.version ?? '';
  const scope = await scopeOf(compiled, list, { previous, written, disturbed, renderingVersion });
  const afresh = chunksOf(site, scope.search);
  const mayAmend = previous.outputs.size > 0 && !disturbed.size;
  const chunks = mayAmend ? await withAmendedShards(compiled, previous, blobs, scope.search, afresh) : afresh;
  const { emitted, plan, manifest } = await emitScope(site, scope, chunks, setting);
  const diagnostics = [...routes.diagnostics, ...plan.diagnostics, ...(await pageErrors(site, emitted))];
  if (diagnostics.some(isError)) return { staged: null, diagnostics };

  const { records, changed } = emitted;
  const { obstacles, leftOver } = plan;
  const after = scope.finish(plan.outputs.concat(manifest), records);
  const staged: StagedSite = {
    records,
    changed,
    obstacles,
    stale: leftOver.filter((path) => !records.get(path)),
    written: { before: written, after },
    keys: () => [...pieces, ...separate(blogSchema, wholeManifest(outputsOf(pieces), records))].map(({ key }) => key),
    notes: { pathsVersion: await pathsVersionOf(site, list, after), diagnostics: plan.diagnostics },
  };
  const limits = uploadLimits(site.config.hosts, () => records.rows().map(([path, record]) => [path, sizeIn(record)]));
  return { staged, diagnostics: [...diagnostics, ...limits] };
}
