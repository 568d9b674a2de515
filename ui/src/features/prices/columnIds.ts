import type { TableColumn } from '@/ipc';

export const ATTRIBUTE = 'attribute:';
export const OTHER_COST = 'other_cost:';

/** The back end's name for a column of the grid. */
export function tableColumn(id: string): TableColumn {
  if (id.startsWith(OTHER_COST)) return { other_cost: Number(id.slice(OTHER_COST.length)) };
  return id.startsWith(ATTRIBUTE) ? { attribute: id.slice(ATTRIBUTE.length) } : (id as TableColumn);
}
