import { call, useCommand, useWork, type Policy } from '@/ipc';

/** Changes some of the stored settings, and leaves the others as they are in the store by then. */
export async function changePolicy(change: (stored: Policy) => Partial<Policy>): Promise<Policy> {
  const stored = await call('policy', {});
  return call('set_policy', { policy: { ...stored, ...change(stored) } });
}

/** The stored pricing settings, and the saving of a change to them. A refusal is in `save.error`. */
export function usePolicy() {
  return { policy: useCommand('policy', {}), save: useWork(changePolicy, { quiet: true }) };
}
