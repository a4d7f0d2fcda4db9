import type { ReactNode } from 'react';

export const PageHeading = ({ title, description }: { title: string; description?: string }): ReactNode => (
  <header className="page-heading">
    <h1>{title}</h1>
    {description && <p>{description}</p>}
  </header>
);
