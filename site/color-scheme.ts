import { THEME_KEY } from './handover.ts';

/** A switch to what the system prefers forgets the choice, so that the page follows the system again. */
export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const current = dataset.theme === 'dark' || dataset.theme === 'light' ? dataset.theme : system;
  const next = current === 'dark' ? 'light' : 'dark';
  dataset.theme = next === system ? 'auto' : next;
  try {
    if (next === system) localStorage.removeItem(THEME_KEY);
    else localStorage.setItem(THEME_KEY, next);
  } catch {
    // Without storage, the choice lasts as long as the document.
  }
}

export function followOtherTabs(): void {
  addEventListener('storage', ({ key, newValue }) => {
    if (key === THEME_KEY) document.documentElement.dataset.theme = newValue ?? 'auto';
  });
}
