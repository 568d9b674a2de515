export const ROW_HEIGHT = 30;

/** Web views misplace things beyond 2^24 px, so a longer list scrolls by more than a pixel a pixel. */
const TALLEST = 8_000_000;

/** How a list of `total` rows maps onto a scroll bar, with `room` pixels for rows. */
export function scrollScale(total: number, room: number) {
  const full = total * ROW_HEIGHT;
  const height = Math.min(full, TALLEST);
  const ratio = height > room ? (full - room) / (height - room) : 1;
  return {
    height,
    /** How many pixels of rows lie above the view. */
    offset: (scrollTop: number) =>
      Math.max(0, Math.min(full - room, Math.round(scrollTop * ratio))),
    /** The nearest scroll position that shows the whole row. */
    reveal(index: number, scrollTop: number): number {
      const least = Math.ceil(((index + 1) * ROW_HEIGHT - room) / ratio);
      const most = Math.floor((index * ROW_HEIGHT) / ratio);
      return Math.min(most, Math.max(least, scrollTop));
    },
  };
}
