/** What the generators share whose sites are programs: Astro, Gatsby, Next and Eleventy. */
import { posix } from 'node:path';
import type { OldList } from '../read/types.ts';
import { ourTaxonomy, termShown } from './lists.ts';
import type { Data, OldPost, ReadOldPost, SiteFiles } from './types.ts';
import { slugBy } from './urls/slugs.ts';
import { at, isOff, isOn, tableOf, textAt, textOf, textsOf, withKeys, without } from './values.ts';

export function dependsOn(files: SiteFiles, name: string): boolean {
  const { dependencies, devDependencies } = tableOf(files.data('package.json'));
  return Object.hasOwn({ ...tableOf(dependencies), ...tableOf(devDependencies) }, name);
}

export const hasScript = (files: SiteFiles, stem: string): boolean =>
  ['js', 'mjs', 'cjs', 'ts', 'mts'].some((ending) => files.has(`${stem}.${ending}`));

export const holdsMarkdown = (files: SiteFiles, folder: string): boolean =>
  files.list(folder).some((path) => /\.mdx?$/.test(path));

const SAMPLE_SIZE = 40;

/** Whether the start of one of a few of the site's posts shows a sign, for a site whose code is not there. */
export function postsShow(files: SiteFiles, sign: RegExp): boolean {
  const paths = files.list('').filter((path) => /\/.*\.mdx?$/.test(path));
  const step = Math.ceil(paths.length / SAMPLE_SIZE);
  return paths.some(
    (path, at) => at % step === 0 && sign.test(files.text(path)?.split(/\n```/, 1)[0]?.slice(0, 1500) ?? ''),
  );
}

/** What themes call a post's picture, besides the names that every site may use. */
const COVERS = [
  'coverImage.src',
  'heroImage.src',
  'image.src',
  'image.path',
  'banner',
  'hero',
  'socialImage',
  'ogImage',
  'images',
];

/** To these generators a draft's mark is a key like any other, and a site's code may only keep the post out of its lists. */
function withoutDraftMark({ file, config }: OldPost, data: Data): Data {
  if (!textsOf(config.fromSettings.publicDrafts).includes(file)) return data;
  const marks = [
    ...['draft', 'drafts', 'isDraft'].filter((key) => isOn(at(data, key))),
    ...['published', 'isPublished'].filter((key) => isOff(at(data, key))),
    ...['status'].filter((key) => textAt(data, key)?.toLowerCase() === 'draft'),
  ];
  return marks.length ? withKeys(without(data, ...marks), { hidden: 'true' }) : data;
}

/** A file's name without its ending; of an `index`, its folder's. */
export const ownName = (file: string): string => posix.basename(file.replace(/(?:\/index)?\.\w+$/, ''));

/** For a site whose code looks for a post's images in `mediaFolder`. */
export function inMediaFolder({ file, files, config }: OldPost): ((target: string) => string) | undefined {
  const folder = textAt(config.fromSettings, 'mediaFolder')?.replace(':name', () => ownName(file));
  if (!folder) return undefined;
  return (target) =>
    /^[\w.]/.test(target) && files.list(folder).includes(posix.normalize(target))
      ? posix.relative(posix.dirname(file), posix.join(folder, target))
      : target;
}

/** Without the keys that the pattern alone gives a meaning, and with a theme's picture as the cover. */
export function codeFrontMatter(post: OldPost, given = post.data): Data {
  const data = withoutDraftMark(post, given);
  const hasCover = ['cover', 'image', 'heroImage', 'thumbnail', 'coverImage', 'featuredImage'].some((key) =>
    at(data, key),
  );
  const cover = COVERS.map((key) => textsOf(at(data, key))[0]).find((path) => /\.\w{3,4}(?:\?|$)/.test(path ?? ''));
  const isOffSite = textOf(at(data, 'permalink')) === 'false';
  return withKeys(without(data, 'permalink', 'path', 'url', 'slug'), {
    ...(!hasCover && cover && { cover }),
    ...(isOffSite && { draft: 'true' }),
  });
}

/** The old addresses of lists, as `fromSettings` holds them. `:term` is a tag's slug, and `:num` a page's number. */
export interface ListSettings {
  feeds?: string[];
  postLists?: string[];
  archives?: string[];
  tagLists?: string[];
  categoryLists?: string[];
  /** One of `SLUG_RULES`. */
  termSlug?: string;
  pageSize?: number;
}

const USUAL_PAGE_SIZE = 5;

/** Too small a page only adds a few redirects. */
function listFrom(path: string, shows: OldList['shows'], size: number): OldList {
  if (path.endsWith('.xml')) return { path: null, shows, feeds: [path] };
  return path.includes(':num') ? { path: path.replace(':num', '1'), shows, pages: [path, size] } : { path, shows };
}

export async function codeLists(post: ReadOldPost): Promise<OldList[]> {
  const settings = post.config.fromSettings;
  const size = Number(settings.pageSize) || USUAL_PAGE_SIZE;
  const inLanguage = (paths: unknown): string[] => textsOf(paths).map((path) => post.prefix + path);
  const found: OldList[] = [
    { path: null, shows: 'posts', feeds: inLanguage(settings.feeds) },
    ...inLanguage(settings.postLists).map((path) => listFrom(path, 'posts', size)),
    ...inLanguage(settings.archives).map((path) => listFrom(path, 'archive', size)),
  ];
  const taxonomies = [
    ['tags', settings.tagLists, post.head.terms.tags?.map(({ title }) => title)],
    ['categories', settings.categoryLists, post.head.categories],
  ] as const;
  for (const [name, paths, titles = []] of taxonomies) {
    for (const path of inLanguage(paths)) {
      if (!path.includes(':term')) found.push({ path, shows: { taxonomy: ourTaxonomy(post, name) } });
      for (const title of path.includes(':term') ? titles : []) {
        const slug = await slugBy(textAt(settings, 'termSlug'), title);
        if (slug)
          found.push(
            listFrom(
              path.replace(':term', () => slug),
              termShown(post, name, title),
              size,
            ),
          );
      }
    }
  }
  return found;
}
