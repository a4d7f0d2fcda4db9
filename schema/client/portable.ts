import { absoluteAttribute, absoluteUrls } from '../absolute-urls.ts';
import type { ElementNode, Post, Summary } from '../shapes.ts';

/** Makes the images of a summary that was just fetched load on any origin. It changes its argument. */
export function withAbsoluteCover<Item extends Summary>(item: Item, siteUrl: string): Item {
  if (item.cover) {
    item.cover.url = absoluteAttribute('src', item.cover.url, siteUrl);
    for (const source of item.cover.sources) source.srcset = absoluteAttribute('srcset', source.srcset, siteUrl);
  }
  return item;
}

/** The same for a post and its body. Links within the body stay as they are, so that footnotes work in place. */
export function withAbsoluteBody(post: Post, siteUrl: string): Post {
  const pageUrl = new URL(post.url, siteUrl).href;
  function visit(node: ElementNode | string): void {
    if (typeof node === 'string') return;
    for (const [name, value] of Object.entries(node.props)) {
      node.props[name] = absoluteAttribute(name, value, pageUrl, true);
    }
    node.children.forEach(visit);
  }
  post.tree?.forEach(visit);
  post.html = absoluteUrls(post.html, pageUrl, true);
  return withAbsoluteCover(post, siteUrl);
}
