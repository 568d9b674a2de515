import { Bell, Download, FileText, Plus } from 'lucide-react';
import { useState } from 'react';
import {
  Amounts,
  Badge,
  Button,
  DemoBadge,
  EmptyState,
  Loaded,
  Menu,
  MOD,
  PAGE_ROWS,
  PagedTable,
  Row,
  Screen,
  SearchInput,
  Text,
  toast,
  useNarrow,
  usePageStart,
  useSelection,
  useShortcut,
  type Column,
} from '@/components';
import { UnreadableRecords } from '@/features/backup/UnreadableRecords';
import { ChosenQuotes, LastReviewButton } from '@/features/batch/ChosenQuotes';
import { PeriodButton } from '@/features/handover/PeriodButton';
import {
  fileName,
  pickSavePath,
  useAction,
  useCommand,
  WORKBOOK_OR_CSV,
  type QuoteQuery,
  type QuoteSummary,
} from '@/ipc';
import { decimalMark, formatCount, formatDate, formatPercent, QUOTE_KINDS } from '@/locale';
import { navigate } from '@/shell';
import { EVERY_QUOTE, ListFilters } from './life/ListFilters';
import { ListSums } from './life/ListSums';
import { quoteMenu } from './quoteMenu';
import { QuoteStatus } from './QuoteStatus';

const columns = (narrow: boolean, owned: boolean): (Column<QuoteSummary> | false)[] => [
  {
    header: 'Number',
    width: narrow ? 112 : 130,
    cell: (quote) => (
      <Text strong unbroken>
        {quote.number}
      </Text>
    ),
  },
  {
    header: 'Customer',
    cell: (quote) => quote.customer_name || <Text tone="muted">No customer</Text>,
  },
  {
    header: 'Subject',
    cell: (quote) => (
      <>
        {quote.title || <Text tone="muted">{QUOTE_KINDS[quote.kind]}</Text>}
        {quote.options > 1 && <Text tone="muted"> · {formatCount(quote.options, 'option')}</Text>}
      </>
    ),
  },
  owned && !narrow && { header: 'Owner', width: 130, cell: (quote) => quote.owner },
  {
    header: 'Created',
    width: 112,
    cell: (quote) => <Text unbroken>{formatDate(quote.created)}</Text>,
  },
  {
    header: 'Status',
    width: narrow ? 96 : 220,
    cell: (quote) => (
      <Row wrap gap={1}>
        <QuoteStatus {...quote} />
        {quote.follow_up && (
          <Badge
            tone={quote.follow_up_due ? 'warning' : 'neutral'}
            icon={Bell}
            title={`Follow up on ${formatDate(quote.follow_up)}`}
          >
            {quote.follow_up_due ? 'Follow up' : formatDate(quote.follow_up)}
          </Badge>
        )}
        {quote.demo && <DemoBadge />}
      </Row>
    ),
  },
  {
    header: 'Before tax',
    width: narrow ? 104 : 130,
    numeric: true,
    cell: ({ before_tax, currency, other_totals }) => (
      <Amounts
        of={[
          [before_tax, currency],
          ...other_totals.map((it) => [it.totals.customer, it.currency] as const),
        ]}
      />
    ),
  },
  { header: 'Margin', width: 72, numeric: true, cell: (quote) => formatPercent(quote.margin) },
  {
    header: 'Actions',
    hideHeader: true,
    width: 54,
    cell: (quote) => <Menu label={`Actions for ${quote.number}`} items={quoteMenu(quote)} />,
  },
];

const create = () => navigate('quotes', { create: true });
const open = (quote?: QuoteSummary) => quote && navigate('quotes', { quote: quote.id });

export function QuoteList() {
  const [wanted, setWanted] = useState(EVERY_QUOTE);
  const narrowDown = (changes: Partial<QuoteQuery>) =>
    setWanted((last) => ({ ...last, ...changes }));
  const [start, setStart] = usePageStart(wanted);
  const asked = { query: wanted, start, count: PAGE_ROWS };
  const query = useCommand('quote_page', asked, { keepPrevious: true });
  const owners = query.data?.owners ?? [];
  const narrow = useNarrow();
  const none = useCommand('has_quotes', { won: false }).data === false;
  const undecided = new Set(query.data?.undecided);
  const selection = useSelection(
    [...undecided].map((quote) => ({ quote })),
    {
      keyOf: (row) => row.quote,
      nameOf: (row: QuoteSummary) => row.number,
      canChoose: (row) => undecided.has(row.quote),
    },
  );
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
      actions={
        <>
          <LastReviewButton />
          <PeriodButton />
          <ExportList query={wanted} />
          {newQuote}
        </>
      }
      toolbar={
        <>
          <SearchInput
            label="Search quotes"
            placeholder="Number, customer, subject or product"
            width={narrow ? 290 : 320}
            value={wanted.search}
            onChange={(search) => narrowDown({ search })}
            onKeyDown={(event) =>
              event.key === 'Enter' && !query.isPlaceholderData && open(query.data?.rows[0])
            }
          />
          <ListFilters query={wanted} owners={owners} onChange={narrowDown} />
        </>
      }
    >
      <UnreadableRecords kind="quote" />
      <Loaded query={query}>
        {(listing) => (
          <>
            <PagedTable
              flush
              asked={wanted}
              label="Quotes"
              columns={columns(narrow, owners.length > 0)}
              page={listing}
              onStart={setStart}
              rowKey={(quote) => quote.id}
              onRowClick={open}
              selection={selection}
              empty="No quote matches. Try fewer words, or another status or period."
            />
            <ListSums listing={listing} />
            <ChosenQuotes selection={selection} />
          </>
        )}
      </Loaded>
    </Screen>
  );
}

/** Saves the quotes that are listed. */
function ExportList({ query }: { query: QuoteQuery }) {
  const work = useAction('export_quotes', {
    refreshes: [],
    onSuccess: ({ path, rows }) =>
      toast(`Exported ${formatCount(rows, 'quote')} to ${fileName(path)}.`),
  });
  async function save() {
    const path = await pickSavePath('Export the list', 'Quotes.xlsx', WORKBOOK_OR_CSV);
    if (path) work.mutate({ query, path, decimal_comma: decimalMark() === ',' });
  }
  return (
    <Button icon={Download} busy={work.isPending} onClick={() => void save()}>
      Export the list
    </Button>
  );
}
