/** Shows an image over the page. Loaded when a reader first asks for that. */

/** An image that hardly grows by filling the window, as on a phone, is shown larger and scrolls. */
const WORTHWHILE = 1.2;
const AT_MOST = 3;

/** Here and not in the stylesheet, which every page carries. */
const STYLES = `
.enlarged { width: 100%; max-width: none; height: 100%; max-height: none; padding: 1rem; border: 0;
  overscroll-behavior: contain; background: var(--color-background); cursor: zoom-out }
.enlarged[open] { display: flex }
.enlarged img { flex: none; margin: auto; background-size: 100% 100% }
.enlarged button { position: fixed; inset-inline-end: 1rem }`;

// First in the head, so that a theme's rules win.
document.head.prepend(Object.assign(document.createElement('style'), { textContent: STYLES }));

/** The widest file that the image has, and its width if that is known. */
function widestFile(image: HTMLImageElement): [url: string, width: number] {
  const sources = image.closest('picture')?.querySelectorAll<HTMLSourceElement>('source:not([media])') ?? [];
  const candidates = [...sources, image].flatMap(({ srcset }) => [...srcset.matchAll(/([^\s,]\S*)\s+(\d+)w/g)]);
  const [, url, width] = candidates.sort((one, other) => Number(other[2]) - Number(one[2]))[0] ?? [];
  if (url) return [url, Number(width)];
  return [image.currentSrc, /\.svg([?#]|$)/i.test(image.currentSrc) ? Infinity : image.naturalWidth];
}

export function enlarge(image: HTMLImageElement, closeLabel: string): void {
  const [src, fileWidth] = widestFile(image);
  const { width: shown, height } = image.getBoundingClientRect();
  const fitting = Math.min(innerWidth - 32, ((innerHeight - 32) * shown) / height);
  const wanted = fitting >= shown * WORTHWHILE ? fitting : Math.min(shown * AT_MOST, Math.max(innerWidth - 32, 1000));
  const width = Math.round(Math.max(shown, Math.min(fileWidth, wanted)));
  const large = Object.assign(new Image(width, (width * height) / shown), { src, alt: image.alt });
  // What the page has loaded stands in until the larger file is there.
  large.style.backgroundImage = `url(${JSON.stringify(image.currentSrc)})`;
  large.onload = () => large.removeAttribute('style');
  const close = Object.assign(document.createElement('button'), { className: 'site-button', textContent: closeLabel });
  const dialog = Object.assign(document.createElement('dialog'), {
    className: 'enlarged',
    ariaLabel: image.alt || null,
  });
  const dismiss = (): void => dialog.close();
  dialog.onclick = dismiss;
  addEventListener('popstate', dismiss);
  dialog.onclose = () => {
    removeEventListener('popstate', dismiss);
    dialog.remove();
  };
  dialog.append(close, large);
  document.body.append(dialog);
  dialog.showModal();
  large.scrollIntoView({ inline: 'center', block: 'nearest' });
}
