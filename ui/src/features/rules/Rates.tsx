import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Banner,
  Button,
  DataTable,
  DecimalInput,
  ErrorBanner,
  Field,
  IconButton,
  Section,
} from '@/components';
import { Editing } from '@/edits';
import type { Policy } from '@/ipc';
import { currencyName } from './currencyName';
import { useList } from '@/shell';
import { CurrencyPicker } from './CurrencyPicker';
import { policyRecord } from './policy';
import { RateDialog } from './RateDialog';
import { isFor, withoutRate, withRate, type CurrencyPair } from './rateChanges';

/** The Settings section for the selling currency and the rates that lead to it. */
export function Rates() {
  const { set } = policyRecord;
  const selling = policyRecord.state.useValue()?.draft.sell_currency ?? null;
  const { list } = useList();
  const [adding, setAdding] = useState<CurrencyPair | null>(null);
  const usual = { from: list?.currency ?? null, to: selling };
  const lacksRate = ({ rates }: Policy) =>
    usual.from && usual.to && usual.from !== usual.to && !rates.some(isFor(usual));

  return (
    <Editing record={policyRecord}>
      {({ draft: data, error }) => (
        <>
          <Section
            title="Selling currency"
            description="Cost and street price are converted before your rule is applied."
          >
            <Field label="Sell in" width={240}>
              <CurrencyPicker
                none="Each list’s own currency"
                value={data.sell_currency}
                onChange={(code) => set({ sell_currency: code })}
              />
            </Field>
            {lacksRate(data) && (
              <Banner
                tone="warning"
                action={
                  <Button size="sm" onClick={() => setAdding(usual)}>
                    Add the rate
                  </Button>
                }
              >
                {`“${list?.name}” has no prices until there is a rate from ${usual.from} to ${usual.to}.`}
              </Banner>
            )}
          </Section>
          <Section
            title="Exchange rates"
            description="You keep these yourself; Pricedesk fetches none. A rate holds in one direction."
            actions={
              <Button variant="primary" icon={Plus} onClick={() => setAdding(usual)}>
                Add a rate
              </Button>
            }
          >
            <DataTable
              label="Rates"
              rows={data.rates}
              rowKey={({ from, to }) => from + to}
              empty="No rate yet. Add one to sell in another currency than your list’s."
              columns={[
                { header: 'List in', cell: ({ from }) => `${from} · ${currencyName(from)}` },
                { header: 'Sold in', cell: ({ to }) => `${to} · ${currencyName(to)}` },
                {
                  header: 'Rate',
                  numeric: true,
                  width: 200,
                  cell: ({ from, to, rate }) => (
                    <DecimalInput
                      aria-label={`Rate from ${from} to ${to}`}
                      suffix={`${to} per ${from}`}
                      value={rate}
                      onChange={(next) => next && set(withRate({ from, to, rate: next }))}
                    />
                  ),
                },
                {
                  header: 'Actions',
                  hideHeader: true,
                  width: 52,
                  cell: (rate) => (
                    <IconButton
                      size="sm"
                      icon={Trash2}
                      label={`Remove the rate from ${rate.from} to ${rate.to}`}
                      onClick={() => set(withoutRate(rate), 'Exchange rate removed.')}
                    />
                  ),
                },
              ]}
            />
            <ErrorBanner error={error} />
          </Section>
          {adding && <RateDialog start={adding} onClose={() => setAdding(null)} />}
        </>
      )}
    </Editing>
  );
}
