import { useEffect, useState } from 'react';
import { useStore } from 'react-redux';
import type { ChunkPath } from '../../schema/blog.ts';
import { searchPosts, type SearchResult } from '../../schema/search/search.ts';
import { SLOW_MS } from '../navigation/turns.ts';
import { requestChunk } from '../store/state.ts';
import type { AppStore } from '../store/store.ts';

export interface Question {
  lang: string;
  query: string;
  limit: number;
  /** An input method has not finished the text, so to find nothing means little. */
  composing?: boolean;
}

export interface Answer {
  question: Question;
  /** Null if the index could not be loaded. */
  found: SearchResult | null;
}

let latest: Answer | undefined;

/** The answer that was shown last, so that going back to it finds the list, and so the scroll position, at once. */
export const rememberedAnswer = (lang: string, query: string): Answer | undefined =>
  latest?.found && latest.question.lang === lang && latest.question.query === query ? latest : undefined;

async function ask(store: AppStore, question: Question): Promise<Answer> {
  // After a failure, what is held may be parts of the index from two deploys.
  const afresh = latest?.found === null;
  const read = async (path: ChunkPath): Promise<unknown> => {
    const { status, value } = await store.dispatch(requestChunk(path, afresh));
    if (status === 'failed') throw new Error('A chunk of the search index could not be loaded.');
    return value;
  };
  const found = await searchPosts(read, question.lang, question.query, { limit: question.limit }).catch(() => null);
  return { question, found };
}

/** The answer to the question, or to an earlier one until it comes. */
export function useSearch(question: Question): { answer: Answer | undefined; isSlow: boolean } {
  const store = useStore() as AppStore;
  const [answer, setAnswer] = useState(() => rememberedAnswer(question.lang, question.query));
  const [slowQuestion, setSlowQuestion] = useState<Question>();
  useEffect(() => {
    if (!question.query) return setAnswer(undefined);
    let wanted = true;
    const timer = setTimeout(setSlowQuestion, SLOW_MS, question);
    void ask(store, question).then((next) => {
      clearTimeout(timer);
      if (wanted) setSlowQuestion(undefined);
      if (wanted && !(question.composing && next.found?.total === 0)) setAnswer((latest = next));
    });
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [store, question]);
  return { answer, isSlow: slowQuestion === question };
}
