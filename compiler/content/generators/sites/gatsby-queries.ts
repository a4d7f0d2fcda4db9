/** Applies the `filter` of the queries that Gatsby makes pages of: https://www.gatsbyjs.com/docs/query-filters/ */
import { isRecord } from '../../../base/text.ts';
import { readCode, type Script } from '../script/read-script.ts';
import { fillGaps, hasGap, isGap, valueAt } from '../script/unknown.ts';
import type { Data, FilteredPost, PostFilter } from '../types.ts';
import { asWritten } from '../values.ts';
import { failing, keysWithDefaults } from './post-filters.ts';

const QUERY = /\ball(?:MarkdownRemark|Mdx|File)\s*(?:\(((?:"[^"\n]*"|[^()"]){0,2000})\))?\s*\{\s*(\w+)/g;
const TOKEN = /"(?:\\.|[^"\\])*"|\$\{[^}]*\}|[\w$.-]+|[{}[\]:]/g;

/** GraphQL's arguments are an object of JavaScript, but for the commas that they may leave out. */
function argumentsIn(text: string): unknown {
  const tokens = (text.replace(/^\s*#.*/gm, '').match(TOKEN) ?? []).map((token) =>
    token.includes('${') ? 'unknown' : token,
  );
  const code = tokens.map((token, at) => (/^[{[:]$/.test(token) || tokens[at + 1] === ':' ? token : `${token},`));
  return readCode(`export default {${code.join(' ')}}`).exports.default;
}

/** Only a `regex` that is plain text is applied: any other may take without end. */
function fitsRegex(value: string, written: string): boolean {
  const plain = /^\/(?:\.\*)?\(?((?:[\w/-]|\\+[/.])+)\)?(?:\.\*)?\/g?$/.exec(written)?.[1];
  return !plain || value.includes(plain.replaceAll('\\', ''));
}

function compare(operator: string, value: unknown, operand: unknown): boolean {
  const [values, wanted] = [[value ?? null].flat(), [asWritten(operand)].flat()];
  if ([...values, ...wanted].some(hasGap)) return true;
  const isAmong = values.some((one) => wanted.includes(one));
  if (operator === 'eq' || operator === 'in') return isAmong;
  if (operator === 'ne' || operator === 'nin') return !isAmong;
  return operator !== 'regex' || values.some((one) => typeof one === 'string' && fitsRegex(one, String(operand)));
}

function fits(filter: unknown, value: unknown): boolean {
  return Object.entries(isRecord(filter) ? filter : {}).every(([name, inner]) =>
    isRecord(inner) ? name === 'elemMatch' || fits(inner, valueAt(value, name)) : compare(name, value, inner),
  );
}

/** A filter on any other field, such as one that the code adds, passes. */
function passes(filter: unknown, { file, data }: FilteredPost, unset: Data): boolean {
  const path = `/${file}`;
  return (
    fits(valueAt(filter, 'frontmatter'), { ...unset, ...data }) &&
    ['fileAbsolutePath', 'absolutePath', 'internal.contentFilePath'].every((field) =>
      compare('regex', path, valueAt(filter, `${field}.regex`)),
    )
  );
}

/** With what the code puts into them. Where a query is not plainly given to `graphql`, the whole script is searched. */
function queriesIn(script: Script): string {
  const given = script.calls(/^graphql$/).map(([query]) => String(query));
  return given.length && !given.some(isGap) ? (fillGaps(given.join('\n'), () => '${}') ?? '') : script.text;
}

/** A post is kept back if no query that lists files has it. */
export function queryFilter(scripts: readonly Script[]): PostFilter {
  const queries = scripts.flatMap((script) =>
    [...queriesIn(script).matchAll(QUERY)].flatMap(([, written = '', first = '']) =>
      /^(?:group|distinct)$/.test(first) ? [] : { path: script.path, filter: valueAt(argumentsIn(written), 'filter') },
    ),
  );
  const unset = keysWithDefaults(scripts.map(({ text }) => text));
  return {
    script: queries[0]?.path ?? '',
    keptBack: (posts) => failing(posts, [(post) => queries.some(({ filter }) => passes(filter, post, unset))]),
  };
}
