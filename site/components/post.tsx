import type { ReactNode } from 'react';
import type { Post as PostChunk, Site } from '../../schema/shapes.ts';
import { usePage } from '../page.ts';
import { formatDay, say, taxonomyTitle } from '../text.ts';
import { Contents } from './contents.tsx';
import { CoverImage } from './cover.tsx';
import { TermLinks } from './term-links.tsx';

export interface PostProps {
  post: Omit<PostChunk, 'html' | 'tree'>;
  /** The day it was published, as this language writes it; empty for a page. */
  date: string;
  /** The body. */
  children: ReactNode;
}

function byline(
  site: Site,
  { published, updated, authors, readingMinutes }: PostProps['post'],
  date?: string,
): ReactNode {
  const revised = updated?.slice(0, 10) === published?.slice(0, 10) ? null : updated;
  if (!published && !revised) return null;
  return (
    <div className="post-meta">
      {published && <time dateTime={published}>{date ?? formatDay(site, published)}</time>}
      {authors.length > 0 && <bdi>{authors.map(({ name }) => name).join(', ')}</bdi>}
      {published && <span>{say(site, 'readingTime', { n: readingMinutes })}</span>}
      {revised && <time dateTime={revised}>{say(site, 'updated', { date: formatDay(site, revised) })}</time>}
    </div>
  );
}

const neighbour = (post: PostChunk['older'], rel: string, label: string): ReactNode =>
  post && (
    <a href={post.url} rel={rel}>
      <small>{`${label} `}</small>
      {post.title}
    </a>
  );

/** A post or a page. */
export function Post({ post, date, children }: Omit<PostProps, 'date'> & Partial<PostProps>): ReactNode {
  const { site, settings } = usePage();
  const links = { layout: settings.layout, lang: post.lang };
  return (
    <article className="post-page">
      <header className="page-heading">
        <h1>{post.title}</h1>
        {byline(site, post, date)}
      </header>
      {post.cover && <CoverImage cover={post.cover} />}
      <div className="post-columns">
        <Contents post={post} label={say(site, 'contents')} />
        {children}
      </div>
      <footer className="post-footer">
        <TermLinks {...links} taxonomy="tags" terms={post.tags} />
        {Object.entries(post.taxonomies ?? {})
          .filter(([, terms]) => terms.length)
          .map(([taxonomy, terms]) => (
            <div key={taxonomy} className="post-terms">
              {taxonomyTitle(site, taxonomy)}
              <TermLinks {...links} taxonomy={taxonomy} terms={terms} />
            </div>
          ))}
        {(post.older ?? post.newer) && (
          <div className="post-neighbours">
            {neighbour(post.older, 'prev', say(site, 'previous'))}
            {neighbour(post.newer, 'next', say(site, 'next'))}
          </div>
        )}
      </footer>
    </article>
  );
}
