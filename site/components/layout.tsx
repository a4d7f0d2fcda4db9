import type { ReactNode } from 'react';
import type { Site } from '../../schema/shapes.ts';
import { MAIN_ID } from '../handover.ts';
import { usePage } from '../page.ts';
import { say } from '../text.ts';
import { SiteFooter } from './footer.tsx';
import { SiteHeader } from './header.tsx';

export interface LayoutProps {
  site: Site;
  lang: string;
  /** The theme's header and footer, or the built-in ones, ready to place. */
  header: ReactNode;
  footer: ReactNode;
  /** The page's own content. */
  children: ReactNode;
}

/** What surrounds every page. It stays mounted while the reader navigates. */
export function Layout(props: Partial<LayoutProps>): ReactNode {
  const page = usePage();
  const { site = page.site, header = <SiteHeader />, footer = <SiteFooter />, children } = props;
  return (
    <>
      <a className="skip-link" href={`#${MAIN_ID}`}>
        {say(site, 'skip')}
      </a>
      {header}
      <main id={MAIN_ID} className="site-main">
        {children}
      </main>
      {footer}
    </>
  );
}
