import type { ReactNode } from 'react';
import type { Summary } from '../../schema/shapes.ts';
import { directionOf, isHome, usePage } from '../page.ts';
import { say } from '../text.ts';
import { dayPart, minutesPart } from './byline.tsx';
import { CoverImage } from './cover.tsx';
import { TermLinks } from './term-links.tsx';
import { Title } from './title.tsx';

export interface CardProps {
  post: Summary;
  /** The day it was published, as this language writes it. */
  date: string;
}

/** One post in a list. */
export function Card({ post, date }: Pick<CardProps, 'post'> & Partial<CardProps>): ReactNode {
  const { site, index, place, settings } = usePage();
  // With `fallback`, a list also holds posts that are not translated.
  const foreign = post.lang === place.lang ? undefined : index.languages.find(({ code }) => code === post.lang);
  const [lang, dir] = [foreign?.code, foreign && directionOf(index, post.lang)];
  const pinned = post.pinned && isHome(place);
  return (
    <article className={pinned ? 'post-card pinned' : 'post-card'}>
      {post.cover && (
        // For the pointer alone: the title is the same link.
        <a href={post.url} tabIndex={-1} aria-hidden>
          <CoverImage cover={post.cover} thumbnail />
        </a>
      )}
      <h2 lang={lang} dir={dir}>
        <a href={post.url} hrefLang={lang}>
          <Title text={post.title} dir={dir} />
        </a>
      </h2>
      <div className="post-meta">
        {pinned && <b className="post-pinned">{say(site, 'pinned')}</b>}
        {dayPart(site, post.published, date)}
        {minutesPart(site, post)}
        {foreign && (
          <b className="post-language" lang={lang}>
            {foreign.name}
          </b>
        )}
      </div>
      {post.description && (
        <p lang={lang} dir={dir}>
          {post.description}
        </p>
      )}
      {post.tags.length > 0 && (
        <TermLinks layout={settings.layout} lang={post.lang} taxonomy="tags" terms={post.tags} />
      )}
    </article>
  );
}
