import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { keyOf } from '../../schema/blog.ts';
import type { ChunkEntry, Chunks } from './state.ts';

export const chunksSlice = createSlice({
  name: 'chunks',
  initialState: {} as Chunks,
  reducers: {
    stored: (chunks, { payload }: PayloadAction<ChunkEntry>): Chunks => ({
      ...(chunks as Chunks),
      [keyOf(payload.path)]: payload,
    }),
    expired: (chunks) => {
      for (const entry of Object.values(chunks)) entry.stale = true;
    },
  },
});

export const { stored, expired } = chunksSlice.actions;
