/** The few functions of JavaScript and Node that configs use to spell a path or a text. */
import { posix } from 'node:path';
import { isRecord } from '../../../base/text.ts';
import { memberOf } from './scope.ts';
import { textCall } from './text-calls.ts';
import { describe, gap, hasGap, isGap, knownText } from './unknown.ts';

/** A config is read as a production build would see it, with no other variable set. */
export const PROCESS = { env: { NODE_ENV: 'production', ELEVENTY_ENV: 'production', ELEVENTY_RUN_MODE: 'build' } };
export const VITE_ENV = { ...PROCESS.env, MODE: 'production', PROD: true, DEV: false };

const isText = (value: unknown): value is string => typeof value === 'string';
const isKnown = (value: unknown): boolean => isText(value) && !hasGap(value);

const TIDYING = /^(?:replace|replaceAll|trim|toString|normalize)$/;
const NO_WRAPPER = /^(?:createFilePath|getNode)$|^(?:is|has|should|can)[A-Z]/;

/** `owner.name(...args)`, or `name(...args)` with no owner. A path comes out from the site's root. */
export function builtInCall(owner: unknown, name: string, args: unknown[]): unknown {
  const [first, second] = args;
  if (Array.isArray(owner)) {
    if (name === 'join') return owner.filter(isText).join(isText(first) ? first : ',');
    if (name === 'includes' && !hasGap(first)) return owner.includes(first);
    if (name === 'pop') return owner.at(-1);
    if (name === 'slice' && args.every((arg) => typeof arg === 'number')) return owner.slice(...args);
    if (name === 'concat') return owner.concat(...args);
    if (name === 'filter' && typeof first === 'function') return owner.filter((item) => first([item]));
    if (name === 'filter' || name === 'sort') return owner.filter(Boolean);
  }
  const result = isKnown(owner) || typeof owner === 'number' ? textCall(`${owner}`, name, args) : undefined;
  if (result !== undefined) return result;
  if (isText(owner) && !isGap(owner)) {
    if (name === 'replace' && isText(first) && isText(second) && !hasGap(first))
      return owner.replace(first, () => second);
    if (TIDYING.test(name)) return owner;
  }
  const from = describe(owner);
  if (name === 'cwd') return '.';
  if (/^(?:join|resolve)$/.test(name) && /^(?:|require|.*path|.*posix)$/.test(from) && args.every(isText)) {
    return posix.join(...args);
  }
  if (name === 'extname' && isKnown(first)) return posix.extname(String(first));
  if (name === 'basename' && isKnown(first) && !hasGap(second)) return posix.basename(String(first), knownText(second));
  if (name === 'dirname' && isText(first)) return posix.dirname(first);
  if (/^(?:URL|Date|String|fileURLToPath)$/.test(name) && isText(first)) return first;
  if (/^(?:fromJSDate|fromISO|dayjs|moment)$/.test(name) && knownText(first)) return first;
  if (name === 'String' && typeof first === 'number') return String(first);
  if (name === 'get' && isRecord(first) && isText(second)) return second.split('.').reduce(memberOf, first);
  if (from === 'Object' && name === 'assign') return Object.assign({}, ...args.filter(isRecord));
  // `defineConfig({…})`, `withMDX({…})` and their like give back what they are given.
  if (isRecord(first) && !(first instanceof RegExp) && !NO_WRAPPER.test(name)) return first;
  return gap(`${from && `${from}.`}${name}(${describe(args)})`);
}
