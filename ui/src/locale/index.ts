export * from './countries';
export { setLocale } from './current';
export * from './dates';
export * from './numbers';
export * from './sentences';
export * from './trade';
