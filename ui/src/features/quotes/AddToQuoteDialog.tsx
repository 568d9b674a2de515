import { useEffect, useState } from 'react';
import { Combobox, Dialog, DialogButtons, Field, matches } from '@/components';
import { formatCount } from '@/locale';
import { navigate, type ScreenProps } from '@/shell';
import { UNDECIDED, useQuoteSearch } from './search';

const NEW_QUOTE: { value: number | null; label: string } = { value: null, label: 'A new quote' };

/** Asks which quote takes the offers chosen in the price table. With no open quote, a new one does. */
export function AddToQuoteDialog({ params }: ScreenProps<'quotes'>) {
  const [choice, setChoice] = useState(NEW_QUOTE);
  const chosen = choice.value;
  const [search, setSearch] = useState('');
  const open = useQuoteSearch(UNDECIDED, search).data?.rows;
  const noChoice = useQuoteSearch(UNDECIDED, '').data?.total === 0;
  useEffect(() => {
    if (noChoice) navigate('quotes', { ...params, create: true });
  }, [noChoice, params]);
  if (!open || noChoice) return null;

  const options = [
    ...(matches(NEW_QUOTE.label, search) ? [NEW_QUOTE] : []),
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
          shown={choice.label}
          onSearch={setSearch}
          onChange={(value) => setChoice(options.find((it) => it.value === value) ?? NEW_QUOTE)}
        />
      </Field>
    </Dialog>
  );
}
