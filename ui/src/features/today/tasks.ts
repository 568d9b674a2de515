import { useEffect } from 'react';
import { toast, toastError } from '@/components';
import { call, change, queryClient, underWay, useLook, usePreference } from '@/ipc';
import { navigate } from '@/shell';
import { OWNER } from './opening';

/** Today's list for the owner who was chosen last, or for everyone. */
export function useTasks() {
  const [owner, setOwner] = usePreference<string | null>(OWNER, null);
  const query = useLook('todays_tasks', { owner }, { keepPrevious: true });
  // Work on any other screen can change the list, so it is not kept for the next visit.
  useEffect(() => () => queryClient.removeQueries({ queryKey: ['todays_tasks'] }), []);
  const isGone = query.error?.code === 'owner-missing';
  useEffect(() => {
    if (isGone) setOwner(null);
  }, [isGone, setOwner]);
  return { query, owner, setOwner, isGone };
}

/** Ticks tasks off, or brings them back, and says so with an Undo. */
export function markTasks(keys: string[], done: boolean, message: string): void {
  async function mark() {
    await change('mark_tasks', { keys, done });
    toast(message, { undo: () => call('mark_tasks', { keys, done: !done }) });
  }
  underWay(mark()).catch(toastError);
}

/** Makes a new quote for a renewal, and opens it. */
export function quoteAgain(customer: number, list: number): void {
  underWay(change('quote_renewal', { customer, list })).then(
    ({ id }) => navigate('quotes', { quote: id }),
    toastError,
  );
}
