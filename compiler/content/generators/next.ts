/** Next.js: https://nextjs.org/docs/app/guides/mdx. It has no content of its own, so this follows the usual ways to add some. */
import { posix } from 'node:path';
import { codeFrontMatter, codeLists, inMediaFolder, dependsOn, hasScript, holdsMarkdown } from './code-sites.ts';
import { frontMatterIn } from './other-pages.ts';
import type { Data, Generator, OldPost } from './types.ts';
import { codeUrl, withoutIndex } from './urls/code-pattern.ts';
import { asWritten, tableOf, textAt, textsOf, withKeys } from './values.ts';

const EXPORTED =
  /^export const (meta|metadata|frontMatter|frontmatter|article|post)\b[^=\n]{0,40}= ?\{[^]{0,5000}?^\}|^export const (meta|metadata) = \{.*\}/m;

/** A page in MDX has no front matter, and exports an object instead. */
async function exportedKeys({ body, file }: OldPost): Promise<Data> {
  const code = file.endsWith('.mdx') && EXPORTED.exec(body.split('```', 1)[0] ?? '')?.[0];
  if (!code) return {};
  const [{ readCode }, { knownData }] = await Promise.all([
    import('./script/read-script.ts'),
    import('./script/unknown.ts'),
  ]);
  return tableOf(asWritten(knownData(Object.values(readCode(code).exports)[0])));
}

/** A post names an author by the file that describes them, where there is one. */
async function frontMatter(post: OldPost): Promise<Data> {
  const { data, folder, files } = post;
  const unmarked = textAt(post.config.fromSettings, 'unmarkedLanguage');
  const authors: string[] = [];
  for (const id of textsOf(data.authors)) {
    const stem = posix.join(folder, '../authors', id);
    authors.push(textAt(await frontMatterIn(files.text(`${stem}.mdx`) ?? files.text(`${stem}.md`)), 'name') ?? id);
  }
  return withKeys(codeFrontMatter(post), {
    title: textAt(data, 'title', 'name'),
    ...(unmarked && !post.lang && !textAt(data, 'lang') && { lang: unmarked }),
    ...(authors.length > 0 && { authors }),
  });
}

/** In the app router the folders are the URL, but for those in brackets. */
const routeOf = (path: string): string =>
  withoutIndex(path.replace(/(?<=^|\/)\([^/]*\)\//g, '').replace(/(?:^|\/)page$/, ''));

export const next: Generator = {
  title: 'Next.js',
  detect(files) {
    if (hasScript(files, 'next.config') || hasScript(files, 'contentlayer.config')) return 3;
    if (dependsOn(files, 'next')) return 2;
    if (['app', 'src/app', 'pages'].some((folder) => files.list(folder).some((path) => path.endsWith('.mdx'))))
      return 1.3;
    const folders = ['data', 'posts', '_posts', 'content', 'contents', '_content', 'blog', 'articles', 'public'];
    // The output of other generators is called `public` too, and has a home page.
    const isStatic = files.has('public') && !files.has('public/index.html');
    return isStatic && folders.some((folder) => holdsMarkdown(files, folder))
      ? files.has('_posts') && !files.has('_layouts')
        ? 1.1
        : 0.9
      : 0;
  },
  readSite: async (files) => (await import('./sites/next.ts')).readNextSite(files),
  inherited: exportedKeys,
  frontMatter,
  url: (post) => codeUrl(post, routeOf),
  takesCodePatterns: true,
  mediaAt: inMediaFolder,
  lists: codeLists,
};
