import { Banner, Button } from '@/components';
import { useCommand, type ListSummary } from '@/ipc';
import { formatMonth } from '@/locale';
import { selectList } from '@/shell';

/** Says so where the list in use has been overtaken by its supplier's list for today. */
export function ListBehind({ list }: { list: ListSummary }) {
  const current = useCommand('newer_list_than', { list: list.id }).data;
  if (!list.month || !current?.month) return null;
  return (
    <Banner
      tone="warning"
      title={`The list in use is that of ${formatMonth(list.month)}.`}
      action={
        <Button size="sm" onClick={() => selectList(current.id)}>
          Use {formatMonth(current.month)}
        </Button>
      }
    >
      {list.supplier_name}’s renewals are priced from it, and you have a newer one.
    </Banner>
  );
}
