const ACTS = 'button:not([aria-pressed], [aria-expanded]), [role="menuitem"], [role="option"]';

/**
 * Makes a double click on a button count once. Its second click would act again,
 * or on whatever has taken the button's place: the next row's bin, or the screen behind a dialog.
 */
export function ignoreSecondClicks(): void {
  let acted = false;
  function onClick(event: MouseEvent) {
    if (event.detail === 1) acted = (event.target as Element).closest(ACTS) !== null;
    else if (event.detail > 1 && acted) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  addEventListener('click', onClick, true);
  addEventListener('dblclick', onClick, true);
}
