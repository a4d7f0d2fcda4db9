import { hash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';

const statOf = (file) => stat(file).catch(() => undefined);

/** Once for each content, so that compressing takes no core from the browser that is being measured. */
const zipped = new Map();
function gzipped(body) {
  const key = hash('sha1', body);
  if (!zipped.has(key)) zipped.set(key, gzipSync(body));
  return zipped.get(key);
}

/**
 * Serves a built folder on 127.0.0.1 as GitHub Pages would: under `base`, with `404.html` for what is missing.
 * `requests` lists each path asked for. Set `intercept` to `(request, response) => true` to answer one yourself,
 * and `folder` to deploy another build.
 */
export async function serveFolder(folder, { base = '/', gzip = false } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://127.0.0.1');
    host.requests.push(pathname);
    if (await host.intercept?.(request, response)) return;
    const path = decodeURIComponent(pathname.slice(base.length));
    const inside = `${pathname}/`.startsWith(base) && !path.split(/[/\\]/).includes('..');
    let file = join(host.folder, path, pathname.endsWith('/') ? 'index.html' : '');
    const found = inside ? await statOf(file) : undefined;
    if (found?.isDirectory()) return response.writeHead(301, { location: `${pathname}/${search}` }).end();
    if (!found) file = join(host.folder, '404.html');
    const body = await readFile(file).catch(() => 'Not found');
    const type = lookup(file) ?? 'application/octet-stream';
    const compress = gzip && /^text\/|json|xml/.test(type);
    response.writeHead(found ? 200 : 404, {
      'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
      ...(compress && { 'content-encoding': 'gzip' }),
    });
    response.end(compress ? gzipped(body) : body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const host = {
    origin,
    url: origin + base,
    folder,
    requests: [],
    intercept: undefined,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  return host;
}
