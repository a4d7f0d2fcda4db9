import { parentPort, workerData } from 'node:worker_threads';
import { openBlobs } from '../cache/blobs.ts';
import { reviveConfig } from '../config/revive.ts';
import type { Reply, Request, WorkerSetup } from './helper-thread.ts';
import { runTask } from './tasks.ts';

const setup = workerData as WorkerSetup;
const toolbox = { config: await reviveConfig(setup.config), blobs: openBlobs(...setup.blobFolders) };

async function answer({ name, input }: Request): Promise<Reply> {
  try {
    return { result: await runTask(toolbox, name, input) };
  } catch (thrown) {
    // A cloned error loses its own fields, and the caller tells a full disk or a damaged cache by them.
    const { code, syscall, path } = thrown as NodeJS.ErrnoException;
    return { thrown, fields: { code, syscall, path } };
  }
}

let queue = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  queue = queue.then(async () => parentPort?.postMessage(await answer(request)));
});
