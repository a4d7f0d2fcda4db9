import type { ReactNode } from 'react';
import { PageHeading } from '../components/page-heading.tsx';
import { homeUrl } from '../menus.ts';
import type { Page } from '../page.ts';
import { say } from '../text.ts';

export const NotFoundView = ({ page: { site, settings, place } }: { page: Page }): ReactNode => (
  <>
    <PageHeading title={say(site, 'notFound')} description={say(site, 'notFoundText')} />
    <a className="site-button" href={homeUrl(settings.layout, place.lang)}>
      {say(site, 'home')}
    </a>
  </>
);

/** For an empty root whose chunk or code cannot be had. To load the page again unasked would be a loop. */
export const FailedView = ({ page: { site } }: { page: Page }): ReactNode => (
  <>
    <PageHeading title={site.title} description={say(site, 'loadFailed')} />
    <button type="button" className="site-button" onClick={() => location.reload()}>
      {say(site, 'retry')}
    </button>
  </>
);
