export * from './countries';
export { setLocale } from './current';
export * from './dates';
export * from './languages';
export * from './messages';
export * from './numbers';
export * from './trade';
