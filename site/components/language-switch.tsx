import type { ReactNode } from 'react';
import type { LanguageLink } from '../menus.ts';
import { Icon } from './icon.tsx';

const link = ({ code, name, url, current }: LanguageLink): ReactNode => (
  <a key={code} href={url} lang={code} hrefLang={code} aria-current={current || undefined}>
    {name}
  </a>
);

/** With two languages a link to the other, and with more a menu that opens without scripts. */
export function LanguageSwitch({ languages, label }: { languages: LanguageLink[]; label: string }): ReactNode {
  if (languages.length <= 2) return languages.filter(({ current }) => !current).map(link);
  return (
    <details className="language-menu">
      <summary aria-label={label} title={label}>
        <Icon name="language" />
      </summary>
      <div>{languages.map(link)}</div>
    </details>
  );
}
