/** Gives a focus that nothing holds to the first of these that takes it. */
function offerFocus(heirs: (Element | null)[]): void {
  for (const heir of heirs) {
    if (document.activeElement === document.body && heir instanceof HTMLElement) heir.focus();
  }
}

/** Gives the focus back to what opened a dialog or, if that is gone, to the screen. */
export function returnFocus(opener: Element | null): void {
  offerFocus([opener, ...['main [role="grid"]', 'main'].map((it) => document.querySelector(it))]);
}

/** Takes the focus that a dialog left with a screen that was still loading. */
export function inheritFocus(element: HTMLElement | null): void {
  if (document.activeElement?.matches('main')) element?.focus();
}

/**
 * A ref for what its own control can make go away: the focus then passes to the control before it,
 * or to an earlier one that is marked `data-takes-focus` as the place where the work goes on.
 */
export function passFocusBack(element: HTMLElement | null): () => void {
  return () => {
    const area = element?.closest('main, [role="dialog"]');
    if (!area || !element?.contains(document.activeElement)) return;
    const before = [...area.querySelectorAll<HTMLElement>(':enabled, [tabindex]')].filter(
      (it) =>
        it.tabIndex >= 0 &&
        element.compareDocumentPosition(it) === Node.DOCUMENT_POSITION_PRECEDING,
    );
    const marked = before.filter((it) => it.closest('[data-takes-focus]'));
    queueMicrotask(() => offerFocus([...marked, ...before.toReversed(), area]));
  };
}

/** A ref for what the user has just opened, which may lie below the edge of a small window. */
export function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
