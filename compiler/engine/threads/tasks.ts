/** The work that any thread can do. A task's input and result are small, plain data. */
import type { EmitBatch, EmitResult } from '../emit/emit-task.ts';
import { publish, type Publication } from '../publish/publish.ts';
import type { ReadBatch } from '../records/read-task.ts';
import type { PostRecord } from '../../content/records.ts';
import type { TaskContext } from './task-context.ts';

export interface Tasks {
  read: { input: ReadBatch; result: (PostRecord | null)[] };
  emit: { input: EmitBatch; result: EmitResult[] };
  /** Gets ready to emit with the renderers in these files. */
  prepare: { input: string[]; result: unknown };
  publish: { input: Publication; result: unknown };
}

export type TaskName = keyof Tasks;

type Task<Name extends TaskName> = (
  context: TaskContext,
  input: Tasks[Name]['input'],
) => Promise<Tasks[Name]['result']>;

// Imported on first use, so that a build with nothing to read loads no parser.
const loaders: { [Name in TaskName]: () => Promise<Task<Name>> } = {
  read: async () => (await import('../records/read-task.ts')).readBatch,
  emit: async () => (await import('../emit/emit-task.ts')).emitBatch,
  prepare: async () => (await import('../emit/emit-task.ts')).prepareToEmit,
  publish: async () => (_, publication) => publish(publication),
};

export const runTask = async <Name extends TaskName>(
  context: TaskContext,
  name: Name,
  input: Tasks[Name]['input'],
): Promise<Tasks[Name]['result']> => (await loaders[name]())(context, input);
