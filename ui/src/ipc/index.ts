export type * from './bindings';
export * from './call';
export * from './closing';
export * from './files';
export * from './jobs';
export * from './queries';
export * from './same';
export * from './saving';
export * from './session';
