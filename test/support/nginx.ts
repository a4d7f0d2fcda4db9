import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findNginx, skipWithout } from './find-program.ts';
import { freePort } from './free-port.ts';
import { scratchFolder, writeFiles } from './site.ts';

/** Options for a test or suite that needs nginx. */
export const needsNginx = { skip: skipWithout(findNginx(), 'nginx is not on PATH') };

/** Runs nginx on the `server` block that `serverBlock` gives for an address. `get` follows no redirect. */
export async function startNginx(serverBlock) {
  assert.ok(findNginx(), 'nginx is not on PATH.');
  const address = `127.0.0.1:${await freePort()}`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const folder = writeFiles(scratchFolder(), {
    'main.conf': `daemon off; master_process off; pid pid; error_log stderr emerg; events {}
      http {
        access_log off; ${temporary.join(' ')}
        types { text/html html; application/json json; application/javascript js; text/css css; }
        ${serverBlock(address)}
      }`,
  });
  const child = spawn(findNginx(), ['-p', folder, '-c', 'main.conf', '-e', 'stderr']);
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const closed = once(child, 'close');
  // It writes this file once it listens.
  while (!existsSync(join(folder, 'pid'))) {
    if (await Promise.race([closed, setTimeout(10)])) assert.fail(`nginx did not start: ${log}`);
  }
  const origin = `http://${address}`;
  return {
    origin,
    async get(path) {
      const response = await fetch(origin + path, { redirect: 'manual' });
      return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
    },
    stop: () => (child.kill(), closed),
  };
}
