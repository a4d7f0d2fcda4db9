/** The site's languages, from the config or else from the posts. */
import { compareText } from '../../base/collections.ts';
import type { Config } from '../../config/types.ts';
import { note, NOWHERE, warning, type Diagnostic } from '../../base/problems/diagnostic.ts';
import { listedLanguage } from '../../config/language-tags.ts';
import type { MarkedFile } from './markers.ts';
import { languageByScript } from './script.ts';

/** The language of the oldest post, where unmarked counts as `unmarked`, which also wins a tie. */
function languageOfOldest(files: readonly MarkedFile[], unmarked: string): string {
  let oldest = { time: Infinity, lang: files[0]?.lang ?? unmarked };
  for (const file of files) {
    const time = file.time ?? Infinity;
    const lang = file.lang ?? unmarked;
    const winsTie = time === oldest.time && oldest.lang !== unmarked && (lang === unmarked || lang < oldest.lang);
    if (time < oldest.time || winsTie) oldest = { time, lang };
  }
  return oldest.lang;
}

/** The unmarked files that have a translation marked as `lang`, and so cannot be in `lang` themselves. */
function originalsOf(files: readonly MarkedFile[], lang: string): MarkedFile[] {
  const translated = new Set<string>();
  for (const file of files) if (file.lang === lang) translated.add(file.neutralFile);
  return translated.size ? files.filter((file) => !file.lang && translated.has(file.neutralFile)) : [];
}

export function findDefaultLanguage(shown: readonly MarkedFile[], config: Config): string {
  if (config.defaultLanguage) return config.defaultLanguage;
  const listed = config.languages && Object.keys(config.languages);
  const usual = (listed && (listedLanguage('en', listed) ?? listed[0])) ?? 'en';
  // With --drafts, an old draft must not move every other post.
  const settled = shown.filter(({ head }) => !head.draft);
  const lang = languageOfOldest(settled.length ? settled : shown, usual);
  const originals = originalsOf(shown, lang);
  if (!originals.length) return lang;
  if (lang !== usual) return usual;
  const unused = listed?.find((code) => shown.every((file) => file.lang !== code));
  const guess = languageByScript(originals);
  return (listed ? (unused ?? (guess && listedLanguage(guess, listed))) : guess) ?? lang;
}

/** The default one first; then in the config's order, or else by tag. */
export function listLanguages(shown: readonly MarkedFile[], defaultLanguage: string, config: Config): string[] {
  const found = new Set<string>();
  for (const { lang } of shown) if (lang) found.add(lang);
  const others = config.languages ? Object.keys(config.languages) : [...found].sort(compareText);
  return [...new Set([defaultLanguage, ...others])];
}

export function languageDiagnostics(shown: readonly MarkedFile[], languages: string[], config: Config): Diagnostic[] {
  const [defaultLanguage] = languages;
  if (config.languages) {
    return shown.flatMap(({ file, head, lang }) => {
      if (!head.lang || listedLanguage(head.lang, languages)) return [];
      const message = `"${head.lang}" is not among the config's languages, so this post is filed under "${lang ?? defaultLanguage}".`;
      return warning('unknown-language', { file, line: head.lines?.lang }, message, 'Add it to `languages`.');
    });
  }
  if (languages.length === 1 && defaultLanguage === (config.defaultLanguage ?? 'en')) return [];
  const table = languages.map((lang) => `${lang.includes('-') ? `'${lang}'` : lang}: {}`).join(', ');
  return [
    note(
      'languages-found',
      NOWHERE,
      `Languages found from the posts: ${languages.join(', ')}. URLs in "${defaultLanguage}" have no prefix.`,
      `Pin them in the config, so that no new post can move URLs: defaultLanguage: '${defaultLanguage}', languages: { ${table} }`,
    ),
  ];
}
