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
  Loaded,
  Section,
  toast,
} from '@/components';
import type { ExchangeRate, Policy } from '@/ipc';
import { currencyName } from './currencyName';
import { useList } from '@/shell';
import { CurrencyPicker } from './CurrencyPicker';
import { RateDialog } from './RateDialog';
import { isFor, withoutRate, withRate, type CurrencyPair } from './rateChanges';
import { changePolicy, usePolicy } from './usePolicy';

/** The Settings section for the selling currency and the rates that lead to it. */
export function Rates() {
  const { policy, save } = usePolicy();
  const { list } = useList();
  const [adding, setAdding] = useState<CurrencyPair | null>(null);
  const usual = { from: list?.currency ?? null, to: policy.data?.sell_currency ?? null };
  const lacksRate = ({ rates }: Policy) =>
    usual.from && usual.to && usual.from !== usual.to && !rates.some(isFor(usual));

  function remove(rate: ExchangeRate) {
    const undo = () => changePolicy(withRate(rate));
    save.mutate(withoutRate(rate), { onSuccess: () => toast('Exchange rate removed.', { undo }) });
  }

  return (
    <Loaded query={policy}>
      {(data) => (
        <>
          <Section
            title="Selling currency"
            description="Cost and street price are converted before your rule is applied."
          >
            <Field label="Sell in" width={240}>
              <CurrencyPicker
                none="Each list’s own currency"
                value={data.sell_currency}
                onChange={(code) => save.mutate(() => ({ sell_currency: code }))}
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
                      onChange={(next) => next && save.mutate(withRate({ from, to, rate: next }))}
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
                      onClick={() => remove(rate)}
                    />
                  ),
                },
              ]}
            />
            <ErrorBanner error={save.error} />
          </Section>
          {adding && <RateDialog start={adding} onClose={() => setAdding(null)} />}
        </>
      )}
    </Loaded>
  );
}
