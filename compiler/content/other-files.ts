/** How a post reads other files of the site, such as includes and data. Each read is noted, so that none goes stale. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { memoised } from '../base/collections.ts';
import { decodeText } from '../base/decode.ts';
import { hashOf } from '../base/hash.ts';
import { realPath, relativePath, statFile, statPath } from '../base/paths.ts';
import { dueTime, type Folders } from '../config/options.ts';
import type { OtherFiles } from './read/types.ts';
import { listFolder } from './sources/list-folder.ts';
import { isPrivateName, refusalOf } from './sources/site-files.ts';

const MAX_BYTES = 5 * 1024 * 1024;

/** Starts the name of an input that is a moment. No file's name starts with a slash. */
const MOMENT = '/time/';

const hasCome = (time: number): boolean => time <= (dueTime({}) ?? Infinity);

export const NO_OTHER_FILES: OtherFiles = { own: '', text: () => undefined, list: () => [], hasCome };

/** The hash of each thing read, by its path; a folder's ends in `/`. Empty for what was not there, or has not come. */
export type Inputs = Record<string, string>;

export type InputReader = (name: string) => { text: string | undefined; hash: string };

/** It reads each file once, so use a new one to see changes. */
export function inputReader(folders: Folders): InputReader {
  const refusal = (file: string): string | null => refusalOf(folders, file);
  function read(name: string): string | undefined {
    if (name.startsWith(MOMENT)) return hasCome(Number(name.slice(MOMENT.length))) ? name : undefined;
    const wanted = join(folders.root, name);
    if (!statPath(wanted)) return undefined;
    const real = realPath(wanted);
    if (refusal(real)) return undefined;
    if (name.endsWith('/'))
      return [...listFolder(real, { prefix: '', skips: isPrivateName, refusal }).files.keys()].join('\0');
    const text = (statFile(real)?.size ?? Infinity) <= MAX_BYTES && decodeText(readFileSync(real), name);
    return typeof text === 'string' ? text : undefined;
  }
  return memoised((name) => {
    const text = read(name);
    return { text, hash: text === undefined ? '' : hashOf(text) };
  });
}

/** The other files as one post sees them. What it reads is added to `inputs`. */
export function otherFiles({ root, posts }: Folders, file: string, read: InputReader, inputs: Inputs): OtherFiles {
  function noted(name: string): string | undefined {
    const { text, hash } = read(name);
    inputs[name] = hash;
    return text;
  }
  return {
    get own() {
      return posix.join(relativePath(root, posts), file);
    },
    text: (path) => noted(posix.join('.', path.replace(/\/+$/, ''))),
    list: (folder) =>
      noted(posix.join('.', `${folder}/`))
        ?.split('\0')
        .filter(Boolean) ?? [],
    hasCome: (time) => noted(MOMENT + time) !== undefined,
  };
}

export const haveChanged = (inputs: Inputs | undefined, read: InputReader): boolean =>
  inputs !== undefined && Object.entries(inputs).some(([name, hash]) => read(name).hash !== hash);
