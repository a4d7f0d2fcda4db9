/** A `<details>` element does not close as a menu should: on a choice, a click elsewhere or Escape. */
export function closeMenusOnLeave(): void {
  const openMenu = (): HTMLDetailsElement | null => document.querySelector('.language-menu[open]');
  addEventListener('click', (event) => {
    const menu = openMenu();
    if (menu && !menu.querySelector('summary')?.contains(event.target as Node)) menu.open = false;
  });
  addEventListener('keydown', ({ key }) => {
    const menu = openMenu();
    if (key !== 'Escape' || !menu) return;
    menu.open = false;
    menu.querySelector('summary')?.focus();
  });
}
