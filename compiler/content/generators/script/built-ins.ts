/** The few functions of JavaScript and Node that configs use to spell a path or a text. */
import { posix } from 'node:path';
import { isRecord } from '../../../base/text.ts';
import { describe, gap, hasGap, isGap } from './unknown.ts';

/** A config is read as a production build would see it, with no other variable set. */
export const PROCESS = { env: { NODE_ENV: 'production', ELEVENTY_ENV: 'production', ELEVENTY_RUN_MODE: 'build' } };
export const VITE_ENV = { ...PROCESS.env, MODE: 'production', PROD: true, DEV: false };

const isText = (value: unknown): value is string => typeof value === 'string';

const TIDYING = /^(?:replace|replaceAll|trim|toString|normalize)$/;

/** `owner.name(...args)`, or `name(...args)` with no owner. A path comes out from the site's root. */
export function builtInCall(owner: unknown, name: string, args: unknown[]): unknown {
  const [first] = args;
  if (Array.isArray(owner)) {
    if (name === 'join') return owner.filter(isText).join(isText(first) ? first : ',');
    if (name === 'includes' && !hasGap(first)) return owner.includes(first);
    if (name === 'concat') return owner.concat(...args);
    if (name === 'filter' || name === 'sort') return owner.filter(Boolean);
  }
  if (isText(owner) && !isGap(owner)) {
    const [, second] = args;
    if (name === 'replace' && isText(first) && isText(second) && !hasGap(first))
      return owner.replace(first, () => second);
    if (TIDYING.test(name)) return owner;
    if (
      isText(first) &&
      !hasGap(owner + first) &&
      (name === 'startsWith' || name === 'endsWith' || name === 'includes')
    ) {
      return owner[name](first);
    }
    if (name === 'toLowerCase' && !hasGap(owner)) return owner.toLowerCase();
  }
  const from = describe(owner);
  if (name === 'cwd') return '.';
  if (/^(?:join|resolve)$/.test(name) && /^(?:|require|.*path|.*posix)$/.test(from) && args.every(isText)) {
    return posix.join(...args);
  }
  if (name === 'dirname' && isText(first)) return posix.dirname(first);
  if (/^(?:URL|Date|String|fileURLToPath)$/.test(name) && isText(first)) return first;
  if (from === 'Object' && name === 'assign') return Object.assign({}, ...args.filter(isRecord));
  // `defineConfig({…})`, `withMDX({…})` and their like give back what they are given.
  if (isRecord(first) && !/^(?:createFilePath|getNode)$/.test(name)) return first;
  return gap(`${from && `${from}.`}${name}(${describe(args)})`);
}
