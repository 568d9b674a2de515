import { useEffect, useState } from 'react';
import { Combobox, Dialog, DialogButtons, Field } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import { navigate, type ScreenProps } from '@/shell';

/** Asks which quote takes the offers chosen in the price table. With no open quote, a new one does. */
export function AddToQuoteDialog({ params }: ScreenProps<'quotes'>) {
  const [chosen, setChosen] = useState<number | null>(null);
  const open = useCommand('list_quotes', { search: '' }).data?.filter(
    (quote) => !quote.won && !quote.lost,
  );
  const noChoice = open?.length === 0;
  useEffect(() => {
    if (noChoice) navigate('quotes', { ...params, create: true });
  }, [noChoice, params]);
  if (!open || noChoice) return null;

  const options = [
    { value: null, label: 'A new quote' },
    ...open.map((quote) => ({
      value: quote.id,
      label: `${quote.number} ${quote.customer_name}`,
      description: quote.title,
    })),
  ];
  const close = () => navigate('prices');
  return (
    <Dialog
      size="sm"
      title={`Quote ${formatCount(params.addOffers?.length ?? 0, 'product')}`}
      onClose={close}
      onSubmit={() =>
        navigate('quotes', { ...params, quote: chosen ?? undefined, create: chosen === null })
      }
      footer={
        <DialogButtons onCancel={close} autoFocus>
          Add
        </DialogButtons>
      }
    >
      <Field label="Add to">
        <Combobox
          searchLabel="Find a quote"
          listWidth={380}
          options={options}
          value={chosen}
          onChange={setChosen}
        />
      </Field>
    </Dialog>
  );
}
