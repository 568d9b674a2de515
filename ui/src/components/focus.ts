/** Gives the focus back to what opened a dialog or, if that is gone, to the screen. */
export function returnFocus(opener: Element | null): void {
  const heirs = [opener, ...['main [role="grid"]', 'main'].map((it) => document.querySelector(it))];
  for (const heir of heirs) {
    if (document.activeElement === document.body && heir instanceof HTMLElement) heir.focus();
  }
}

/** Takes the focus that a dialog left with a screen that was still loading. */
export function inheritFocus(element: HTMLElement | null): void {
  if (document.activeElement?.matches('main')) element?.focus();
}
