import { DataTable, Stack, Text } from '@/components';
import type { CustomerDetail, SubscriptionOutlook } from '@/ipc';
import { formatDate, formatMoney, formatNumber, formatPercent, wordedText } from '@/locale';

function RenewalCode({ code, terms, terms_parts, locked_until }: SubscriptionOutlook) {
  if (!code) return <Text tone="muted">None</Text>;
  const about = [
    terms && wordedText(terms, terms_parts),
    locked_until && `until ${formatDate(locked_until)}`,
  ];
  return (
    <Stack gap={0}>
      <Text tone="accent">{code}</Text>
      <Text small tone="muted">
        {about.filter(Boolean).join(' ')}
      </Text>
    </Stack>
  );
}

/** What the customer holds, and what each comes to at the renewal. */
export function Subscriptions({ detail }: { detail: CustomerDetail }) {
  const rows = detail.outlooks.map((outlook, place) => ({
    outlook,
    line: outlook.line,
    held: detail.customer.subscriptions[place],
  }));
  return (
    <DataTable
      label="Subscriptions"
      rows={rows}
      empty="No subscriptions. Edit the customer to add some, or mark a quote as won."
      columns={[
        { header: 'Product', cell: ({ outlook }) => outlook.name },
        { header: 'Seats', numeric: true, cell: ({ held }) => formatNumber(held?.quantity) },
        {
          header: 'Renewing',
          numeric: true,
          cell: ({ held }) =>
            held?.renews ? formatNumber(held.renewal_quantity ?? held.quantity) : 'Ends',
        },
        { header: 'Discount at renewal', cell: ({ outlook }) => <RenewalCode {...outlook} /> },
        { header: 'Cost', numeric: true, cell: ({ line }) => formatMoney(line?.cost) },
        { header: 'Price', numeric: true, cell: ({ line }) => formatMoney(line?.customer) },
        { header: 'Margin', numeric: true, cell: ({ line }) => formatPercent(line?.margin) },
      ]}
    />
  );
}
