export * from './EditedRecord';
export * from './merge';
export * from './useRecord';
