import { Download } from 'lucide-react';
import { Button, toast, toastError } from '@/components';
import {
  fileName,
  pickSavePath,
  useJob,
  WORKBOOK_OR_CSV,
  type ListPair,
  type ListSummary,
} from '@/ipc';
import { decimalMark, formatCount, formatNumber } from '@/locale';

/** Saves every change, whatever is searched for. */
export function ExportButton({ pair, lists }: { pair: ListPair; lists: ListSummary[] }) {
  const job = useJob('export_changes', {
    refreshes: [],
    onSuccess: ({ path, rows }) =>
      toast(`Exported ${formatCount(rows, 'change')} to ${fileName(path)}.`),
  });

  async function save() {
    const name = lists.find(({ id }) => id === pair.new)?.name ?? '';
    const path = await pickSavePath('Export changes', `Changes ${name}.xlsx`, WORKBOOK_OR_CSV);
    if (path) job.start({ pair, path, decimal_comma: decimalMark() === ',' });
  }

  return (
    <>
      {job.isPending && (
        <Button variant="ghost" onClick={job.cancel}>
          Cancel
        </Button>
      )}
      <Button
        variant="primary"
        icon={Download}
        busy={job.isPending}
        onClick={() => void save().catch(toastError)}
      >
        {job.isPending && job.progress?.total
          ? `${formatNumber(job.progress.done)} of ${formatNumber(job.progress.total)}`
          : 'Export'}
      </Button>
    </>
  );
}
