import type { Post } from '../../../schema/shapes.ts';
import type { BlobStore } from '../../base/blobs.ts';
import type { Config } from '../../config/types.ts';
import { SLOT_MARK } from '../../content/markdown/types.ts';
import { marksIn, runsAs, withoutComponentMarks, type SiteComponents } from '../../content/mdx/marks.ts';
import { unpackBody, type StoredBody } from '../../content/stored-body.ts';
import type { Recipe } from './types.ts';

const NO_BODY: StoredBody = { toc: [], anchors: [], html: '' };
const NO_CODE: SiteComponents = { markdownTags: [], components: [] };

export async function postValue(
  config: Config,
  blobs: BlobStore,
  recipe: Extract<Recipe, { kind: 'post' }>,
  code = NO_CODE,
): Promise<Post> {
  const { toc, html: template, hasMarks } = recipe.body ? unpackBody(blobs.get(recipe.body)) : NO_BODY;
  let slot = 0;
  const filled = recipe.fills.length ? template.replaceAll(SLOT_MARK, () => recipe.fills[slot++] ?? '') : template;
  const html = hasMarks ? withoutComponentMarks(filled) : filled;
  // Node 20 gives each object that adds keys to a spread a shape of its own, which slows all that reads them.
  const post: Post = Object.assign({}, recipe.post, { toc, html });
  const uses = (tag: string): boolean => [' ', '>', '/'].some((next) => html.includes(`<${tag}${next}`));
  if (hasMarks && marksIn(filled).some(({ marked }) => runsAs(marked, code))) {
    post.tree = (await import('../../content/mdx/live-tree.ts')).liveTree(filled, code);
  } else if (config.tree || code.markdownTags.some(uses)) {
    post.tree = (await import('../../content/markdown/elements.ts')).toElements(html);
  }
  return post;
}
