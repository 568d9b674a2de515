import { useCommand, type CustomerSummary } from '@/ipc';
import { useList } from './lists';

/** The customers to look up, by name. The demo's are among them only while the demo's list is in use. */
export function useCustomers() {
  const query = useCommand('list_customers', {});
  const { list } = useList();
  return { query, customers: query.data?.filter(({ demo }) => !demo || list?.demo) };
}

/** The customers who may be given the prices of this list or quote. `undefined` until they are known. */
export function useCustomersFor(prices: { demo: boolean } | undefined) {
  return useCommand('customers_to_choose', prices ? { demo: prices.demo } : null).data;
}

export const plainName = (name: string) => name.trim().replace(/\s+/g, ' ').toLowerCase();

/** Gives the Adobe ID of a customer who shares their name with another of these, and nothing for the rest. */
export function namesakeIds(customers: readonly CustomerSummary[]) {
  const counts = new Map<string, number>();
  for (const name of customers.map((it) => plainName(it.name))) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return ({ name, adobe_id }: CustomerSummary) =>
    counts.get(plainName(name)) === 1 ? undefined : (adobe_id ?? 'No Adobe ID');
}
