/** The dev servers, timed from outside: over HTTP, until the answer holds what was saved. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../support/free-port.ts';
import { postsAcross } from './builds.ts';
import { median, SHARDPRESS } from './contenders.ts';

const GIVE_UP_MS = 180_000;
const SETTLE_MS = 5000;

async function secondsUntil(url, text) {
  for (const start = performance.now(); performance.now() - start < GIVE_UP_MS; await setTimeout(10)) {
    const body = await fetch(url).then(
      (response) => (response.ok ? response.text() : ''),
      () => '',
    );
    if (body.includes(text)) return (performance.now() - start) / 1000;
  }
  throw new Error(`${url} never showed "${text}".`);
}

async function withServer(site, use) {
  const port = await freePort();
  const isHugo = site.name === 'Hugo';
  const [program, ...args] = isHugo ? ['hugo', 'server', '--quiet'] : [...SHARDPRESS, 'dev'];
  const child = spawn(program, [...args, '--port', String(port)], { cwd: site.folder, stdio: 'ignore' });
  const origin = `http://127.0.0.1:${port}/`;
  let edits = 0;
  async function edit(file) {
    const id = file.replace(/\.md$/, '');
    const url = origin + (isHugo ? `${id}/` : `api/v1/en/posts/${id}.json`);
    await secondsUntil(url, 'title');
    const [path, mark] = [join(site.posts, file), `Edit ${port} number ${++edits}.`];
    writeFileSync(path, `${readFileSync(path, 'utf8').replace(/\nEdit \d+ number.*\n$/, '')}\n${mark}\n`);
    return secondsUntil(url, mark);
  }
  try {
    const firstPage = await secondsUntil(origin, '</html>');
    await setTimeout(SETTLE_MS);
    return await use({ firstPage, edit, pid: child.pid });
  } finally {
    child.kill();
    await once(child, 'close');
  }
}

export const serverTimes = (site) =>
  withServer(site, async ({ firstPage, edit }) => {
    const saves = [];
    for (const file of postsAcross(site, 9)) {
      saves.push(await edit(file));
      await setTimeout(1500);
    }
    return { firstPage, save: median(saves) };
  });

/** Resident memory in MB over edits 101 to 200 and over the last hundred, as medians, since garbage comes and goes. */
export const memoryOverEdits = (site, edits) =>
  withServer(site, async ({ edit, pid }) => {
    const samples = [];
    for (const file of postsAcross(site, edits)) {
      await edit(file);
      samples.push(Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024);
    }
    return { early: median(samples.slice(100, 200)), late: median(samples.slice(-100)) };
  });
