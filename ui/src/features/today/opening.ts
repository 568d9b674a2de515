import { preference, prefetchLook } from '@/ipc';

export const OWNER = 'today-owner';

/** Has the list ready for the first paint. */
export function prefetchTasks(): Promise<void> {
  return prefetchLook('todays_tasks', { owner: preference<string>(OWNER) });
}
