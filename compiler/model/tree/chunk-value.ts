import type { BlobRef, BlobStore } from '../../base/blobs.ts';
import { memoised } from '../../base/collections.ts';
import { readPublished, type PublishedFile } from '../../base/published-json.ts';
import { amendSegment, type SegmentParts } from '../search/amend.ts';
import type { Config } from '../../config/types.ts';
import type { Amendable, Recipe } from './types.ts';
import type { BuiltSegment } from '../search/shards.ts';
import { loadStems } from '../../../schema/search/stems.ts';
import type { SiteComponents } from '../../content/mdx/marks.ts';
import { postValue } from './post-value.ts';

const stemsFor = memoised(loadStems);

const amendedParts = ({ amendments, shardCount, files }: Amendable): SegmentParts =>
  amendSegment(amendments, shardCount, {
    terms: (shard) => readPublished(files.terms[shard] as PublishedFile),
    words: (list) => readPublished(files.words[list] as PublishedFile),
  });

/** Makes chunk values from recipes. It keeps a segment's shards for as long as the recipes that share them live. */
export function valueMaker(
  config: Config,
  blobs: BlobStore,
  code: SiteComponents | undefined,
): (recipe: Recipe) => Promise<unknown> {
  const segments = new WeakMap<(BlobRef | null)[], BuiltSegment>();
  const amended = memoised(amendedParts);
  return async (recipe) => {
    if (recipe.kind === 'value') return recipe.value;
    if (recipe.kind === 'json') return JSON.parse(recipe.text);
    if (recipe.kind === 'post') return postValue(config, blobs, recipe, code);
    if (recipe.kind === 'amended') return amended(recipe.segment)[recipe.part](recipe.number);
    let segment = segments.get(recipe.terms);
    if (!segment) {
      const [{ buildSegment }, stemsOf] = await Promise.all([import('../search/shards.ts'), stemsFor(recipe.lang)]);
      const terms = recipe.terms.map((ref) => (ref ? blobs.get(ref) : ''));
      segments.set(recipe.terms, (segment = buildSegment(terms, recipe.count, stemsOf)));
    }
    return segment[recipe.part][recipe.number];
  };
}
