import type { ReactNode } from 'react';
import { urlOf } from '../../schema/places.ts';
import type { Archive } from '../../schema/shapes.ts';
import { PageHeading } from '../components/page-heading.tsx';
import type { Page } from '../page.ts';
import { formatMonth, say } from '../text.ts';

export function ArchiveView({ page: { site, settings, place, data } }: { page: Page }): ReactNode {
  const { items } = data as Archive;
  const years = [...new Set(items.map(({ month }) => month.slice(0, 4)))];
  return (
    <>
      <PageHeading title={say(site, 'archive')} description={items.length ? '' : say(site, 'empty')} />
      {years.map((year) => (
        <section key={year} className="archive-year">
          <h2>{year}</h2>
          <ul>
            {items
              .filter(({ month }) => month.startsWith(year))
              .map(({ month, count }) => (
                <li key={month}>
                  <a href={urlOf(settings.layout, { view: 'month', lang: place.lang, month })}>
                    {`${formatMonth(site, month)} `}
                    <small>{count}</small>
                  </a>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
