import { useState } from 'react';
import {
  Banner,
  Columns,
  DateInput,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Notes,
  Row,
  SegmentedControl,
  Stack,
  toast,
} from '@/components';
import {
  call,
  environment,
  fileName,
  pickSavePath,
  useCommand,
  useWork,
  WORKBOOK_OR_CSV,
  type AccountsLayout,
  type AccountsSettings,
  type InvoicePreview,
  type SaleSelection,
} from '@/ipc';
import { formatCount, formatMoney } from '@/locale';
import type { DialogProps } from '@/shell';
import { isFitForXero } from './accounts';
import { AccountsFields } from './AccountsFields';

const LAYOUTS: { value: AccountsLayout; label: string }[] = [
  { value: 'table', label: 'Plain table' },
  { value: 'xero', label: 'Xero' },
];
const CSV = [{ name: 'CSV', extensions: ['csv'] }];

/** Writes the invoice lines of one won quote, or of a period. The settings are remembered. */
export function InvoiceLinesDialog({ params: { quote }, onClose }: DialogProps<'invoice-lines'>) {
  const { today } = environment();
  const [from, setFrom] = useState<string | null>(`${today.slice(0, 7)}-01`);
  const [to, setTo] = useState<string | null>(today);
  const [layout, setLayout] = useState<AccountsLayout>('table');
  const [typed, setTyped] = useState<Partial<AccountsSettings>>({});
  const [tried, setTried] = useState(false);

  const period: SaleSelection | null = from && to ? { kind: 'period', from, to } : null;
  const selection: SaleSelection | null = quote ? { kind: 'quote', id: quote.id } : period;
  const query = useCommand('preview_invoices', selection && { selection }, { keepPrevious: true });
  const preview = selection && !query.error ? query.data : undefined;
  const stored = useCommand('accounts_settings', {});
  const accounts = stored.data && { ...stored.data, ...typed };
  const xero = layout === 'xero';

  const save = useWork(
    async (wish: { selection: SaleSelection; accounts: AccountsSettings }) => {
      await call('set_accounts_settings', { accounts: wish.accounts });
      const name = `Invoice lines ${quote?.number ?? `${from} to ${to}`}.${xero ? 'csv' : 'xlsx'}`;
      const path = await pickSavePath('Save the invoice lines', name, xero ? CSV : WORKBOOK_OR_CSV);
      if (!path) return;
      await call('export_invoices', { selection: wish.selection, layout, path });
      toast(`Saved ${fileName(path)}.${xero ? ' In Xero, import it as tax exclusive.' : ''}`);
      onClose();
    },
    { quiet: true, refreshes: ['accounts_settings'] },
  );
  function submit() {
    if (!selection || !accounts || !preview?.invoices || save.isPending) return;
    setTried(xero);
    if (!xero || isFitForXero(accounts, preview.tax_cases)) save.mutate({ selection, accounts });
  }

  return (
    <Dialog
      title={quote ? `Invoice lines of ${quote.number}` : 'Invoice lines of a period'}
      description="A file for your accounts, with a row for each line and each discount."
      onClose={onClose}
      onSubmit={submit}
      footer={
        <DialogButtons onCancel={onClose} disabled={!preview?.invoices} busy={save.isPending}>
          Save the lines
        </DialogButtons>
      }
    >
      <Stack>
        {!quote && (
          <Columns>
            <Field label="Won from" error={from ? null : 'Type the first day.'}>
              <DateInput value={from} onChange={setFrom} />
            </Field>
            <Field label="To" error={to ? null : 'Type the last day.'}>
              <DateInput value={to} onChange={setTo} />
            </Field>
          </Columns>
        )}
        {preview && <Banner>{summary(preview)}</Banner>}
        {preview && <Notes notes={preview.notes} />}
        <Row>
          <SegmentedControl label="Layout" value={layout} options={LAYOUTS} onChange={setLayout} />
        </Row>
        {accounts && (
          <AccountsFields
            accounts={accounts}
            preview={preview}
            xero={xero}
            insist={xero && tried}
            onChange={(changes) => setTyped((earlier) => ({ ...earlier, ...changes }))}
          />
        )}
        <ErrorBanner error={query.error ?? stored.error ?? save.error} />
      </Stack>
    </Dialog>
  );
}

function summary({ invoices, totals }: InvoicePreview): string {
  if (invoices === 0) return 'No quote was won on these days.';
  const sums = totals.map(({ total, currency }) => formatMoney(total, currency));
  return `${formatCount(invoices, 'invoice')} for ${sums.join(' and ')}, with any tax.`;
}
