import { slices } from '../../base/collections.ts';
import { inTurns, type Pause } from '../../base/in-turns.ts';
import { stageText, type Destination, type Staged } from '../publish/stage.ts';
import type { TaskContext } from '../threads/task-context.ts';
import type { Recipe } from '../../model/tree/types.ts';
import { valueMaker } from '../../model/tree/chunk-value.ts';
import { loadRenderers, renderOutput, type RenderContext } from '../../output/render.ts';
import type { RenderedOutput } from '../../output/types.ts';

/** An output that is out of date, with the keys of the chunks that it is made from. */
export interface Job {
  output: RenderedOutput;
  keys: readonly string[];
  version: string;
  exists: boolean;
}

export interface EmitBatch {
  jobs: Job[];
  recipes: Map<string, Recipe>;
  context: RenderContext | null;
  destination: Destination;
}

/** `thrown` comes from rendering a page, where the user's components run. */
type Failure = { thrown: unknown };
export type EmitResult = Staged | Failure;

/** So many jobs take each step together, which keeps its code in the processor's caches, and their bodies still die young. */
const JOBS_IN_STEP = 32;
const KINDS = ['chunk', 'page', 'feed'] as const;

type Values = ReadonlyMap<string, unknown>;

async function textsOf(
  context: RenderContext | null,
  output: RenderedOutput,
  values: Values,
  pause: Pause,
): Promise<string[] | Failure> {
  try {
    return await renderOutput(context, output, (key) => values.get(key), pause);
  } catch (thrown) {
    if (output.kind !== 'page') throw thrown;
    return { thrown: thrown instanceof Error ? thrown : String(thrown) };
  }
}

export const prepareToEmit = (_: TaskContext, renderers: string[]): Promise<void> => loadRenderers(renderers);

export async function emitBatch(
  { config, blobs }: TaskContext,
  { jobs, recipes, context, destination }: EmitBatch,
): Promise<EmitResult[]> {
  const makeValue = valueMaker(config, blobs, context?.page);
  /** A page follows its chunk, so only the last values are worth keeping. */
  async function valuesFor(some: readonly Job[], last: Values): Promise<Values> {
    const values = new Map<string, unknown>();
    for (const key of new Set(some.flatMap(({ keys }) => keys))) {
      const recipe = recipes.get(key);
      values.set(key, last.get(key) ?? (recipe && (await makeValue(recipe))));
    }
    return values;
  }

  const results: EmitResult[] = [];
  let values: Values = new Map();
  for (const some of slices(jobs, JOBS_IN_STEP)) {
    const made = new Map<Job, string[] | Failure>();
    for (const job of some) {
      const recipe = job.output.kind === 'chunk' ? recipes.get(job.output.key) : undefined;
      if (recipe?.kind === 'json') made.set(job, [recipe.text]);
    }
    const toRender = some.filter((job) => !made.has(job));
    values = await valuesFor(toRender, values);
    for (const kind of KINDS) {
      const ofKind = toRender.filter(({ output }) => output.kind === kind);
      await inTurns(ofKind, async (job, pause) => made.set(job, await textsOf(context, job.output, values, pause)));
    }
    for (const job of some) {
      const { kind, path } = job.output;
      const texts = made.get(job) as string[] | Failure;
      results.push('thrown' in texts ? texts : stageText(destination, { kind, path, exists: job.exists }, texts));
    }
  }
  return results;
}
