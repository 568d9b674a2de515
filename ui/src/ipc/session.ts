import { useCallback, useState, useSyncExternalStore } from 'react';
import type { Commands } from './bindings';
import { call, type Args } from './call';
import { failures, queryClient } from './queries';

type Environment = Commands['environment']['result'];

let current: Environment;
let preferences: Record<string, unknown> = {};
const listeners = new Set<() => void>();

/** Reads the environment and the remembered choices. Runs before the first paint. */
export async function loadSession(): Promise<void> {
  [current, preferences] = await Promise.all([call('environment', {}), call('preferences', {})]);
  listeners.forEach((listener) => listener());
}

/** Reads today's date again, for a window that has been open overnight. */
export async function reloadEnvironment(): Promise<void> {
  current = await call('environment', {});
}

/** The system's locale, today's date, the version and the data folder. */
export function environment(): Environment {
  return current;
}

/** A remembered choice, as it is now. */
export function preference<T>(key: string): T | null {
  return (preferences[key] ?? null) as T | null;
}

/** Remembers a choice across restarts. The window sees it at once; the store follows. */
export function setPreference(key: string, value: unknown): void {
  preferences = { ...preferences, [key]: value };
  listeners.forEach((listener) => listener());
  failures
    .build(queryClient, {
      // One scope saves in order, so that the last choice is the one that stays.
      scope: { id: 'preferences' },
      networkMode: 'always',
      mutationFn: (args: Args<'set_preference'>) => call('set_preference', args),
    })
    .execute({ key, value } as Args<'set_preference'>)
    .catch(() => undefined);
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Like `useState`, but shared by every screen and kept across restarts. */
export function usePreference<T>(key: string, fallback: T): [T, (value: T) => void] {
  const [initial] = useState(fallback);
  const stored = useSyncExternalStore(subscribe, () => preferences[key]) as T | null | undefined;
  return [stored ?? initial, useCallback((value: T) => setPreference(key, value), [key])];
}
