import { useState } from 'react';
import {
  Columns,
  DecimalInput,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Select,
  TextInput,
} from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import { useWork, type OwnService } from '@/ipc';
import { CHARGES, keepService } from './catalogue';

const BLANK: OwnService = {
  text: '',
  unit_price: '',
  unit_cost: null,
  currency: null,
  yearly: false,
};

const notBelowZero = (amount: string) => (amount.startsWith('-') ? 'Type 0 or more.' : undefined);

/** Adds a service to the catalogue, or changes one. */
export function ServiceDialog({ old, onClose }: { old?: OwnService; onClose: () => void }) {
  const [service, setService] = useState(old ?? BLANK);
  const [tried, setTried] = useState(false);
  const set = (changes: Partial<OwnService>) => setService((now) => ({ ...now, ...changes }));
  const text = service.text.trim();
  const save = useWork(() => keepService({ ...service, text }, old), {
    quiet: true,
    onSuccess: onClose,
  });
  return (
    <Dialog
      size="sm"
      title={old ? 'Edit the service' : 'Add a service'}
      onClose={onClose}
      onSubmit={() => (text && service.unit_price ? save.mutate(undefined) : setTried(true))}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save
        </DialogButtons>
      }
    >
      <Field label="Text" error={tried && !text ? 'Say what it is.' : null}>
        <TextInput value={service.text} onChange={(typed) => set({ text: typed })} />
      </Field>
      <Columns>
        <Field
          label="Price"
          error={tried && !service.unit_price ? 'Give a price, or 0 if it is free.' : null}
        >
          <DecimalInput
            live
            value={service.unit_price || null}
            validate={notBelowZero}
            onChange={(price) => set({ unit_price: price ?? '' })}
          />
        </Field>
        <Field label="Cost">
          <DecimalInput
            live
            placeholder="Unknown"
            value={service.unit_cost}
            validate={notBelowZero}
            onChange={(unit_cost) => set({ unit_cost })}
          />
        </Field>
        <Field label="Currency">
          <CurrencyPicker
            none="Any quote’s"
            value={service.currency}
            onChange={(currency) => set({ currency })}
          />
        </Field>
        <Field label="Charged">
          <Select options={CHARGES} value={service.yearly} onChange={(yearly) => set({ yearly })} />
        </Field>
      </Columns>
      <ErrorBanner error={save.error} />
    </Dialog>
  );
}
