import type { Recipe } from '../../model/tree/types.ts';
import type { EmitBatch, Job } from './emit-task.ts';

const JOBS_IN_BATCH = 96;

/** What the shards of one search segment have in common, and nothing else has. */
function segmentOf(recipe: Recipe | undefined): object | undefined {
  if (recipe?.kind === 'shard') return recipe.terms;
  return recipe?.kind === 'amended' ? recipe.segment : undefined;
}

/** Cuts jobs into batches, each with the recipes that it needs. Jobs that share costly work stay together. */
export function* batchesOf(
  jobs: readonly Job[],
  recipeOf: (key: string) => Recipe,
  shared: Pick<EmitBatch, 'context' | 'destination'>,
): Generator<EmitBatch> {
  let batch: EmitBatch = { ...shared, jobs: [], recipes: new Map() };
  let lastWork: unknown;
  for (const job of jobs) {
    const recipes = job.keys.map((key) => [key, batch.recipes.get(key) ?? recipeOf(key)] as const);
    const [key, recipe] = recipes[0] ?? [];
    const work = segmentOf(recipe) ?? key;
    const wasSegment = typeof lastWork === 'object';
    if (work !== lastWork && batch.jobs.length >= (wasSegment ? 1 : JOBS_IN_BATCH)) {
      yield batch;
      batch = { ...shared, jobs: [], recipes: new Map() };
    }
    lastWork = work;
    batch.jobs.push(job);
    for (const pair of recipes) batch.recipes.set(...pair);
  }
  if (batch.jobs.length) yield batch;
}
