import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { once } from './collections.ts';
import { dependencyFolders, manifestIn } from './dependencies.ts';
import { hashOf } from './hash.ts';
import { FROM_SOURCE, LIB, PACKAGE_ROOT } from './package-root.ts';

export const SOURCE_FOLDERS = ['compiler', 'feeds', 'schema', 'site'];
export const CODE_VERSION_FILE = 'code-version.txt';

const filesIn = (folder: string): string[] =>
  readdirSync(join(PACKAGE_ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? filesIn(path) : entry.isFile() ? [path] : [];
  });

/** What `lib/` is made from, by paths from the package's root. */
export const sourceFiles = (): string[] => [
  ...SOURCE_FOLDERS.flatMap(filesIn).sort(),
  ...['package-lock.json'].filter((path) => existsSync(join(PACKAGE_ROOT, path))),
];

const hashIn = (path: string): string => `${path} ${hashOf(readFileSync(join(PACKAGE_ROOT, path)))}`;

/** Only a checkout follows our lock file, so what is installed counts too. */
const libraries = (): string[] => dependencyFolders().map(([name, folder]) => `${name} ${manifestIn(folder).version}`);

export const sourceVersion = once(() => hashOf([...sourceFiles().map(hashIn), ...libraries()].join('\n')));

/** Its source's version, and stamp. */
const linesIn = (lib: string): string[] => readFileSync(join(lib, CODE_VERSION_FILE), 'utf8').split('\n');

/** Changes whenever Shardpress's own code does. Every cache is keyed on it. */
export const codeVersion = once(() => (FROM_SOURCE ? sourceVersion() : (linesIn(LIB)[0] ?? '')));

/** Changes whenever `sourceVersion` does, and takes a fraction of its time, but also after a mere copy. */
export function sourceStamp(): string {
  const stamps = sourceFiles().map((path) => {
    const { size, ctimeMs } = statSync(`${PACKAGE_ROOT}/${path}`);
    return `${path} ${size} ${ctimeMs}`;
  });
  return hashOf([...stamps, ...libraries()].join('\n'));
}

/** Whether `lib` was made from the source as it is now. */
export function isCompiled(lib = LIB): boolean {
  if (!existsSync(join(lib, CODE_VERSION_FILE))) return false;
  const [version, stamp] = linesIn(lib);
  return stamp === sourceStamp() || version === sourceVersion();
}
