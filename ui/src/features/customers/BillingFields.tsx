import { Trash2 } from 'lucide-react';
import {
  Columns,
  DecimalInput,
  Field,
  IconButton,
  Row,
  Select,
  Spacer,
  Stack,
  Text,
} from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import type { LastPrice, Profile } from '@/ipc';
import { LANGUAGES } from '@/locale';
import { ProductPicker } from '@/shell';
import { changeAt, removeAt, type FormProps } from './form';
import { TaxFields } from './TaxFields';
import { productName } from './wording';

interface Props extends FormProps {
  /** Products' names by their ids. */
  names: Record<string, string | undefined>;
  onName: (product: string, name: string) => void;
}

/** What the customer's quotes start with, and what they paid before Pricedesk kept their sales. */
export function BillingFields({ customer, set, names, onName }: Props) {
  const { profile } = customer;
  const prices = profile.last_prices;
  const change = (changes: Partial<Profile>) => set({ profile: { ...profile, ...changes } });
  const changePrice = (place: number, changes: Partial<LastPrice>) =>
    change({ last_prices: changeAt(prices, place, changes) });
  return (
    <Stack>
      <Columns count={3}>
        <Field label="Language">
          <Select
            options={[{ value: null, label: 'Your company’s' }, ...LANGUAGES]}
            value={profile.language}
            onChange={(language) => change({ language })}
          />
        </Field>
        <Field label="Currency">
          <CurrencyPicker
            none="The one you sell in"
            value={profile.currency}
            onChange={(currency) => change({ currency })}
          />
        </Field>
      </Columns>
      <TaxFields none="Your company’s" value={profile.tax} onChange={(tax) => change({ tax })} />
      <Row gap={3}>
        <ProductPicker
          label="Add last year’s price"
          except={prices.map(({ product }) => product)}
          onPick={({ id, name }) => {
            onName(id, name);
            const blank = { product: id, unit_price: '', currency: profile.currency };
            change({ last_prices: [...prices, blank] });
          }}
        />
        <Text tone="muted">Shown beside the renewal, until there is a sale on record.</Text>
      </Row>
      {prices.map((last, place) => {
        const name = productName(customer, names, last.product);
        return (
          <Row key={last.product}>
            {name}
            <Spacer />
            <DecimalInput
              aria-label={`Last year’s price of ${name}`}
              placeholder="For one unit"
              width={140}
              value={last.unit_price || null}
              validate={(price) => (price.startsWith('-') ? 'Type 0 or more.' : undefined)}
              onChange={(price) => changePrice(place, { unit_price: price ?? '' })}
            />
            <CurrencyPicker
              aria-label={`Currency of last year’s price of ${name}`}
              none="The quote’s"
              width={130}
              value={last.currency}
              onChange={(currency) => changePrice(place, { currency })}
            />
            <IconButton
              icon={Trash2}
              label={`Remove last year’s price of ${name}`}
              onClick={() => change({ last_prices: removeAt(prices, place) })}
            />
          </Row>
        );
      })}
    </Stack>
  );
}
