import type { ReactNode } from 'react';
import { pathOf } from '../schema/places.ts';
import { SiteFooter } from './components/footer.tsx';
import { SiteHeader } from './components/header.tsx';
import { Layout } from './components/layout.tsx';
import { themed } from './components/themed.ts';
import { CurrentPage, type Page } from './page.ts';
import { View } from './views/view.tsx';

/** The content of the root element, on the server and in the browser. */
export function App({ page }: { page: Page }): ReactNode {
  const { site, place } = page;
  const ThemedLayout = themed('Layout', Layout);
  return (
    <CurrentPage value={page}>
      <ThemedLayout site={site} lang={place.lang} header={<SiteHeader />} footer={<SiteFooter />}>
        <View key={pathOf(page.settings.layout, place)} page={page} />
      </ThemedLayout>
    </CurrentPage>
  );
}
