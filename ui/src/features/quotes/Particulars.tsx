import { useState } from 'react';
import { Button, Card, Columns, DecimalInput, Field, Row, Select, Stack, Text } from '@/components';
import { TaxFields } from '@/features/customers/TaxFields';
import { taxName } from '@/features/customers/wording';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import { useCommand, type Quote } from '@/ipc';
import { languageName, LANGUAGES, worded } from '@/locale';
import { AddresseeFields } from './AddresseeFields';
import { CurrencyChanged } from './CurrencyChanged';
import { ownTax, withTax } from './tax';
import type { Editor } from './useEditor';
import styles from './QuoteEditor.module.css';

/** What the quote takes from its customer, in a line. On request each can be changed for this quote alone. */
export function Particulars({ editor }: { editor: Editor }) {
  const { draft, view, set, type } = editor;
  const { quote } = view;
  const fault = (code: string) => {
    const found = quote.faults.find((it) => it.code === code);
    return found && worded(found);
  };
  const lacksRate = fault('rate-missing');
  const [open, setOpen] = useState(false);
  if (lacksRate && !open) setOpen(true);
  const suppliers = useCommand('suppliers_to_choose', { customer: draft.customer }).data ?? [];
  const supplier = suppliers.find(({ id }) => id === draft.supplier)?.name;
  // Only a quote without an override tells what the usual choice is.
  const usual = (override: unknown, name: string) => (override ? 'Usual' : `Usual (${name})`);

  return (
    <Stack gap={2} className={styles.particulars}>
      <Row wrap gap={2}>
        <Text small tone="muted">
          {summary(quote, supplier)}
        </Text>
        {!lacksRate && (
          <Button
            size="sm"
            variant="link"
            aria-label={`${open ? 'Hide' : view.editable ? 'Change' : 'Show'} language, currency, tax and address`}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            {open ? 'Hide' : view.editable ? 'Change' : 'Show'}
          </Button>
        )}
      </Row>
      <CurrencyChanged editor={editor} />
      {open && (
        <fieldset
          aria-label="For this quote alone"
          disabled={!view.editable}
          className={styles.fields}
        >
          <Card>
            <Text small tone="muted">
              These come from the customer, or else from your settings. A change holds for this
              quote alone.
            </Text>
            <Columns count={3}>
              <Field label="Language">
                <Select
                  options={[
                    {
                      value: null,
                      label: usual(view.draft.language, languageName(quote.language)),
                    },
                    ...LANGUAGES,
                  ]}
                  value={draft.language}
                  onChange={(language) => set({ language })}
                />
              </Field>
              <CurrencyFields editor={editor} error={lacksRate} />
              {(suppliers.length > 1 || draft.supplier !== null) && (
                <Field label="Supplier" hint={`Priced from ${view.list_name}`}>
                  <Select
                    placeholder="One without a list"
                    options={[
                      { value: null, label: 'Usual' },
                      ...suppliers.map(({ id, name }) => ({ value: id, label: name })),
                    ]}
                    value={draft.supplier}
                    onChange={(chosen) => set({ supplier: chosen })}
                  />
                </Field>
              )}
            </Columns>
            <TaxFields
              none={
                ownTax(view.draft)
                  ? 'The customer’s, if any'
                  : quote.tax_stated
                    ? `Theirs (${taxName(quote.tax_treatment)})`
                    : 'Not stated'
              }
              value={ownTax(draft)}
              error={fault('tax-invalid')}
              onChange={(tax) => set(withTax(tax))}
              onType={(tax) => type(withTax(tax))}
            />
            <AddresseeFields editor={editor} />
          </Card>
        </fieldset>
      )}
    </Stack>
  );
}

function summary({ addressee, language, currency, ...quote }: Quote, supplier?: string): string {
  const tax = quote.tax_treatment;
  const to = [addressee.contact, addressee.address.city].filter(Boolean).join(', ');
  return [
    to && `To ${to}`,
    languageName(language),
    currency,
    quote.tax_stated && (tax.rate === null ? taxName(tax) : `${taxName(tax)} tax`),
    supplier && `From ${supplier}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The quote's currency, and its own rate wherever the list is in another. */
function CurrencyFields({ editor, error }: { editor: Editor; error?: string }) {
  const { draft, view, set } = editor;
  const from = view.quote.list_currency;
  const to = view.wanted_currency;
  const own = draft.exchange_rate;
  return (
    <>
      <Field label="Currency">
        <CurrencyPicker
          none={view.draft.currency ? 'Usual' : `Usual (${to})`}
          value={draft.currency}
          onChange={(currency) => set({ currency })}
        />
      </Field>
      {from && from !== to && (
        <Field label="Exchange rate" error={error}>
          <DecimalInput
            suffix={`${to} per ${from}`}
            placeholder={error ? undefined : 'From Settings'}
            value={own?.from === from && own.to === to ? own.rate : null}
            validate={(rate) => (Number(rate) > 0 ? undefined : 'Type a rate above 0.')}
            onChange={(rate) => set({ exchange_rate: rate === null ? null : { from, to, rate } })}
          />
        </Field>
      )}
    </>
  );
}
