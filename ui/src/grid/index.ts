export { ColumnChooser } from './ColumnChooser';
export { arrange, DEFAULT_LAYOUT, type ColumnLayout, type GridColumn } from './columns';
export { Grid, type Gesture } from './Grid';
export type { GridSort } from './GridHeader';
export type { ColumnGroups } from './GridRow';
