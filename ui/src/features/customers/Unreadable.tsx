import { Banner, Button, Stack, toast } from '@/components';
import { call, useAction, useCommand, type UnreadableCustomer } from '@/ipc';
import styles from './Customers.module.css';

/** Names the customers that the list leaves out because their records are damaged. */
export function Unreadable() {
  const damaged = useCommand('unreadable_customers', {}).data ?? [];
  if (damaged.length === 0) return null;
  return (
    <Stack className={styles.notice}>
      {damaged.map((customer) => (
        <Damaged key={customer.id} {...customer} />
      ))}
    </Stack>
  );
}

function Damaged({ id, name }: UnreadableCustomer) {
  const remove = useAction('remove_customer', {
    onSuccess: () => toast(`${name} removed.`, { undo: () => call('restore_customer', { id }) }),
  });
  return (
    <Banner
      tone="warning"
      title={`The record of ${name} is damaged.`}
      action={
        <Button size="sm" onClick={() => remove.mutate({ id })}>
          Remove it
        </Button>
      }
    >
      Restore a backup in Settings, or remove the customer and add them again.
    </Banner>
  );
}
