import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Document } from '../components/document.tsx';
import { themed } from '../components/themed.ts';
import { CurrentPage, directionOf, type Page } from '../page.ts';
import type { Chunks } from '../store/state.ts';
import { withProviders } from './root.tsx';

// React renders the document around two marks, and the large strings go in afterwards. No text holds noncharacters.
const HEAD_SLOT = '\ufdd0head\ufdd0';
const BODY_SLOT = '\ufdd0body\ufdd0';

const head = (
  <>
    <meta charSet="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    {HEAD_SLOT}
  </>
);

type Frame = [beforeHead: string, beforeBody: string, afterBody: string];

function renderFrame(element: ReactNode): Frame {
  const html = renderToStaticMarkup(element);
  const [headAt, bodyAt] = [html.indexOf(HEAD_SLOT), html.indexOf(BODY_SLOT)];
  if (headAt < 0 || bodyAt < headAt) {
    throw new Error('theme/Document.tsx must render its `head` prop inside <head>, and its `children` inside <body>.');
  }
  return [html.slice(0, headAt), html.slice(headAt + HEAD_SLOT.length, bodyAt), html.slice(bodyAt + BODY_SLOT.length)];
}

/** The built-in document depends on language and direction alone. */
const builtInFrames = new Map<string, Frame>();

export function wrapInDocument(page: Page, chunks: Chunks, headParts: string[], bodyParts: string[]): string[] {
  const { lang } = page.place;
  const dir = directionOf(page.index, lang);
  const Shell = themed('Document', Document);
  const frame =
    builtInFrames.get(lang + dir) ??
    renderFrame(
      withProviders(
        page,
        chunks,
        <CurrentPage value={page}>
          <Shell lang={lang} dir={dir} head={head}>
            {BODY_SLOT}
          </Shell>
        </CurrentPage>,
      ),
    );
  if (Shell === Document) builtInFrames.set(lang + dir, frame);
  return [`<!doctype html>${frame[0]}`, ...headParts, frame[1], ...bodyParts, `${frame[2]}\n`];
}
