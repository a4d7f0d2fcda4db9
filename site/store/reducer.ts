import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { keyOf } from '../../schema/blog.ts';
import type { ChunkEntry, Chunks } from './state.ts';

export const stored = createAction<ChunkEntry>('chunks/stored');
export const expired = createAction('chunks/expired');

/** Not `createSlice`, which would add Immer's 5 kB to every page and freeze every chunk in depth. */
export function chunksReducer(chunks: Chunks = {}, action: Action): Chunks {
  if (stored.match(action)) return { ...chunks, [keyOf(action.payload.path)]: action.payload };
  if (!expired.match(action)) return chunks;
  return Object.fromEntries(Object.entries(chunks).map(([key, entry]) => [key, { ...entry, stale: true }]));
}
