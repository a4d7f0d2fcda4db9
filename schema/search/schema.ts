import { branch, chunk } from '../split/nodes.ts';

export const searchSchema = branch({ index: chunk<unknown>('search') });
