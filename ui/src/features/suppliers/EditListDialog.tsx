import { Columns3 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  Columns,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Spacer,
  TextInput,
  toast,
} from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import { call, useWork, type ListCorrection } from '@/ipc';
import { formatCount } from '@/locale';
import { listOrigin, openDialog, type DialogProps } from '@/shell';
import { MonthSelect } from './MonthSelect';
import { SupplierPicker } from './SupplierPicker';

const UNCHANGED: ListCorrection = { name: null, supplier: null, month: null, currency: null };

/** Puts right what a stored list was taken for. */
export function EditListDialog({ params: { list }, onClose }: DialogProps<'edit-list'>) {
  const [correction, setCorrection] = useState(UNCHANGED);
  const set = (change: Partial<ListCorrection>) => setCorrection((old) => ({ ...old, ...change }));
  const save = useWork(
    async () => {
      if (correction === UNCHANGED) return;
      const name = correction.name?.trim() || null;
      const saved = await call('correct_list', {
        id: list.id,
        correction: { ...correction, name },
      });
      const undo = () => call('undo_list_change', { change: saved.change });
      toast(`Corrected “${saved.list.name}”.`, { undo });
    },
    { quiet: true },
  );
  const saveAnd = (next: () => void) => () =>
    save.isPending || save.mutate(undefined, { onSuccess: next });
  const fromFile = list.source === 'file';

  return (
    <Dialog
      title="Edit the price list"
      description={`${formatCount(list.offer_count, 'offer')}, ${listOrigin(list)}.`}
      onClose={onClose}
      onSubmit={saveAnd(onClose)}
      footer={
        <>
          {fromFile && (
            <Button
              variant="ghost"
              icon={Columns3}
              onClick={saveAnd(() => openDialog('import-list', { list: list.id }))}
            >
              Check its columns…
            </Button>
          )}
          <Spacer />
          <DialogButtons onCancel={onClose} busy={save.isPending}>
            Save
          </DialogButtons>
        </>
      }
    >
      <ErrorBanner error={save.error} />
      <Field label="Name">
        <TextInput value={correction.name ?? list.name} onChange={(name) => set({ name })} />
      </Field>
      {!list.demo && (
        <Field label="Supplier" hint="The list is compared with this supplier’s other months.">
          <SupplierPicker
            value={correction.supplier ?? list.supplier_name}
            onChange={(supplier) => set({ supplier })}
          />
        </Field>
      )}
      {fromFile && (
        <Columns>
          <Field label="Month">
            <MonthSelect
              value={correction.month ?? list.month}
              onChange={(month) => set({ month })}
            />
          </Field>
          <Field label="Currency" hint="The figures are not converted.">
            <CurrencyPicker
              value={correction.currency ?? list.currency}
              onChange={(currency) => set({ currency })}
            />
          </Field>
        </Columns>
      )}
    </Dialog>
  );
}
