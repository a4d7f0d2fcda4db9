/** Tells which posts a filter in the site's code gave no page. The filter is read, and what it leaves in doubt passes. */
import { isRecord } from '../../../base/text.ts';
import type { Script } from '../script/read-script.ts';
import { testsOf, type ItemTest } from '../script/samples.ts';
import { gap, valueAt } from '../script/unknown.ts';
import { isReturned, resultOf } from '../script/values.ts';
import type { Data, FilteredPost, PostFilter } from '../types.ts';
import { withFlags } from '../values.ts';
import type { Route } from './routes.ts';

/** A post as code sees it: its front matter as its own keys, and under each of the usual names. */
export function asItem(keys: Data): Data {
  const holders = ['data', 'frontmatter', 'frontMatter', 'meta', 'metadata', 'attributes'];
  const unknown = ['id', 'slug', 'body', 'fields', 'parent', 'internal', 'fileAbsolutePath', '_raw'];
  const item = {
    ...Object.fromEntries(unknown.map((name) => [name, gap(name)])),
    ...keys,
    ...Object.fromEntries(holders.map((name) => [name, keys])),
  };
  return { ...item, node: item };
}

/** The keys to which the code may give a value where a post has none. */
export function keysWithDefaults(code: readonly string[]): Data {
  const forms = /\b(\w+):[^\n]{0,120}\bdefault\b|\b(\w+): *\{[^{}]{0,200}\b(?:default|resolve)\b|\b(\w+) *\?\?/g;
  const names = code.flatMap((text) => Array.from(text.matchAll(forms), (found) => found.slice(1).join('')));
  return Object.fromEntries(names.map((name) => [name, gap(name)]));
}

/** Those that fail a test. One that all fail is about something other than front matter, and does not count. */
export function failing(posts: readonly FilteredPost[], tests: ((post: FilteredPost) => unknown)[]): FilteredPost[] {
  const each = tests.map((passes) => posts.filter((post) => !passes(post)));
  return [...new Set(each.filter(({ length }) => length < posts.length).flat())];
}

/** The tests that entries pass on their way to the list of a route's paths. */
function routeTests({ script }: Route): ItemTest[] {
  const result = resultOf(script?.exports.getStaticPaths ?? script?.exports.generateStaticParams);
  return testsOf(isRecord(result) ? valueAt(result, 'paths') : result);
}

/** For a folder that these routes of Astro or Next show. A post is kept back if each of them leaves it out. */
export function routeFilter(folder: string, routes: readonly Route[], schema = ''): PostFilter {
  return {
    script: routes[0]?.script?.path ?? '',
    keptBack(all) {
      const posts = all.filter(({ file }) => file.startsWith(`${folder}/`));
      const unset = keysWithDefaults([schema, ...routes.flatMap(({ code }) => code)]);
      const [first = [], ...others] = routes.map((route) =>
        failing(
          posts,
          routeTests(route).map((test) => (post) => test([asItem({ ...unset, ...withFlags(post.data) })])),
        ),
      );
      return first.filter((post) => others.every((failed) => failed.includes(post)));
    },
  };
}

/** Eleventy skips a template for which a preprocessor gives `false`. `calls` are the arguments of `addPreprocessor`. */
export function preprocessorFilter(script: string, calls: unknown[][]): PostFilter {
  const tests = calls.flatMap(([, formats, run]) =>
    isReturned(run) && /\*|\bmd\b/.test(String(formats))
      ? ({ data }: FilteredPost) => run([{ ...withFlags(data), page: gap('page') }, gap('content')]) !== false
      : [],
  );
  return { script, keptBack: (posts) => failing(posts, tests) };
}

/** For Gatsby: a post is kept back if its turn of a loop reaches no `createPage` whose path `isOfFile`. */
export function loopFilter(scripts: readonly Script[], isOfFile: (path: unknown) => boolean): PostFilter {
  const makers = scripts.flatMap((script) =>
    script
      .reached(/^createPage$/)
      .flatMap(({ node, args }) => (isOfFile(valueAt(args[0], 'path')) ? { script, node } : [])),
  );
  const unset = keysWithDefaults(scripts.map(({ text }) => text));
  function hasPage({ data }: FilteredPost): boolean {
    const item = asItem({ ...unset, ...withFlags(data) });
    return makers.some(({ script, node }) => script.reached(/^createPage$/, item).some((call) => call.node === node));
  }
  return { script: makers[0]?.script.path ?? '', keptBack: (posts) => failing(posts, [hasPage]) };
}
