import type { ReactNode } from 'react';
import { encodePath } from '../../schema/encode-path.ts';
import type { Post as PostChunk } from '../../schema/shapes.ts';
import { usePage } from '../page.ts';
import { formatDay, say, taxonomyTitle } from '../text.ts';
import { byline } from './byline.tsx';
import { Contents } from './contents.tsx';
import { CoverImage } from './cover.tsx';
import { Series, SeriesLink } from './series.tsx';
import { TermLinks } from './term-links.tsx';
import { TitleList } from './title-list.tsx';
import { Title } from './title.tsx';

export interface PostProps {
  post: Omit<PostChunk, 'html' | 'tree'>;
  /** The day it was published, as this language writes it; empty for a page. */
  date: string;
  /** The body. */
  children: ReactNode;
}

/** A title of more letters is set smaller, so that the text still starts on the first screen. */
const LONG_TITLE = 70;

const editUrlOf = (pattern: string, source: string): string => pattern.replaceAll(':source', () => encodePath(source));

const neighbour = (post: PostChunk['older'], rel: string, label: string): ReactNode =>
  post && (
    <a href={post.url} rel={rel}>
      <small>{`${label} `}</small>
      <Title text={post.title} />
    </a>
  );

/** A post or a page. */
export function Post({ post, date, children }: Omit<PostProps, 'date'> & Partial<PostProps>): ReactNode {
  const { site, settings } = usePage();
  const { layout } = settings;
  return (
    <article className="post-page">
      <header className="page-heading">
        {post.series && <SeriesLink series={post.series} post={post} />}
        <h1 className={post.title.length > LONG_TITLE ? 'long-title' : undefined}>
          <Title text={post.title} />
        </h1>
        {byline(site, post, date)}
      </header>
      {post.cover && <CoverImage cover={post.cover} />}
      <div className="post-columns">
        <Contents post={post} label={say(site, 'contents')} />
        {children}
      </div>
      <footer className="post-footer">
        <TermLinks layout={layout} lang={post.lang} taxonomy="tags" terms={post.tags} />
        {Object.entries(post.taxonomies ?? {})
          .filter(([, terms]) => terms.length)
          .map(([taxonomy, terms]) => (
            <div key={taxonomy} className="post-terms">
              {taxonomyTitle(site, taxonomy)}
              <TermLinks layout={layout} lang={post.lang} taxonomy={taxonomy} terms={terms} />
            </div>
          ))}
        {site.editUrl && (
          <a className="post-edit" href={editUrlOf(site.editUrl, post.source)}>
            {say(site, 'edit')}
          </a>
        )}
        {post.series && <Series series={post.series} post={post} />}
        {post.related && (
          <nav className="post-related" aria-label={say(site, 'related')}>
            <h2>{say(site, 'related')}</h2>
            <TitleList posts={post.related} dayOf={(iso) => formatDay(site, iso)} />
          </nav>
        )}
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
