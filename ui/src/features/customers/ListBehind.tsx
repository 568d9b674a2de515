import { Banner, Button } from '@/components';
import { environment, type ListSummary } from '@/ipc';
import { formatMonth } from '@/locale';
import { selectList, useList } from '@/shell';

const series = (list: ListSummary) =>
  [list.supplier, list.currency, list.list_type, list.region, list.segment, list.filtered].join();

/** Says so where the list in use has been overtaken by its supplier's list for today. */
export function ListBehind({ list }: { list: ListSummary }) {
  const thisMonth = environment().today.slice(0, 7);
  const current = useList().lists.find(
    (other) => series(other) === series(list) && other.month !== null && other.month <= thisMonth,
  );
  if (!list.month || !current?.month || current.month <= list.month) return null;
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
