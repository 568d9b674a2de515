/** Places in the table, from the first up to but without the second. Sorted, and apart. */
export type Ranges = [number, number][];

export function between(one: number, other: number): Ranges {
  return [[Math.min(one, other), Math.max(one, other) + 1]];
}

export function includes(ranges: Ranges, index: number): boolean {
  return ranges.some(([from, to]) => from <= index && index < to);
}

export function size(ranges: Ranges): number {
  return ranges.reduce((sum, [from, to]) => sum + to - from, 0);
}

export function toggled(ranges: Ranges, index: number): Ranges {
  if (!includes(ranges, index))
    return [...ranges, ...between(index, index)].sort(([a], [b]) => a - b);
  return ranges
    .flatMap(([from, to]): Ranges => [
      [from, Math.min(to, index)],
      [Math.max(from, index + 1), to],
    ])
    .filter(([from, to]) => from < to);
}
