import type { ReactNode } from 'react';

const PATHS = {
  search: 'M18 11a7 7 0 1 1-14 0 7 7 0 0 1 14 0m-2 5 5 5',
  language: 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0H3m9-9c-5 5-5 13 0 18 5-5 5-13 0-18',
  theme: 'M20.5 14A8.7 8.7 0 1 1 10 3.5 7.5 7.5 0 0 0 20.5 14',
};

export const Icon = ({ name }: { name: keyof typeof PATHS }): ReactNode => (
  <svg className="site-icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
