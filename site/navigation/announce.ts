let region: HTMLElement | undefined;

/** Screen readers notice changes only in a live region that was there before. */
export function addLiveRegion(): void {
  region = Object.assign(document.createElement('div'), { className: 'site-hidden', ariaLive: 'polite' });
  document.body.append(region);
}

export function announce(text: string): void {
  if (region) region.textContent = text;
}
