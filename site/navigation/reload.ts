let navigated = false;

export function noteNavigation(): void {
  navigated = true;
}

/** Loads the current URL in the ordinary way, unless that is how it came: the same trouble would follow, without end. */
export function reloadIfNavigated(): boolean {
  if (navigated) location.reload();
  return navigated;
}
