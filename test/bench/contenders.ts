/** The three generators, each with a folder of its own that holds the same posts. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, scratchFolder, writeFiles } from '../support/site.ts';

const HERE = import.meta.dirname;
const { bin, files } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const INSTALLED = join(scratchFolder(), 'node_modules/shardpress');
export const SHARDPRESS = [process.execPath, join(INSTALLED, bin.shardpress)];
export const FROM_SOURCE = [join(CHECKOUT, 'node_modules/.bin/tsx'), join(CHECKOUT, 'compiler/build.ts')];

export const makePosts = (folder, count) =>
  execFileSync(process.execPath, ['--import', 'tsx', join(HERE, 'make-posts.ts'), folder, String(count)], {
    cwd: CHECKOUT,
  });

/** As a package manager lays it out. In a checkout, the command first looks whether the source has changed. */
export function installShardpress() {
  execFileSync('npm', ['run', '--silent', 'compile'], { cwd: CHECKOUT, stdio: 'inherit' });
  for (const name of ['package.json', ...files])
    cpSync(join(CHECKOUT, name), join(INSTALLED, name), { recursive: true });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(INSTALLED, 'node_modules'));
}

export function installEleventy(work) {
  cpSync(join(HERE, 'peers/eleventy/package.json'), join(work, 'package.json'));
  execFileSync('npm', ['install', '--silent', '--prefer-offline'], { cwd: work, stdio: 'inherit' });
}

export function shardpress(work, count) {
  const folder = join(work, `shardpress-${count}`);
  writeFiles(folder, { 'shardpress.config.json': { title: 'Bench', url: 'https://blog.example/', pageSize: 20 } });
  makePosts(join(folder, 'posts'), count);
  return {
    name: 'Shardpress',
    folder,
    posts: join(folder, 'posts'),
    command: [...SHARDPRESS, 'build'],
    leaves: ['dist', '.shardpress'],
  };
}

export function peer(work, name, count) {
  const folder = join(work, `${name}-${count}`);
  cpSync(join(HERE, 'peers', name.toLowerCase()), folder, { recursive: true });
  makePosts(join(folder, 'content'), count);
  symlinkSync(join(work, 'node_modules'), join(folder, 'node_modules'));
  const command = name === 'Hugo' ? ['hugo', '--quiet'] : [join(work, 'node_modules/.bin/eleventy'), '--quiet'];
  return { name, folder, posts: join(folder, 'content'), command, leaves: ['public', 'resources'] };
}

/** Moves output and cache away. Deleting them would leave the file system busy during the next run. */
export function makeCold(work, { folder, leaves }) {
  for (const name of leaves.filter((left) => existsSync(join(folder, left)))) {
    renameSync(join(folder, name), join(mkdtempSync(join(work, 'old-')), name));
  }
}

/** Wall time in seconds and peak memory in MB, of a new process. */
export function measure({ folder, command }) {
  execFileSync('sync');
  const start = performance.now();
  const { status, stderr, stdout, error } = spawnSync('time', ['-f', '%M', ...command], {
    cwd: folder,
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${error ?? stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024, stdout };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
