/** Finds the posts whose page an Astro route makes without their text, as in `{locked ? <Notice /> : <Content />}`. */
import { readScript, type Texts } from '../script/read-script.ts';
import { gap } from '../script/unknown.ts';
import { isReturned } from '../script/values.ts';
import type { PostFilter } from '../types.ts';
import { withFlags } from '../values.ts';
import { asItem, failing, keysWithDefaults } from './post-filters.ts';

/** The code of the test that `<Content />` stands under, if the page has it just once. */
function testAround(template: string): string | undefined {
  const [before = '', ...after] = template.split(/<Content\b/);
  const opened: number[] = [];
  for (const { 0: brace, index } of before.matchAll(/[{}]/g)) {
    if (brace === '{') opened.push(index);
    else opened.pop();
  }
  if (after.length !== 1 || opened.length !== 1) return undefined;
  const [, test, operator, rest = ''] = /^\{([^<]{1,300}?)(\?|&&)[\s(]*(<.*|)$/s.exec(before.slice(opened[0])) ?? [];
  if (!test) return undefined;
  return operator === '?' && /[)>]\s*:\s*(?:[(<]|$)/.test(rest) ? `!(${test})` : test;
}

/** `schema` is the code that declares the collections. */
export function contentFilter(files: Texts, folder: string, route: string, schema = ''): PostFilter {
  const [, code, template = ''] = /^\s*---(.*?)\n---(.*)/s.exec(files.text(route) ?? '') ?? [];
  const test = testAround(template);
  const asFunction = `---\nexport const shows = (Astro) => {${code}\nreturn (${test});\n};\n---`;
  const text = (path: string): string | undefined => (path === route ? asFunction : files.text(path));
  const shows = test && readScript({ text }, route)?.exports.shows;
  const unset = keysWithDefaults([schema]);
  return {
    script: route,
    leavesPage: true,
    keptBack(all) {
      if (!isReturned(shows)) return [];
      return failing(
        all.filter(({ file }) => file.startsWith(`${folder}/`)),
        [
          ({ data }) => {
            const item = asItem({ ...unset, ...withFlags(data) });
            return shows([{ props: { ...item, post: item, entry: item }, params: gap('params') }]);
          },
        ],
      );
    },
  };
}
