/** Finds the config with which a build gives the site that another generator gave. */
import { isError, type Diagnostic } from '../../base/problems/diagnostic.ts';
import type { NewConfig, OldSite, SiteFiles } from '../../content/generators/types.ts';
import { checkedConfig } from './checked-config.ts';
import { configText } from './config-text.ts';
import type { Detected } from './detect.ts';
import { withoutKeptBack } from './kept-back.ts';
import { countOldUrls } from './old-urls.ts';
import { problemsToDo, type MigrateReport } from './report.ts';
import {
  addressFromFiles,
  pinnedLanguages,
  withExistingPaths,
  withMenus,
  withoutBroken,
  withoutClashes,
  withUsedTaxonomies,
} from './settle.ts';
import { trial } from './trial.ts';
import type { TryConfig } from './types.ts';
import { counted } from '../../base/problems/print.ts';
import { frontMatterIn } from '../../content/generators/other-pages.ts';
import { at, isOff, isOn } from '../../content/generators/values.ts';
import { isInDraftsFolder } from '../../content/read/file-kind.ts';
import { keepUrls } from './urls/keep-urls.ts';
import type { UrlList } from './urls/url-list.ts';

export interface Migration {
  root: string;
  files: SiteFiles;
  from: Detected;
  old: OldSite;
  /** From `--url`. */
  url: string | undefined;
  /** From `--urls`. */
  urls: UrlList | undefined;
  now: number | null;
  /** A temporary one. */
  workFolder: string;
  /** What could not be read of the old config. */
  problems: Diagnostic[];
}

const NO_URL =
  'The old config gives no address. Set "url", with any base path: feeds, their ids and the sitemap need it.';
const GUESSED =
  "The site's code decides its URLs, so these are a guess: the generator's usual ones. To be sure, delete the new config and migrate again with --urls and the old sitemap.";
const isPlaceholder = (url: string): boolean =>
  /^https?:\/\/(?:localhost|127\.0\.0\.1|(?:www\.)?example\.(?:com|org)|yoursite\.com)[:/]/.test(url);

/** To Jekyll and Hexo `draft: true` means nothing, but what its author calls a draft is held back here. */
async function draftsThatWerePublic({ from, files }: Migration, heldBack: string[]): Promise<string[]> {
  const found: string[] = [];
  for (const file of from.generator.draft ? heldBack : []) {
    const data = await frontMatterIn(files.text(file));
    if (isOn(at(data, 'draft')) && !isOff(at(data, 'published')) && !isInDraftsFolder(file)) found.push(file);
  }
  const [count, title] = [counted(found.length, 'post'), from.generator.title];
  return found.length
    ? [`${title} published ${count} with "draft: true", such as ${found[0]}. Remove that key to publish them here too.`]
    : [];
}

/** A starter's config often keeps an address that was never the site's. */
const urlFrom = (own: string | undefined, urls: UrlList | undefined): string | undefined =>
  own && (!urls?.url || new URL(own).origin === new URL(urls.url).origin) ? own : (urls?.url ?? own);

export async function migrate(migration: Migration): Promise<Omit<MigrateReport, 'written' | 'unchanged' | 'removed'>> {
  const { root, files, from, old, now, workFolder } = migration;
  const tryConfig: TryConfig = (config) => trial(root, checkedConfig(from.name, config).data, now, workFolder);
  const later: string[] = [];

  let config: NewConfig = withExistingPaths(
    { ...old.config, url: migration.url ?? urlFrom(addressFromFiles(old, files), migration.urls) },
    files,
  );
  const isGuess = old.guessesUrls ?? false;
  const kept =
    migration.urls &&
    (await keepUrls(config, { ...migration.urls, generator: from.generator, files, isGuess, tryConfig }));
  config = kept?.config ?? config;
  let tried = await tryConfig(config);
  const hasCode = from.generator.takesCodePatterns ?? false;
  const chosen = withoutKeptBack(config, tried.posts, { filters: old.filters ?? [], listed: kept?.listed, hasCode });
  if (chosen.config !== config) tried = await tryConfig(chosen.config);
  config = chosen.config;
  if (!config.languages || !config.defaultLanguage) {
    config = config.languages
      ? { ...config, defaultLanguage: Object.keys(config.languages)[0] }
      : pinnedLanguages(config, tried);
    tried = await tryConfig(config);
  }
  config = withoutClashes(withUsedTaxonomies(withMenus(config, tried, later), tried), tried, files, later);

  const broken = withoutBroken(config, tried);
  config = broken.config;

  const { written, data, refused } = checkedConfig(from.name, config);
  tried = await tryConfig(config);
  const diagnostics = await tried.check();
  const guessed = isGuess && !kept;
  const errors = diagnostics.filter(isError);
  return {
    ok: true,
    from: from.name,
    theme: old.theme,
    configFiles: old.configFiles,
    posts: tried.posts.length,
    pages: tried.posts.filter(({ head }) => !head.published).length,
    heldBack: tried.heldBack.length,
    languages: Object.keys(data.languages ?? {}),
    urls: { ...countOldUrls(tried, new URL(data.url).pathname, kept?.oldPaths), guessed },
    leftOut: [...new Set(broken.errors.flatMap(({ file }) => file ?? []))],
    config: configText(written, from.generator.title ?? from.name),
    todo: [
      // What it excluded from the site may be among the settings that were not read.
      ...problemsToDo(migration.problems),
      ...problemsToDo(errors, 'This stops the build. '),
      ...problemsToDo(broken.errors, 'Left out under "exclude" until it is mended: '),
      ...(tried.posts.length ? [] : ['No post or page was found. Name their folders under "posts".']),
      ...(guessed ? [GUESSED] : []),
      ...chosen.todo,
      ...(kept?.todo ?? []),
      ...(isPlaceholder(data.url) ? [NO_URL] : []),
      ...(config.title ? [] : ['The old config gives no title. Set "title".']),
      ...refused,
      ...(await draftsThatWerePublic(migration, tried.heldBack)),
      ...problemsToDo(diagnostics.filter((one) => !isError(one))),
      ...later,
      ...(old.todo ?? []),
    ],
    diagnostics: [
      ...migration.problems,
      ...broken.errors.map((one): Diagnostic => ({ ...one, severity: 'warning' })),
      ...diagnostics,
    ],
  };
}
