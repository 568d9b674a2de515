const DAY = 86_400_000;
/** Dates further off than this run past the edge, so that one distant end does not squeeze the rest. */
const MOST_MONTHS = { before: 12, after: 30 };

const monthOf = (date: string) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
const startOf = (month: number) => Date.UTC(Math.floor(month / 12), month % 12);

/** Whole months around today and the given dates, with at most `mostTicks` of them marked. */
export function timeAxis(dates: string[], today: string, mostTicks: number) {
  const now = monthOf(today);
  const months = dates.map(monthOf);
  const first = Math.max(Math.min(now, ...months) - 1, now - MOST_MONTHS.before);
  const last = Math.min(Math.max(now, ...months) + 2, now + MOST_MONTHS.after);
  const percent = (time: number) =>
    Math.min(100, Math.max(0, (100 * (time - startOf(first))) / (startOf(last) - startOf(first))));
  const step = [1, 2, 3, 6].find((size) => (last - first) / size <= mostTicks) ?? 12;
  const marked = Array.from({ length: last - first }, (_, index) => first + index).filter(
    (month) => month % step === 0,
  );
  return {
    /** Where a day begins, in percent of the width. */
    start: (date: string) => percent(Date.parse(date)),
    /** Where it ends. */
    end: (date: string) => percent(Date.parse(date) + DAY),
    ticks: marked.map((month) => ({
      month: new Date(startOf(month)).toISOString().slice(0, 7),
      at: percent(startOf(month)),
    })),
  };
}
