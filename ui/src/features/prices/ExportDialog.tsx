import { useState } from 'react';
import {
  Banner,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Progress,
  RadioGroup,
  SegmentedControl,
  toast,
  toastError,
} from '@/components';
import {
  fileName,
  pickSavePath,
  useJob,
  usePreference,
  useCommand,
  type ListSummary,
  type TableColumn,
} from '@/ipc';
import { decimalMark, formatCount, worded, wordedText } from '@/locale';
import type { Page } from './usePage';

const COPIES = [
  {
    value: false,
    label: 'Internal copy',
    description: 'With cost, markup and margin. For your own use.',
  },
  {
    value: true,
    label: 'Customer’s copy',
    description: 'Customer prices only. No cost, markup, margin or rule anywhere in the file.',
  },
];

const FORMATS = [
  { value: 'xlsx', label: 'Excel workbook' },
  { value: 'csv', label: 'CSV' },
];

interface ExportDialogProps {
  list: ListSummary;
  page: Page;
  columns: TableColumn[];
  onClose: () => void;
}

export function ExportDialog({ list, page, columns, onClose }: ExportDialogProps) {
  const [customerCopy, setCustomerCopy] = useState(false);
  const [format, setFormat] = usePreference('export-format', 'xlsx');
  const planned = useCommand('customer_copy_plan', { query: page.query, columns });
  const plan = planned.data;
  const refusal = customerCopy && plan?.refusal && wordedText(plan.refusal, plan.refusal_parts);
  const warnings = (customerCopy ? plan?.warnings : plan?.internal_warnings) ?? [];
  const job = useJob('export_table', {
    quiet: true,
    refreshes: [],
    onSuccess: ({ path, rows }) => {
      toast(`Exported ${formatCount(rows, 'offer')} to ${fileName(path)}.`);
      onClose();
    },
  });

  async function save() {
    // The list's name can tell of the distributor, and a code of the cost.
    const name = customerCopy ? ['Prices', list.month] : [list.name, page.code, 'internal'];
    const kinds = FORMATS.filter(({ value }) => value === format).map(({ value, label }) => ({
      name: label,
      extensions: [value],
    }));
    const path = await pickSavePath(
      'Export prices',
      `${name.filter(Boolean).join(' ')}.${format}`,
      kinds,
    );
    if (!path) return;
    const request = {
      path,
      columns,
      customer_copy: customerCopy,
      decimal_comma: decimalMark() === ',',
    };
    job.start({ query: page.query, request });
  }

  function close() {
    job.cancel();
    onClose();
  }

  return (
    <Dialog
      size="sm"
      title="Export prices"
      description={`${formatCount(page.total, 'offer')}, in the order and with the columns shown.`}
      onClose={close}
      onSubmit={() => job.isPending || save().catch(toastError)}
      footer={
        <DialogButtons onCancel={close} disabled={Boolean(refusal)} busy={job.isPending}>
          Save as…
        </DialogButtons>
      }
    >
      <RadioGroup label="Copy" value={customerCopy} onChange={setCustomerCopy} options={COPIES} />
      <SegmentedControl label="Format" value={format} onChange={setFormat} options={FORMATS} />
      {job.isPending && <Progress label="Writing rows" progress={job.progress} />}
      {refusal && <Banner tone="warning">{refusal}</Banner>}
      {!refusal &&
        warnings.map((warning) => (
          <Banner key={warning.code} tone="warning">
            {worded(warning)}
          </Banner>
        ))}
      {customerCopy && plan && !refusal && plan.withheld.length > 0 && (
        <Banner title="Left out:">{plan.withheld.join(', ')}</Banner>
      )}
      <ErrorBanner error={planned.error ?? job.error} />
    </Dialog>
  );
}
