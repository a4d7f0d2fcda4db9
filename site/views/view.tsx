import type { ReactNode } from 'react';
import type * as Chunk from '../../schema/shapes.ts';
import { Body } from '../body/body.tsx';
import { PageHeading } from '../components/page-heading.tsx';
import { Post, type PostProps } from '../components/post.tsx';
import { TermLinks } from '../components/term-links.tsx';
import { themed } from '../components/themed.ts';
import type { Page } from '../page.ts';
import { formatDay, say, taxonomyTitle } from '../text.ts';
import { ArchiveView } from './archive.tsx';
import { FailedView, NotFoundView } from './dead-ends.tsx';
import { ListView } from './list.tsx';

function postView({ site, code }: Page, post: Chunk.Post): ReactNode {
  const Themed = themed<PostProps>('Post', Post);
  return (
    <Themed post={post} date={post.published ? formatDay(site, post.published) : ''}>
      <Body post={post} site={site} code={code} />
    </Themed>
  );
}

const termsView = ({ site, settings, place }: Page, taxonomy: string, { items }: Chunk.Terms): ReactNode => (
  <>
    <PageHeading title={taxonomyTitle(site, taxonomy)} description={items.length ? '' : say(site, 'empty')} />
    <TermLinks layout={settings.layout} lang={place.lang} taxonomy={taxonomy} terms={items} />
  </>
);

/** The content of a page's `<main>`. */
export function View({ page }: { page: Page }): ReactNode {
  const { place, data, code } = page;
  if (page.failed) return <FailedView page={page} />;
  switch (place.view) {
    case 'list':
    case 'term':
    case 'month':
      return <ListView page={page} place={place} />;
    case 'post':
      return postView(page, data as Chunk.Post);
    case 'terms':
      return termsView(page, place.taxonomy, data as Chunk.Terms);
    case 'archive':
      return <ArchiveView page={page} />;
    case 'search':
      return code.view && <code.view.default params={{}} data={undefined} />;
    case 'route':
      return <div className="prose">{code.view && <code.view.default params={place.params} data={data} />}</div>;
    case 'notFound':
      return <NotFoundView page={page} />;
  }
}
