import type { Post } from '../../schema/shapes.ts';
import type { BlobRef } from '../cache/blobs.ts';
import type { GetChunk } from '../config/types.ts';
import { SLOT_MARK } from '../markdown/types.ts';
import { unpackBody } from '../records/stored-body.ts';
import type { Toolbox } from '../threads/tasks.ts';
import { nodeAt } from '../tree/contents.ts';
import type { MetadataTree, Recipe } from '../tree/types.ts';

type PostRecipe = Extract<Recipe, { kind: 'post' }>;

async function postValue(
  { config, blobs }: Toolbox,
  recipe: PostRecipe,
  markdownTags: readonly string[],
): Promise<Post> {
  const { toc, html: template } = recipe.body ? unpackBody(blobs.get(recipe.body)) : { toc: [], html: '' };
  let slot = 0;
  const html = recipe.fills.length ? template.replaceAll(SLOT_MARK, () => recipe.fills[slot++] ?? '') : template;
  const post: Post = { ...recipe.post, toc, html };
  const uses = (tag: string): boolean => [' ', '>', '/'].some((next) => html.includes(`<${tag}${next}`));
  if (config.tree || markdownTags.some(uses)) post.tree = (await import('../markdown/elements.ts')).toElements(html);
  return post;
}

/** Makes chunk values from recipes. It keeps a segment's shards for as long as the recipes that share them live. */
export function valueMaker(toolbox: Toolbox, markdownTags: readonly string[]): (recipe: Recipe) => Promise<unknown> {
  const segments = new WeakMap<(BlobRef | null)[], unknown[]>();
  return async (recipe) => {
    if (recipe.kind === 'value') return recipe.value;
    if (recipe.kind === 'post') return postValue(toolbox, recipe, markdownTags);
    let shards = segments.get(recipe.terms);
    if (!shards) {
      const { buildShards } = await import('../search/shards.ts');
      const terms = recipe.terms.map((ref) => (ref ? toolbox.blobs.get(ref) : ''));
      segments.set(recipe.terms, (shards = buildShards(terms, recipe.count)));
    }
    return shards[recipe.shard];
  };
}

/** Gives chunks to the user's code as a client would get them: each a copy of its own. */
export const chunkGetter =
  (tree: MetadataTree, valueOf: (node: unknown) => Promise<unknown>): GetChunk =>
  async <Value>(key: string) => {
    const node = nodeAt(tree, key);
    return node === undefined ? undefined : (JSON.parse(JSON.stringify(await valueOf(node))) as Value);
  };
