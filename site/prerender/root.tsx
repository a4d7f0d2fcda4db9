import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { StaticRouter } from 'react-router-dom';
import { legacy_createStore } from 'redux';
import { urlOf, type Place } from '../../schema/places.ts';
import type { Post } from '../../schema/shapes.ts';
import { App } from '../app.tsx';
import { themeComponents } from '../custom.ts';
import { CurrentPage, type Page } from '../page.ts';
import type { Chunks } from '../store/state.ts';
import { NotPlain, plainHtml } from './plain-html.ts';

/** Gives components what they have in the browser, with a store that fetches nothing. */
export const withProviders = (page: Page, chunks: Chunks, children: ReactNode): ReactNode => (
  <Provider store={legacy_createStore(() => ({ chunks }))}>
    <StaticRouter location={{ pathname: urlOf(page.settings.layout, page.place) }}>{children}</StaticRouter>
  </Provider>
);

export const rootByReact = (page: Page, chunks: Chunks): string =>
  renderToString(withProviders(page, chunks, <App page={page} />));

/** The views that make up nearly all pages. */
const PLAIN_VIEWS: Place['view'][] = ['post', 'list', 'term', 'month'];

/** Whether no code of the site's own runs, and none that needs the store or the router. */
const isBuiltIn = ({ place, code, data }: Page): boolean =>
  PLAIN_VIEWS.includes(place.view) &&
  !code.renderTree &&
  !(place.view === 'post' && (data as Post).series?.partial) &&
  Object.keys(themeComponents()).length === 0;

function Plain({ page, onWritten }: { page: Page; onWritten: (parts: string[]) => void }): ReactNode {
  onWritten(plainHtml(<App page={page} />, CurrentPage));
  return null;
}

/** Null for a page that only React can write. */
export function plainRoot(page: Page): string[] | null {
  if (!isBuiltIn(page)) return null;
  let written: string[] | null = null;
  try {
    renderToString(
      <CurrentPage value={page}>
        <Plain page={page} onWritten={(parts) => (written = parts)} />
      </CurrentPage>,
    );
  } catch (thrown) {
    if (!(thrown instanceof NotPlain)) throw thrown;
  }
  return written;
}
