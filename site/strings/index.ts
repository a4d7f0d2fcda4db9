/** Interface text. Only the compiler imports this: a browser gets its language's strings in the `site` chunk. */
import { ar } from './ar.ts';
import { ca } from './ca.ts';
import { de } from './de.ts';
import { en, type Strings } from './en.ts';
import { es } from './es.ts';
import { fa } from './fa.ts';
import { fr } from './fr.ts';
import { it } from './it.ts';
import { ja } from './ja.ts';
import { ko } from './ko.ts';
import { pt } from './pt.ts';
import { ru } from './ru.ts';
import { uk } from './uk.ts';
import { zh } from './zh.ts';
import { zhHant } from './zh-hant.ts';

const BY_TAG = new Map<string, Strings>([
  ...Object.entries({ ar, ca, de, en, es, fa, fr, it, ja, ko, pt, ru, uk, zh }),
  ...['zh-hant', 'zh-tw', 'zh-hk', 'zh-mo'].map((tag) => [tag, zhHant] as const),
]);

/** The strings of the longest known start of the tag, else the English ones. */
export function stringsFor(lang: string): Record<string, string> {
  const subtags = lang.toLowerCase().split('-');
  const starts = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  return { ...(starts.map((tag) => BY_TAG.get(tag)).find(Boolean) ?? en) };
}
