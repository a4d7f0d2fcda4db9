import { expired } from './reducer.ts';
import type { AppStore } from './store.ts';

const AWAY_MS = 30 * 60 * 1000;

/** A reader who returns to a tab after a long while should find the posts that have come since. */
export function expireAfterAbsence(store: AppStore): void {
  let leftAt = Date.now();
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) leftAt = Date.now();
    else if (Date.now() - leftAt > AWAY_MS) store.dispatch(expired());
  });
}
