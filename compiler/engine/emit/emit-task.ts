import { stageText, type Destination, type Staged } from '../publish/stage.ts';
import type { TaskContext } from '../threads/task-context.ts';
import type { Recipe } from '../../model/tree/types.ts';
import { valueMaker } from '../../model/tree/chunk-value.ts';
import { renderOutput, type RenderContext } from '../../output/render.ts';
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
export type EmitResult = Staged | { thrown: unknown };

export async function emitBatch(
  { config, blobs }: TaskContext,
  { jobs, recipes, context, destination }: EmitBatch,
): Promise<EmitResult[]> {
  const makeValue = valueMaker(config, blobs, context?.page);
  const results: EmitResult[] = [];
  let values = new Map<string, unknown>();
  for (const { output, keys, exists } of jobs) {
    // Only the last job's values are kept: a page follows its chunk, and bodies should die young.
    const [previous, needed] = [values, new Map<string, unknown>()];
    for (const key of keys) {
      const recipe = recipes.get(key);
      needed.set(key, previous.get(key) ?? (recipe && (await makeValue(recipe))));
    }
    values = needed;
    let texts: string[];
    try {
      texts = await renderOutput(context, output, (key) => needed.get(key));
    } catch (thrown) {
      if (output.kind !== 'page') throw thrown;
      results.push({ thrown: thrown instanceof Error ? thrown : String(thrown) });
      continue;
    }
    results.push(stageText(destination, { kind: output.kind, path: output.path, exists }, texts));
  }
  return results;
}
