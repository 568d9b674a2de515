import { DataTable, Facts, Stack } from '@/components';
import type { CustomerDetail, LockedPrice } from '@/ipc';
import { formatDate, formatMoney } from '@/locale';
import { describeCommitment as describe } from './wording';

/** What decides the customer's locked prices, and which codes they may still use. */
export function History({ detail: { customer, names } }: { detail: CustomerDetail }) {
  const { commitment, commitment_request: request, licences, consumables } = customer;
  const { recommitment_request: next, locked_prices: locked } = customer;
  const name = (product: string) => names[product] ?? product;
  return (
    <Stack gap={4}>
      <Facts
        items={[
          ['Three-year commitment', commitment ? describe(commitment) : 'None'],
          ['Request', request && describe(request)],
          ['Recommitment', next && describe(next)],
          ['Transaction tier', consumables.level],
          ['High-volume code', licences.discount_code],
          ['Once owned', customer.once_owned.map(name).join(', ')],
        ]}
      />
      {locked.length > 0 && <LockedPrices prices={locked} />}
      <DataTable
        label="Codes used"
        rows={customer.used_codes}
        empty="No promo code has been used."
        columns={[
          { header: 'Code used', cell: (used) => used.code },
          { header: 'For', cell: (used) => (used.product ? name(used.product) : 'Any product') },
          { header: 'On', cell: (used) => formatDate(used.date) },
        ]}
      />
    </Stack>
  );
}

function LockedPrices({ prices }: { prices: LockedPrice[] }) {
  return (
    <DataTable
      label="Locked prices"
      rows={prices}
      maxHeight={260}
      columns={[
        { header: 'Locked price of', cell: (price) => price.product },
        { header: 'Offer ID', cell: (price) => price.offer_id },
        { header: 'Since', cell: (price) => formatDate(price.start) },
        {
          header: 'List price a year',
          numeric: true,
          cell: (price) => formatMoney(price.list_price, price.currency),
        },
      ]}
    />
  );
}
