/** As in Markdown, a run of backticks is closed by one of the same length. */
const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/;

/** Text and code in turn, starting with text. */
export const titleParts = (title: string): string[] => title.split(CODE_SPAN).filter((_, at) => at % 3 !== 1);

/** For where no markup can go, such as a tab or a link preview. */
export const plainTitle = (title: string): string => (title.includes('`') ? titleParts(title).join('') : title);

/** The blocks of Hebrew, Arabic and their neighbours. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Whether `text` must be set apart from a line that runs in `dir`, which would move its marks: `?++What is C`. */
export const runsAgainst = (dir: 'ltr' | 'rtl', text: string): boolean => RIGHT_TO_LEFT.test(text) !== (dir === 'rtl');
