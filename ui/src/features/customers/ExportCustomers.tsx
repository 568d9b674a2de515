import { Download } from 'lucide-react';
import { Button, IconButton, toast, useNarrow } from '@/components';
import { call, fileName, pickSavePath, useWork, WORKBOOK_OR_CSV } from '@/ipc';
import { formatCount } from '@/locale';

/** Saves the real customers, or the demo's, as a table that can be imported again. */
export function ExportCustomers({ demo }: { demo: boolean }) {
  const save = useWork(
    async () => {
      const path = await pickSavePath('Export customers', 'Customers.xlsx', WORKBOOK_OR_CSV);
      if (!path) return;
      const count = await call('export_customers', { demo, path });
      toast(`Saved ${formatCount(count, 'customer')} to ${fileName(path)}.`);
    },
    { refreshes: [] },
  );
  const button = { icon: Download, busy: save.isPending, onClick: () => save.mutate(undefined) };
  return useNarrow() ? (
    <IconButton variant="secondary" label="Export" {...button} />
  ) : (
    <Button {...button}>Export</Button>
  );
}
