import { configureStore, Tuple } from '@reduxjs/toolkit';
import type { Store } from 'redux';
import { chunkMiddleware } from './middleware.ts';
import { chunksReducer } from './reducer.ts';
import type { Chunks, RequestDispatch, State } from './state.ts';

export type AppStore = { dispatch: RequestDispatch } & Store<State>;

export const makeStore = (siteUrl: string, chunks: Chunks): AppStore =>
  configureStore({
    reducer: { chunks: chunksReducer },
    preloadedState: { chunks },
    middleware: () => new Tuple(chunkMiddleware(siteUrl)),
  });
