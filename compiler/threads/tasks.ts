/** The work that any thread can do. A task's input and result are small, plain data. */
import type { BlobStore } from '../cache/blobs.ts';
import type { Config } from '../config/types.ts';
import type { EmitBatch, EmitResult } from '../emit/emit-task.ts';
import type { ReadBatch } from '../records/read-task.ts';
import type { PostRecord } from '../records/types.ts';

/** Each thread has its own. */
export interface Toolbox {
  config: Config;
  blobs: BlobStore;
}

export interface Tasks {
  read: { input: ReadBatch; result: (PostRecord | null)[] };
  emit: { input: EmitBatch; result: EmitResult[] };
}

export type TaskName = keyof Tasks;

type Task<Name extends TaskName> = (toolbox: Toolbox, input: Tasks[Name]['input']) => Promise<Tasks[Name]['result']>;

// Imported on first use, so that a build with nothing to read loads no parser.
const loaders: { [Name in TaskName]: () => Promise<Task<Name>> } = {
  read: async () => (await import('../records/read-task.ts')).readBatch,
  emit: async () => (await import('../emit/emit-task.ts')).emitBatch,
};

export const runTask = async <Name extends TaskName>(
  toolbox: Toolbox,
  name: Name,
  input: Tasks[Name]['input'],
): Promise<Tasks[Name]['result']> => (await loaders[name]())(toolbox, input);
