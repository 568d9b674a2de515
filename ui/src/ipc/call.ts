import { invoke } from '@tauri-apps/api/core';
import type { AppError, Commands } from './bindings';

export type CommandName = keyof Commands;
export type Args<N extends CommandName> = Commands[N]['args'];
export type Result<N extends CommandName> = Commands[N]['result'];

/** Whatever was thrown, in the one shape that the screens show. */
export function toAppError(thrown: unknown): AppError {
  if (typeof thrown === 'object' && thrown !== null && 'code' in thrown && 'file' in thrown) {
    return thrown as AppError;
  }
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return { code: 'internal', message, file: null, row: null, column: null };
}

/** Runs a command of the back end. Rejects with an `AppError`. */
export async function call<N extends CommandName>(name: N, args: Args<N>): Promise<Result<N>> {
  try {
    return await invoke<Result<N>>(name, args as Record<string, unknown>);
  } catch (thrown) {
    throw toAppError(thrown);
  }
}
