import { basename, dirname, join } from 'node:path';
import { watch } from 'chokidar';
import type { Folders } from '../options.ts';
import { isWithin, realPath, relativePath, statFile } from '../paths.ts';
import { isPrivateName } from '../sources/site-files.ts';

/** An editor's save is a burst of events; a checkout is a long one. */
const QUIET_MS = 5;
const LONGEST_WAIT_MS = 300;
/** chokidar drops a second change to a file that comes within 50 ms of the first, so each gets a second look. */
const SECOND_LOOK_MS = 80;

export interface Watcher {
  /** Also watches these files, which the site has turned out to use. */
  include(files: Iterable<string>): void;
}

const isConfigFile = (root: string, file: string): boolean =>
  dirname(file) === root && basename(file).startsWith('shardpress.config.');

export const isCodeFile = ({ root }: Folders, file: string): boolean =>
  isConfigFile(root, file) || ['theme', 'routes'].some((name) => isWithin(join(root, name), file));

/**
 * Calls `onChange` with the real paths of changed files, and waits for it before the next call.
 * `onReady` comes once everything is watched; what changed before that must be looked for.
 */
export function watchSite(
  folders: Folders,
  onChange: (files: ReadonlySet<string>) => Promise<void>,
  onReady: () => void,
  onError: (thrown: unknown) => void,
): Watcher {
  const { root, posts, publicFolder } = folders;
  const included = new Set<string>();
  function isWatched(file: string): boolean {
    if (included.has(file) || isWithin(publicFolder, file)) return true;
    if (isWithin(posts, file)) return !relativePath(posts, file).split('/').some(isPrivateName);
    return file === root || isWithin(file, posts) || isCodeFile(folders, file);
  }

  let pending = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let deadline = Infinity;
  let busy = false;
  async function flush(): Promise<void> {
    if (busy || !pending.size) return;
    const files = pending;
    [pending, busy, deadline] = [new Set(), true, Infinity];
    await onChange(files).catch(onError);
    busy = false;
    void flush();
  }
  function note(file: string): void {
    pending.add(file).add(realPath(file));
    deadline = Math.min(deadline, Date.now() + LONGEST_WAIT_MS);
    clearTimeout(timer);
    timer = setTimeout(flush, Date.now() < deadline ? QUIET_MS : 0);
  }

  const tops = [root, posts, publicFolder].filter((folder) => folder === root || !isWithin(root, folder));
  const watcher = watch(tops, {
    ignoreInitial: true,
    alwaysStat: true,
    atomic: false,
    ignored: (file) => !isWatched(join(file)),
  })
    .on('all', (event, file, stats) => {
      note(file);
      if (event !== 'change' && event !== 'add') return;
      setTimeout(() => {
        const now = statFile(file);
        if (now?.ctimeMs !== stats?.ctimeMs || now?.size !== stats?.size) note(file);
      }, SECOND_LOOK_MS);
    })
    .on('ready', onReady)
    .on('error', onError);

  return {
    include(files) {
      for (const file of files) {
        if (isWatched(file)) continue;
        included.add(file);
        watcher.add(file);
      }
    },
  };
}
