import { Button, LoadingState, PagedTable, Stack, Text, type Column } from '@/components';
import type { Impact, ImpactPage, Look } from '@/ipc';
import { formatDate, formatMoney, formatPercent } from '@/locale';
import { navigate } from '@/shell';

function open({ quote, customer }: Impact) {
  if (quote !== null) navigate('quotes', { quote });
  else navigate('customers', { customer: customer ?? undefined });
}

const COLUMNS: Column<Impact>[] = [
  {
    header: 'Quote',
    cell: (impact) => (
      <Button variant="link" onClick={() => open(impact)}>
        {impact.name}
      </Button>
    ),
  },
  {
    header: 'Customer',
    cell: ({ customer_name, withdrawn }) => (
      <Stack gap={0}>
        {customer_name}
        {withdrawn.length > 0 && (
          <Text small tone="warning">
            Withdrawn: {withdrawn.join('; ')}
          </Text>
        )}
      </Stack>
    ),
  },
  { header: 'Date', numeric: true, cell: ({ date }) => formatDate(date) },
  { header: 'Old cost', numeric: true, cell: (it) => formatMoney(it.before.cost, it.currency) },
  {
    header: 'New cost',
    numeric: true,
    cell: ({ after, currency }) =>
      after.cost === null ? (
        <Text tone="warning">No price</Text>
      ) : (
        formatMoney(after.cost, currency)
      ),
  },
  { header: 'Old margin', numeric: true, cell: ({ before }) => formatPercent(before.margin) },
  {
    header: 'Price kept',
    numeric: true,
    cell: ({ before, margin_at_old_price: kept }) => (
      <Text strong tone={kept && Number(kept) < Number(before.margin) ? 'warning' : undefined}>
        {formatPercent(kept)}
      </Text>
    ),
  },
  { header: 'Repriced', numeric: true, cell: ({ after }) => formatPercent(after.margin) },
];

interface Props {
  page: Look<ImpactPage>;
  onStart: (start: number) => void;
}

/** The open quotes and coming renewals whose figures move, or that hold a withdrawn offer. */
export function Impacts({ page, onStart }: Props) {
  if (!page.is_whole && page.total === 0)
    return <LoadingState label="Pricing the quotes and renewals…" />;
  return (
    <>
      <Text tone="neutral">
        This supplier’s open quotes, and its renewals of the next 90 days. “Price kept” is your
        margin if the customer still pays the quoted or old price; “Repriced”, if your rules set a
        new one.
      </Text>
      <PagedTable
        label="Quotes and renewals hit"
        columns={COLUMNS}
        page={page}
        onStart={onStart}
        empty="No open quote and no coming renewal holds an offer that changed."
      />
    </>
  );
}
