import { useCommand } from '@/ipc';
import { useList } from './lists';

/** The customers, by name. The demo's are among them only while the demo's list is in use. */
export function useCustomers() {
  const query = useCommand('list_customers', {});
  const { list } = useList();
  return { query, customers: query.data?.filter(({ demo }) => !demo || list?.demo) };
}
