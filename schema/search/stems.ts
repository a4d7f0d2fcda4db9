/** The stems of folded words. A language's stemmer is loaded only when that language is indexed or searched. */

type Stemmer = (word: string) => string;

interface Language {
  load(): Promise<{ stemmer: Stemmer }>;
  /** Another spelling to stem as well: mostly with the accents by which stemmers know an ending, which folding removes. */
  respellings?: [ending: RegExp, respelt: string][];
}

const SHORT_I: Language['respellings'] = [[/(?<=[аеиоуыяюіє])и(?=$|ся$|те$)/, 'й']];

/** No well-kept library has Catalan, so this takes off number, gender and the commonest endings of verbs. */
const catalan: Stemmer = (word) =>
  word
    .replace(/(?<=[qg])ues$/, 'a')
    .replace(/qa$/, 'ca')
    .replace(/(?<=...)(?:ions?|io|ades|ada|ats?|ides|ida|its?|ant|ent|[aei]r|[aeo]?s|[aeo])$/, '');

const LANGUAGES: Record<string, Language> = {
  ca: { load: async () => ({ stemmer: catalan }) },
  de: { load: () => import('@orama/stemmers/german') },
  en: { load: () => import('@orama/stemmers/english'), respellings: [[/(?<=^[^aeiou]+)y$/, 'ies']] },
  es: {
    load: () => import('@orama/stemmers/spanish'),
    respellings: [
      [/ion$/, 'ión'],
      [/ia(?=[sn]?$|mos$)/, 'ía'],
      [/(?<=[aei]r)a(?=[sn]?$)/, 'á'],
      [/io$/, 'ió'],
    ],
  },
  fr: {
    load: () => import('@orama/stemmers/french'),
    respellings: [
      [/e(?=e?s?$)/, 'é'],
      [/e(?=res?$)/, 'è'],
      [/(?<=^.{1,3}[eo]u)x$/, ''],
    ],
  },
  it: { load: () => import('@orama/stemmers/italian'), respellings: [[/(?<=it|[ei]r)a$/, 'à']] },
  pt: {
    load: () => import('@orama/stemmers/portuguese'),
    respellings: [
      [/c(?=ao$|oes$)/, 'ç'],
      [/ao$/, 'ão'],
      [/oes$/, 'ões'],
    ],
  },
  ru: { load: () => import('@orama/stemmers/russian'), respellings: SHORT_I },
  uk: { load: () => import('@orama/stemmers/ukrainian'), respellings: SHORT_I },
};

/** Two words are forms of one if they share a stem. */
export type StemsOf = (word: string) => string[];

export const NO_STEMS: StemsOf = () => [];

const plain = (stem: string): string => (/[^a-z]/.test(stem) ? stem.normalize('NFD').replace(/\p{M}/gu, '') : stem);

/** Whether any stemmer could take the word. */
export const hasStems = (word: string): boolean => word.length >= 3 && !/[^a-z\u0400-\u04ff]/.test(word);

export async function loadStems(lang: string): Promise<StemsOf> {
  const [base = ''] = lang.split('-');
  const language = Object.hasOwn(LANGUAGES, base) ? LANGUAGES[base] : undefined;
  if (!language) return NO_STEMS;
  const [{ stemmer }, { respellings = [] }] = [await language.load(), language];
  return (word) => {
    if (!hasStems(word)) return [];
    const respelt = respellings.reduce((text, [ending, letters]) => text.replace(ending, letters), word);
    const stem = plain(stemmer(word));
    return respelt === word ? [stem] : [...new Set([stem, plain(stemmer(respelt))])];
  };
}
