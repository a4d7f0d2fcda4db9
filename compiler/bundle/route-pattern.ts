import { API_FOLDER } from '../../schema/blog.ts';
import { compareText } from '../base/collections.ts';
import { DEVICE_NAME } from '../base/windows-names.ts';
import { FEED_NAME } from '../config/feed-name.ts';

const PARAMETER = /^\[([\p{L}_$][\p{L}\p{N}_$-]*)\]$/u;
const SITE_FILE = new RegExp(String.raw`^(?:404\.html|robots\.txt|sitemap\.xml)$|(?:^|/)${FEED_NAME}$`, 'i');
const MOST_BYTES = 200;

export const parameterIn = (part: string): string | undefined => PARAMETER.exec(part)?.[1];

/** The pattern of the route file at `path` in `routes/`. */
export const patternOf = (path: string): string =>
  path
    .normalize()
    .replace(/\.\w+$/, '')
    .replace(/(?:^|\/)index$/, '');

/** Why `text` cannot be one part of a page's path on every host and file system, or null if it can. */
export function pathPartProblem(text: string): string | null {
  if (!text) return 'is empty';
  const [character] = /[/\\?#%:*"<>|\p{Cc}\p{Cs}]/u.exec(text) ?? [];
  if (character) return `holds ${JSON.stringify(character)}`;
  if (/^[. ]|[. ]$/.test(text)) return 'starts or ends with a dot or a space';
  if (DEVICE_NAME.test(text)) return 'is a name that Windows reserves';
  return Buffer.byteLength(text) > MOST_BYTES ? `is longer than ${MOST_BYTES} bytes` : null;
}

export function patternProblem(pattern: string): string | null {
  if (`${pattern}/`.toLowerCase().startsWith(API_FOLDER)) return `${API_FOLDER} belongs to the API`;
  if (SITE_FILE.test(pattern)) return "its path is that of one of the site's own files";
  const parts = pattern ? pattern.split('/') : [];
  for (const [at, part] of parts.entries()) {
    if (parameterIn(part)) {
      if (parts.indexOf(part) < at) return `it has the parameter ${part} twice`;
    } else if (/[[\]]/.test(part))
      return `"${part}" is not a parameter, which is a whole name in brackets, as [name] is`;
    else if (pathPartProblem(part)) return `"${part}" ${pathPartProblem(part)}`;
  }
  return null;
}

/** The same for two patterns that match the same URLs. */
export const shapeOf = (pattern: string): string => pattern.replace(/\[[^/]*\]/g, '\uffff').toLowerCase();

/** The first pattern that matches wins, so a fixed part goes before a parameter. */
export const comparePatterns = (one: string, other: string): number => compareText(shapeOf(one), shapeOf(other));
