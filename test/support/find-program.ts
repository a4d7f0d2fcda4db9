import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The first of `names` that is on PATH or in one of `moreFolders`, or undefined. */
export function findProgram(names, moreFolders = []) {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), ...moreFolders];
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(isProgram);
}

/** The `skip` option of a test that needs a program. In CI nothing is skipped, so the test runs and fails. */
export const skipWithout = (program, reason) => (program || process.env.CI ? false : reason);

export const findNginx = () => findProgram(['nginx'], ['/usr/sbin', '/usr/local/sbin']);
