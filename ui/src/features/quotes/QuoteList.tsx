import { FileText, Plus } from 'lucide-react';
import { useState } from 'react';
import {
  Amounts,
  Button,
  DataTable,
  DemoBadge,
  EmptyState,
  Loaded,
  Menu,
  MOD,
  Row,
  Screen,
  SearchInput,
  SegmentedControl,
  Text,
  useNarrow,
  useShortcut,
  type Column,
} from '@/components';
import { UnreadableRecords } from '@/features/backup/UnreadableRecords';
import { useCommand, type QuoteSummary } from '@/ipc';
import { formatDate, formatNumber, formatPercent, QUOTE_KINDS } from '@/locale';
import { navigate } from '@/shell';
import { quoteMenu } from './quoteMenu';
import { QuoteStatus } from './QuoteStatus';

const columns = (narrow: boolean): Column<QuoteSummary>[] => [
  { header: 'Number', width: 90, cell: (quote) => <Text strong>{quote.number}</Text> },
  {
    header: 'Customer',
    cell: (quote) => quote.customer_name || <Text tone="muted">No customer</Text>,
  },
  {
    header: 'Subject',
    cell: (quote) => quote.title || <Text tone="muted">{QUOTE_KINDS[quote.kind]}</Text>,
  },
  { header: 'Created', width: 112, cell: (quote) => formatDate(quote.created) },
  {
    header: 'Status',
    width: narrow ? 170 : 280,
    cell: (quote) => (
      <Row wrap gap={1}>
        <QuoteStatus {...quote} />
        {quote.demo && <DemoBadge />}
      </Row>
    ),
  },
  { header: 'Lines', width: 60, numeric: true, cell: (quote) => formatNumber(quote.lines) },
  {
    header: 'Total',
    width: narrow ? 116 : 130,
    numeric: true,
    cell: ({ total, currency, other_totals }) => (
      <Amounts
        of={[
          [total, currency],
          ...other_totals.map((it) => [it.totals.total, it.currency] as const),
        ]}
      />
    ),
  },
  { header: 'Margin', width: 90, numeric: true, cell: (quote) => formatPercent(quote.margin) },
  {
    header: 'Actions',
    hideHeader: true,
    width: 54,
    cell: (quote) => <Menu label={`Actions for ${quote.number}`} items={quoteMenu(quote)} />,
  },
];

const STATES = [
  { value: null, label: 'All' },
  { value: false, label: 'Open' },
  { value: true, label: 'Won' },
];

const create = () => navigate('quotes', { create: true });
const open = (quote?: QuoteSummary) => quote && navigate('quotes', { quote: quote.id });

export function QuoteList() {
  const [search, setSearch] = useState('');
  const [won, setWon] = useState<boolean | null>(null);
  const query = useCommand('list_quotes', { search }, { keepPrevious: true });
  const rows = query.data?.filter((quote) => won === null || won === Boolean(quote.won)) ?? [];
  const narrow = useNarrow();
  const none = useCommand('list_quotes', { search: '' }).data?.length === 0;
  useShortcut('Mod+n', create);

  const newQuote = (
    <Button variant="primary" icon={Plus} title={`${MOD}+N`} autoFocus={none} onClick={create}>
      New quote
    </Button>
  );
  if (none) {
    return (
      <Screen title="Quotes">
        <UnreadableRecords kind="quote" />
        <EmptyState icon={FileText} title="No quotes yet" actions={newQuote}>
          Name the customer, add products, and send the PDF. Pricedesk works out the level, the
          proration and your margin.
        </EmptyState>
      </Screen>
    );
  }
  return (
    <Screen
      flush
      title="Quotes"
      actions={newQuote}
      toolbar={
        <>
          <SearchInput
            label="Search quotes"
            placeholder="Number, customer, subject or product"
            width={320}
            value={search}
            onChange={setSearch}
            onKeyDown={(event) =>
              event.key === 'Enter' && !query.isPlaceholderData && open(rows[0])
            }
          />
          <SegmentedControl label="Status" options={STATES} value={won} onChange={setWon} />
        </>
      }
    >
      <UnreadableRecords kind="quote" />
      <Loaded query={query}>
        {() => (
          <DataTable
            fill
            flush
            label="Quotes"
            columns={columns(narrow)}
            rows={rows}
            rowKey={(quote) => quote.id}
            onRowClick={open}
            empty="No quote matches. Try fewer words, or another status."
          />
        )}
      </Loaded>
    </Screen>
  );
}
