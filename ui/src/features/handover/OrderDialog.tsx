import { useState } from 'react';
import {
  Amounts,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Facts,
  Field,
  Stack,
  TextInput,
  toast,
} from '@/components';
import {
  call,
  fileName,
  pickSavePath,
  useCommand,
  useWork,
  WORKBOOK_OR_CSV,
  type QuoteView,
} from '@/ipc';
import { worded } from '@/locale';

/** Asks for the purchase order number, and writes the order. */
export function OrderDialog({ quote, onClose }: { quote: QuoteView; onClose: () => void }) {
  const [typed, setNumber] = useState<string>();
  const order = useCommand('order_summary', { id: quote.id }).data;
  const number = typed ?? order?.purchase_order ?? '';
  const save = useWork(
    async () => {
      const name =
        `Order ${number.trim() || (order?.purchase_order ?? quote.number)} ${quote.customer_name}`
          .trim()
          .slice(0, 80);
      const path = await pickSavePath('Save the order', `${name}.xlsx`, WORKBOOK_OR_CSV);
      if (!path) return;
      const [warning] = await call('export_order', { id: quote.id, number, path });
      if (warning) toast(`Saved ${fileName(path)}. ${worded(warning)}`, { tone: 'warning' });
      else toast(`Saved ${fileName(path)}. Send it to your supplier.`);
      onClose();
    },
    { quiet: true, refreshes: ['order_summary'] },
  );
  const atField = save.error?.code === 'purchase-order-invalid' ? save.error : null;
  return (
    <Dialog
      title="Order for the supplier"
      description="A file with the Adobe lines at your cost, and no customer price. Pricedesk sends nothing."
      size="sm"
      onClose={onClose}
      onSubmit={() => !save.isPending && save.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save the order
        </DialogButtons>
      }
    >
      <Stack>
        <Facts
          items={[
            ['Supplier', order ? order.supplier : '…'],
            ['Customer', quote.customer_name],
            [
              'Total cost',
              order ? (
                <Amounts
                  key="cost"
                  of={order.costs.map(({ amount, currency }) => [amount, currency])}
                />
              ) : (
                '…'
              ),
            ],
          ]}
        />
        <Field label="Purchase order number" error={atField && worded(atField)}>
          <TextInput value={number} onChange={setNumber} />
        </Field>
        {!atField && <ErrorBanner error={save.error} />}
      </Stack>
    </Dialog>
  );
}
