export * from './CustomerCombobox';
export * from './customers';
export type * from './feature';
export * from './ListPicker';
export * from './lists';
export { load, preload } from '@/components/load';
export { navigate, openDialog, type DialogProps, type ScreenProps } from './navigation';
export * from './NoList';
export * from './ProductPicker';
