import { CircleArrowUp } from 'lucide-react';
import { DataTable, IconButton, Row, Stack, Text, useNarrow } from '@/components';
import type { CustomerDetail, QuoteLine, SubscriptionOutlook } from '@/ipc';
import { formatDate, formatMoney, formatNumber, formatPercent, wordedText } from '@/locale';
import { navigate } from '@/shell';
import { HeldProduct } from './HeldProduct';
import { subscriptionName } from './wording';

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

interface Props {
  id: number;
  detail: CustomerDetail;
  /** Whether the list in use may price a quote for the customer. */
  quotable: boolean;
}

/** What the customer holds, and what each comes to at the renewal. */
export function Subscriptions({ id, detail, quotable }: Props) {
  const rows = detail.outlooks.flatMap((outlook, place) => {
    const held = detail.customer.subscriptions[place];
    return held ? [{ outlook, line: outlook.line, held: { ...held, name: outlook.name } }] : [];
  });
  const narrow = useNarrow();
  const hasCodes = rows.some(({ outlook }) => outlook.code);
  const isMixed = rows.some(({ line }) => line?.currency);
  const money = (line: QuoteLine | null, figure: 'cost' | 'customer') =>
    formatMoney(line?.[figure], isMixed ? (line?.currency ?? detail.renewal?.currency) : null);
  return (
    <DataTable
      label="Subscriptions"
      rows={rows}
      empty="No subscriptions. Edit the customer to add some, or mark a quote as won."
      columns={[
        {
          header: 'Product',
          cell: ({ held }) => (
            <Row gap={1}>
              <HeldProduct held={held} />
              {quotable && !held.lapsed && (
                <IconButton
                  size="sm"
                  icon={CircleArrowUp}
                  label={`Quote an upgrade of ${subscriptionName(held)}`}
                  onClick={() => navigate('quotes', { create: true, customer: id, upgrade: held })}
                />
              )}
            </Row>
          ),
        },
        { header: 'Seats', numeric: true, cell: ({ held }) => formatNumber(held.quantity) },
        {
          header: 'Renewing',
          numeric: true,
          cell: ({ held }) =>
            held.renews ? formatNumber(held.renewal_quantity ?? held.quantity) : 'Ends',
        },
        hasCodes && {
          header: narrow ? 'Code' : 'Discount at renewal',
          cell: ({ outlook }) => <RenewalCode {...outlook} />,
        },
        { header: 'Cost', numeric: true, cell: ({ line }) => money(line, 'cost') },
        { header: 'Price', numeric: true, cell: ({ line }) => money(line, 'customer') },
        { header: 'Margin', numeric: true, cell: ({ line }) => formatPercent(line?.margin) },
      ]}
    />
  );
}
