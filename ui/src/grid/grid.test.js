import { describe, expect, test } from 'vitest';
import { arrange, changeColumn, DEFAULT_LAYOUT, moveColumn, place } from './columns';
import { ROW_HEIGHT, scrollScale } from './scroll';

const COLUMNS = [
  { id: 'name', width: 200, pinned: true },
  { id: 'offer', width: 100, yields: true },
  { id: 'cost', width: 100, group: 'standard' },
  { id: 'margin', width: 100, group: 'standard' },
];
const ids = (columns) => columns.map((column) => column.id).join(' ');

describe('columns', () => {
  test('one moved among the pinned is pinned, and splits its group', () => {
    const arranged = arrange(COLUMNS, moveColumn(DEFAULT_LAYOUT, COLUMNS, 'margin', 'name'));
    expect(ids(arranged)).toBe('margin name offer cost');
    expect(place(arranged, 900).map(({ run, pinned }) => [run, !!pinned])).toEqual([
      [1, true],
      [1, true],
      [1, false],
      [1, false],
    ]);
  });

  test('a pinned one sticks only where the grid scrolls sideways', () => {
    const sticking = (room) => ids(place(COLUMNS, room).filter((column) => column.sticks));
    expect([500, 400, 399].map(sticking)).toEqual(['', '', 'name']);
  });

  test('a layout from another list drops what is gone and places what is new', () => {
    const layout = { order: ['name', 'gone', 'cost', 'offer'], changes: {} };
    expect(ids(arrange(COLUMNS, layout))).toBe('name cost margin offer');
  });

  test('one gives way to a narrow window, unless the user asked for it', () => {
    expect(ids(place(arrange(COLUMNS, DEFAULT_LAYOUT), 450))).toBe('name cost margin');
    const asked = changeColumn(DEFAULT_LAYOUT, 'offer', { hidden: false });
    expect(ids(place(arrange(COLUMNS, asked), 450))).toBe('name offer cost margin');
  });

  test.each([-40, 0, 10])('a width of %i still leaves one to grab', (width) => {
    expect(arrange(COLUMNS, changeColumn(DEFAULT_LAYOUT, 'name', { width }))[0].width).toBe(56);
  });

  test('a width that is taken back is the default again', () => {
    const layout = changeColumn(DEFAULT_LAYOUT, 'name', { width: undefined });
    expect(arrange(COLUMNS, layout)[0].width).toBe(200);
  });
});

test.each([5, 100_000, 1_000_000])('any of %i rows can be scrolled wholly into view', (total) => {
  const room = 500;
  const scale = scrollScale(total, room);
  const end = Math.max(0, scale.height - room);
  expect(scale.height).toBeLessThan(2 ** 24);
  for (const index of [0, 1, Math.floor(total / 3), total - 2, total - 1]) {
    for (const from of [0, end]) {
      const top = index * ROW_HEIGHT - scale.offset(Math.min(end, scale.reveal(index, from)));
      expect(top).toBeGreaterThanOrEqual(0);
      expect(top + ROW_HEIGHT).toBeLessThanOrEqual(room);
    }
  }
});
