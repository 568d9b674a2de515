import { useState } from 'react';
import { Columns, DecimalInput, Dialog, DialogButtons, ErrorBanner, Field } from '@/components';
import { useWork } from '@/ipc';
import { CurrencyPicker } from './CurrencyPicker';
import { policyRecord } from './policy';
import { withRate, type CurrencyPair } from './rateChanges';

export function RateDialog({ start, onClose }: { start: CurrencyPair; onClose: () => void }) {
  const [from, setFrom] = useState(start.from);
  const [to, setTo] = useState(start.to);
  const [rate, setRate] = useState<string | null>(null);
  const save = useWork(
    async () => {
      if (!from || !to || !rate) throw new Error('Choose both currencies, and type the rate.');
      await policyRecord.commit(withRate({ from, to, rate }));
    },
    { quiet: true, onSuccess: onClose },
  );
  return (
    <Dialog
      size="sm"
      title="New exchange rate"
      onClose={onClose}
      onSubmit={() => save.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save rate
        </DialogButtons>
      }
    >
      <Columns>
        <Field label="List in">
          <CurrencyPicker value={from} onChange={setFrom} />
        </Field>
        <Field label="Sold in">
          <CurrencyPicker value={to} onChange={setTo} />
        </Field>
      </Columns>
      <Field label="Rate">
        <DecimalInput
          live
          autoFocus={!!start.from && !!start.to}
          suffix={from && to && `${to} per ${from}`}
          value={rate}
          onChange={setRate}
        />
      </Field>
      <ErrorBanner error={save.error} />
    </Dialog>
  );
}
