import type { ReactNode } from 'react';
import { urlOf } from '../../schema/places.ts';
import type { Site } from '../../schema/shapes.ts';
import { toggleTheme } from '../color-scheme.ts';
import { homeUrl, languagesOf, menuOf, type LanguageLink, type MenuLink } from '../menus.ts';
import { usePage } from '../page.ts';
import { say } from '../text.ts';
import { Icon } from './icon.tsx';
import { LanguageSwitch } from './language-switch.tsx';
import { themed } from './themed.ts';

export interface HeaderProps {
  site: Site;
  lang: string;
  /** The URL of this language's home page. */
  home: string;
  /** The config's menu, then routes with a `menu`, the archive and the tags. */
  menu: MenuLink[];
  languages: LanguageLink[];
}

/** A prop that is left out is that of the current page. */
export function Header(props: Partial<HeaderProps>): ReactNode {
  const page = usePage();
  const { layout, hydrate } = page.settings;
  const { site = page.site, lang = page.place.lang, menu = menuOf(page), languages = languagesOf(page) } = props;
  const [search, theme] = [say(site, 'search'), say(site, 'theme')];
  return (
    <header className="site-header">
      <a className="site-title" href={props.home ?? homeUrl(layout, lang)}>
        {site.title}
      </a>
      <nav className="site-menu" aria-label={say(site, 'menu')}>
        {menu.map(({ title, url, current }, at) => (
          <a key={at} href={url} aria-current={current ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <div className="site-tools">
        <LanguageSwitch languages={languages} label={say(site, 'language')} />
        {layout.search && hydrate && (
          <a href={urlOf(layout, { view: 'search', lang })} aria-label={search} title={search}>
            <Icon name="search" />
          </a>
        )}
        {page.interactive && (
          <button type="button" className="theme-switch" aria-label={theme} title={theme} onClick={toggleTheme}>
            <Icon name="theme" />
          </button>
        )}
      </div>
    </header>
  );
}

export function SiteHeader(): ReactNode {
  const page = usePage();
  const { lang } = page.place;
  const Themed = themed<HeaderProps>('Header', Header);
  const home = homeUrl(page.settings.layout, lang);
  return <Themed site={page.site} lang={lang} home={home} menu={menuOf(page)} languages={languagesOf(page)} />;
}
