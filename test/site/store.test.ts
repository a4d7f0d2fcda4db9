import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { requestChunk } from '../../site/store/state.ts';
import { makeStore } from '../../site/store/store.ts';
import { scratchFolder, writeFiles } from '../support/site.ts';
import { serveFolder } from '../support/static-server.ts';

const ARCHIVE = ['languages', 'en', 'archive', 'index'];
const host = await serveFolder(writeFiles(scratchFolder(), { 'api/v1/en/archive.json': { items: ['published'] } }));
after(() => host.close());

function freshStore(intercept) {
  Object.assign(host, { requests: [], intercept });
  const store = makeStore(host.url, {});
  return {
    ask: (...what) => store.dispatch(requestChunk(...what)),
    held: (key = 'en/archive') => store.getState().chunks[key],
  };
}

test('a chunk is fetched once however many ask', async () => {
  const { ask, held } = freshStore();
  const answers = Promise.all([ask(ARCHIVE), ask(ARCHIVE)]);
  assert.equal(held().status, 'loading');
  assert.deepEqual([...(await answers), await ask(ARCHIVE)], [held(), held(), held()]);
  assert.deepEqual([held().status, held().value, host.requests.length], ['ready', { items: ['published'] }, 1]);
});

test('a 404 is missing, and is not retried', async () => {
  const { ask, held } = freshStore();
  await ask(['languages', 'en', 'posts', '__proto__']);
  assert.deepEqual([held('en/posts/__proto__').status, host.requests.length], ['missing', 1]);
});

test('a failure is retried once, and is not remembered', async () => {
  const { ask, held } = freshStore((request) => request.socket.destroy());
  await ask(ARCHIVE);
  assert.deepEqual([held().status, host.requests.length], ['failed', 2]);
  host.intercept = undefined;
  assert.equal((await ask(ARCHIVE)).status, 'ready');
});

test('a chunk stays in the store when its refresh fails', async () => {
  const { ask, held } = freshStore();
  await ask(ARCHIVE);
  host.intercept = (request, response) => response.writeHead(500).end();
  assert.equal((await ask(ARCHIVE, true)).status, 'failed');
  assert.deepEqual(held().value, { items: ['published'] });
});

test('a slow answer does not overwrite that of a later change', async () => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  const { ask, held } = freshStore((request, response) => (arrive(response), true));
  const slow = ask(ARCHIVE);
  const response = await arrived;
  host.intercept = undefined;
  await ask(ARCHIVE, true);
  response.end('{"items":["outdated"]}');
  assert.deepEqual([(await slow).value.items, held().value.items], [['published'], ['published']]);
});
