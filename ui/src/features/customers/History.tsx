import { DataTable, Facts, Stack } from '@/components';
import type { Commitment, CustomerDetail } from '@/ipc';
import { formatCount, formatDate } from '@/locale';

function describe({ status, start, end, licences, consumables }: Commitment): string {
  const parts = [
    status.charAt(0) + status.slice(1).toLowerCase(),
    start && `from ${formatDate(start)}`,
    end && `to ${formatDate(end)}`,
    licences !== null && `at least ${formatCount(licences, 'licence')}`,
    consumables !== null && `at least ${formatCount(consumables, 'transaction')}`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** What decides the customer's locked prices, and which codes they may still use. */
export function History({ detail: { customer, names } }: { detail: CustomerDetail }) {
  const { commitment, commitment_request: request, licences, consumables } = customer;
  const name = (product: string) => names[product] ?? product;
  return (
    <Stack gap={4}>
      <Facts
        items={[
          ['Three-year commitment', commitment ? describe(commitment) : 'None'],
          ['Requested', request && describe(request)],
          ['Transaction tier', consumables.level],
          ['High-volume code', licences.discount_code],
          ['Once owned', customer.once_owned.map(name).join(', ')],
        ]}
      />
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
