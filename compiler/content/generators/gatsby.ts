/** Gatsby: https://www.gatsbyjs.com/docs/reference/routing/creating-routes/ */
import { posix } from 'node:path';
import { codeFrontMatter, codeLists, dependsOn, hasScript, holdsMarkdown, postsShow } from './code-sites.ts';
import type { Generator } from './types.ts';
import { codeUrl, withoutIndex } from './urls/code-pattern.ts';
import { textAt } from './values.ts';

export const gatsby: Generator = {
  title: 'Gatsby',
  detect(files) {
    if (hasScript(files, 'gatsby-config')) return 3;
    if (dependsOn(files, 'gatsby')) return 2;
    const folders = ['content', 'contents', 'src/pages', 'src/posts', 'src/content', 'src/markdown-pages', 'posts'];
    if (!folders.some((folder) => holdsMarkdown(files, folder))) return 0;
    if (files.has('static') && !files.has('public')) return 1.3;
    return files.has('content/assets') || postsShow(files, /^template(?:Key)?: *["']?[\w-]+["']?\s*$/m) ? 1 : 0;
  },
  readSite: async (files) => (await import('./sites/gatsby.ts')).readGatsbySite(files),
  frontMatter: codeFrontMatter,
  url: (post) => codeUrl(post, (path) => textAt(post.data, 'slug') ?? withoutIndex(path)),
  takesCodePatterns: true,
  feedId(url, { config }) {
    // A `siteUrl` that ends in a slash is usually joined to a path that starts with one.
    const start = textAt(config.fromSettings, 'feedIdStart');
    return start ? start + url.slice(config.url.length) : url;
  },
  mediaAt({ file, files }) {
    // Its image plugin looks beside the post, even for a path that starts with a slash.
    if (!/\/index\.mdx?$/.test(file)) return undefined;
    return (target) =>
      target[0] === '/' && files.list(posix.dirname(file)).includes(target.slice(1)) ? `.${target}` : target;
  },
  lists: codeLists,
};
