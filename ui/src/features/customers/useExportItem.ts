import { Download } from 'lucide-react';
import { toast, type MenuItem } from '@/components';
import { call, fileName, pickSavePath, useWork, WORKBOOK_OR_CSV } from '@/ipc';
import { formatCount } from '@/locale';

/** Saves the real customers, or the demo's, as a table that can be imported again. */
export function useExportItem(demo: boolean): MenuItem {
  const save = useWork(
    async () => {
      const path = await pickSavePath('Export customers', 'Customers.xlsx', WORKBOOK_OR_CSV);
      if (!path) return;
      const count = await call('export_customers', { demo, path });
      toast(`Saved ${formatCount(count, 'customer')} to ${fileName(path)}.`);
    },
    { refreshes: [] },
  );
  return {
    label: 'Export customers…',
    icon: Download,
    disabled: save.isPending,
    onSelect: () => save.mutate(undefined),
  };
}
