import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findBrowser, serveFolder } from '../support/browser.ts';
import { CHECKOUT, scratchFolder, writeFiles } from '../support/site.ts';
import { median, SHARDPRESS } from './contenders.ts';

/** Later versions need Node 22. */
const VERSION = '12.2.3';
/** Chromium does not start as root with its sandbox on. */
const SANDBOX = process.getuid?.() === 0 ? ' --no-sandbox' : '';
const FLAGS = ['--quiet', '--output=json', `--chrome-flags=--headless=new --disable-gpu${SANDBOX}`];

/** By path in the sample blog and by category, Lighthouse's mobile scores in each of `runs` new browsers. */
export async function lighthouseScores(paths, runs) {
  const work = writeFiles(scratchFolder(), { 'package.json': { dependencies: { lighthouse: VERSION } } });
  execFileSync('npm', ['install', '--silent', '--prefer-offline'], { cwd: work, stdio: 'inherit' });
  const host = await serveFolder(join(work, 'dist'), { gzip: true });
  const [node, cli] = SHARDPRESS;
  execFileSync(node, [cli, 'build', CHECKOUT, '--no-cache', '--out', host.folder, '--url', host.url]);
  const scores = new Map(paths.map((path) => [path, {}]));
  const options = { env: { ...process.env, CHROME_PATH: findBrowser() }, maxBuffer: Infinity };
  try {
    for (let run = 0; run < runs; run++) {
      for (const [path, byCategory] of scores) {
        const lighthouse = join(work, 'node_modules/.bin/lighthouse');
        const { stdout } = await promisify(execFile)(lighthouse, [host.url + path, ...FLAGS], options);
        for (const { id, score } of Object.values(JSON.parse(stdout).categories)) {
          (byCategory[id] ??= []).push(Math.round(score * 100));
        }
      }
    }
  } finally {
    await host.close();
  }
  return scores;
}

export const scoreText = (scores) => `${median(scores)} (${Math.min(...scores)} to ${Math.max(...scores)})`;
