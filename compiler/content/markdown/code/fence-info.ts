import { own } from '../../../base/collections.ts';

export interface FenceInfo {
  /** In lower case; empty if there is none. */
  language: string;
  title: string;
  /** First and last line of each marked run, from 1, the change that it shows, and its label. */
  marked: [number, number, ('inserted' | 'deleted')?, string?][];
}

const LANGUAGE = /^(?:\{\s*\.|\{(?=\w+[ ,}])(?!\d))?(?![\w-]+=)([\w#+][\w#+.-]*)/;
const TITLE = /\b(?:title|name|file(?:name)?|caption)=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))/;
/** `js [a.js]`, `js:a.js`, and Hexo's `js a.js`. */
const BARE_TITLE = /^\s*\[([^\]]+)\]|^:(?![\w-]+=|line-numbers|no-)([^\s{]+)|^\s+([\w@~./-]*[./][\w./-]*\w)(?=\s|$)/;
const NAMED_LINES =
  /\b(?:hl_lines|mark_lines|highlight|mark|lines)[=:](?:\[([^\]]*)\]|"([^"]*)"|'([^']*)'|\{([^}]*)\}|([\d ,-]+))/;
/** Expressive Code puts a name before the braces, and a label inside them. */
const BRACED_LINES = /(?:\b(\w+)=)?\{(?:"([^"]*)":)?([\d\s,-]+)\}/g;
const CHANGES = { ins: 'inserted', add: 'inserted', del: 'deleted', rem: 'deleted' } as const;
/** Eleventy's `js/0,2-3`, which counts from 0. */
const SLASHED_LINES = /^\/([\d,-]+)/;

export function parseRanges(text: string, first = 1): [number, number][] {
  const shift = 1 - first;
  return Array.from(text.matchAll(/(\d+)(?:-(\d+))?/g), ([, from, to]) => [
    Number(from) + shift,
    Number(to ?? from) + shift,
  ]);
}

/** The group that matched, of a pattern with alternatives. */
const choice = (found: RegExpExecArray | null): string | undefined => found?.slice(1).find(Boolean);

/** Reads what follows the backticks of a code fence, as the usual generators write it. */
export function parseFenceInfo(info: string): FenceInfo {
  const [written = '', name = ''] = LANGUAGE.exec(info) ?? [];
  const language = name.toLowerCase();
  const options = info.slice(written.length);
  if (!options) return { language, title: '', marked: [] };

  const title = choice(TITLE.exec(options)) ?? choice(BARE_TITLE.exec(options)) ?? '';
  const rest = options.replace(TITLE, '');
  const fromZero = choice(SLASHED_LINES.exec(rest));
  const named = choice(NAMED_LINES.exec(rest));
  if (fromZero) return { language, title, marked: parseRanges(fromZero, 0) };
  const braced = [...rest.matchAll(BRACED_LINES)].flatMap(([, key, label, lines = '']): FenceInfo['marked'] => {
    const change = own(CHANGES, key ?? '');
    if (!change && (named || key === 'collapse')) return [];
    return parseRanges(lines).map((range) => (change || label ? [...range, change, label] : range));
  });
  return { language, title, marked: [...parseRanges(named ?? ''), ...braced] };
}
