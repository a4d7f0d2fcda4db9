import { Worker, type WorkerOptions } from 'node:worker_threads';
import { untuneForWorker } from '../../base/tune-engine.ts';
import type { LoadedConfig } from '../../config/load.ts';
import type { Folders } from '../../config/options.ts';

export interface WorkerSetup {
  config: LoadedConfig['portable'];
  folders: Folders;
  blobFolders: [folder: string, olderFolder: string];
}

export type Reply = { result: unknown } | { thrown: unknown; fields: object };

export interface HelperThread {
  /** Requests are answered in order. */
  ask(request: object): Promise<unknown>;
  stop(): Promise<unknown>;
}

export function startThread(file: string, options: WorkerOptions): HelperThread {
  untuneForWorker();
  const worker = new Worker(file, { ...options, execArgv: [] });
  const waiting: { resolve(result: unknown): void; reject(thrown: unknown): void }[] = [];
  let failure: unknown;
  function fail(thrown: unknown): void {
    failure ??= thrown;
    for (const { reject } of waiting.splice(0)) reject(failure);
  }
  worker.on('error', fail);
  worker.on('exit', () => fail(new Error('A worker thread stopped before its work was done.')));
  worker.on('message', (reply: Reply) => {
    if ('result' in reply) waiting.shift()?.resolve(reply.result);
    else waiting.shift()?.reject(Object.assign(reply.thrown as object, reply.fields));
  });
  return {
    ask: (request) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        worker.postMessage(request);
        waiting.push({ resolve, reject });
      }),
    stop: () => worker.terminate(),
  };
}
