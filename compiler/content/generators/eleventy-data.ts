/** Eleventy's data cascade: https://www.11ty.dev/docs/data-cascade/. Data in JavaScript is read, and not run. */
import { posix } from 'node:path';
import { withoutEnding } from '../file-names.ts';
import { dayInPath } from '../read/dates/name-date.ts';
import { frontMatterIn } from './other-pages.ts';
import { readScript } from './script/read-script.ts';
import { fillGaps, isGap, knownData, recordOf } from './script/unknown.ts';
import { isReturned, resultOf } from './script/values.ts';
import type { Data, OldPost } from './types.ts';
import { slugBy } from './urls/slugs.ts';
import { asWritten, merged, tableOf, textAt, textsOf, withFlags } from './values.ts';
import { dataIn } from './tags/site-data.ts';
import type { OtherFiles } from '../read/types.ts';

const ENDINGS = [
  '.json',
  '.yaml',
  '.yml',
  '.11tydata.json',
  '.11tydata.yaml',
  '.11tydata.cjs',
  '.11tydata.mjs',
  '.11tydata.js',
];
const LAYOUT_ENDINGS = ['', '.njk', '.liquid', '.html', '.md', '.webc'];
const MOST_LAYOUTS = 5;
/** A layout's other keys, such as its title, are about the layout. */
const FROM_LAYOUTS = ['permalink', 'tags', 'eleventyExcludeFromCollections', 'draft'];

export const inputOf = ({ config }: OldPost): string => textAt(config.fromSettings, 'input') ?? '';

const withoutDate = (name: string): string => /\d{4}-\d\d-\d\d-(.*)/.exec(name)?.[1] ?? name;

/** The variable `page`. */
export function pageOf(
  post: OldPost,
  data: Data,
): { fileSlug: string; filePathStem: string; inputPath: string; date?: string } {
  const folders = withoutEnding(posix.relative(inputOf(post), post.file)).split('/');
  const name = withoutDate(folders.pop() ?? '');
  return {
    fileSlug: name === 'index' ? withoutDate(folders.at(-1) ?? '') : name,
    filePathStem: ['', ...folders, name].join('/'),
    inputPath: `./${post.file}`,
    date: textAt(data, 'date') ?? dayInPath(post.file),
  };
}

const dataAt = ({ files }: OldPost, path: string): unknown => readScript(files, path)?.exports.default;

/** By name, what makes the value of each global data file. Of a script, that is what its text tells. */
export function globalData(files: OtherFiles, folder: string): Record<string, () => unknown> {
  const scripts = files.list(folder).filter((name) => /^[^/]+\.[cm]?js$/.test(name));
  const valueOf = (name: string): unknown => {
    const { default: main, ...named } = readScript(files, `${folder}/${name}`)?.exports ?? {};
    return knownData(resultOf(main) ?? named);
  };
  return {
    ...Object.fromEntries(scripts.map((name) => [withoutEnding(name), () => valueOf(name)])),
    ...dataIn(files, folder),
  };
}

/** From the outermost folder to the post's own file. */
function localData(post: OldPost): Data[] {
  const input = inputOf(post);
  const names = posix.relative(input, posix.dirname(post.file)).split('/').filter(Boolean);
  const folders = [...(input ? [input] : []), ...names.map((_, at) => posix.join(input, ...names.slice(0, at + 1)))];
  const stems = new Set([...folders.map((folder) => `${folder}/${posix.basename(folder)}`), withoutEnding(post.file)]);
  return [...stems].flatMap((stem) =>
    ENDINGS.flatMap((ending) =>
      post.files.text(stem + ending) === undefined ? [] : [recordOf(resultOf(dataAt(post, stem + ending)))],
    ),
  );
}

async function layoutData(post: OldPost, first: string | undefined): Promise<Data[]> {
  const folder = posix.join(inputOf(post), textAt(post.config.fromSettings, 'layouts', 'includes') ?? '_includes');
  const found: Data[] = [];
  for (let name = first; name && found.length < MOST_LAYOUTS;) {
    let text: string | undefined;
    for (const ending of LAYOUT_ENDINGS) text ??= post.files.text(`${folder}/${name}${ending}`);
    const data = await frontMatterIn(text);
    found.unshift(Object.fromEntries(Object.entries(data).filter(([key]) => FROM_LAYOUTS.includes(key))));
    name = textAt(data, 'layout');
  }
  return found;
}

/** What a function of the data gives. A call of `slugify` is the one piece of it that is worked out. */
async function resultFor(value: unknown, data: Data): Promise<unknown> {
  const result = isReturned(value) ? value([data]) : value;
  if (typeof result !== 'string') return isReturned(result) ? undefined : result;
  const calls = new Map<string, string>();
  fillGaps(result, (code) => void calls.set(code, ''));
  for (const code of calls.keys()) {
    const text = /^[\w.]*slug(?:ify)?\((.*)\)$/is.exec(code)?.[1];
    calls.set(code, text ? await slugBy('ascii', text.replace(/,$/, '')) : '');
  }
  // What stays unknown is kept as a template that cannot be filled, so that the post is named.
  return (
    fillGaps(result, (code) => calls.get(code) || undefined) ?? (isGap(result) ? undefined : '{{ permalink | script }}')
  );
}

export async function cascade(post: OldPost): Promise<Data> {
  const folder = posix.join(inputOf(post), textAt(post.config.fromSettings, 'data') ?? '_data');
  const global = textsOf(post.config.fromSettings.globalData).map((file) => {
    const value = dataAt(post, `${folder}/${file}`);
    return { [withoutEnding(file)]: file.startsWith('permalink') ? resultOf(value) : value };
  });
  const local = localData(post);
  const layouts = await layoutData(post, textAt(merged(...global, ...local, post.data), 'layout'));
  const tables = [{ permalink: post.config.fromSettings.permalink }, ...global, ...layouts, ...local];
  const all = merged(...tables);
  const seen = withFlags({ ...tableOf(knownData(all)), ...post.data });
  seen.page = pageOf(post, seen);

  const computed: Data = {};
  for (const [key, value] of Object.entries(tableOf(all.eleventyComputed)))
    computed[key] = await resultFor(value, seen);
  const permalink = await resultFor(all.permalink, seen);
  // Tags add up, and a post's own would otherwise outrank them.
  const inheritedTags = tables.flatMap((table) => textsOf(knownData(tableOf(table).tags)));
  return tableOf(asWritten(knownData({ ...all, permalink, eleventyComputed: computed, inheritedTags })));
}
