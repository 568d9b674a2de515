import { call, preference, queryClient, saveAll } from '@/ipc';

export const OWNER = 'today-owner';

export function tasksQuery(owner: string | null) {
  return {
    queryKey: ['todays_tasks', { owner }],
    // What was typed on the last screen may have dealt with a task.
    queryFn: () => saveAll().then(() => call('todays_tasks', { owner })),
  };
}

/** Has the list ready for the first paint. */
export function prefetchTasks(): Promise<void> {
  return queryClient.prefetchQuery(tasksQuery(preference<string>(OWNER)));
}
