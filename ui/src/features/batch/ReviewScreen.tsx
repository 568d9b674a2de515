import { ListChecks } from 'lucide-react';
import {
  Amounts,
  Banner,
  Button,
  DemoBadge,
  EmptyState,
  Loaded,
  Notes,
  PAGE_ROWS,
  PagedTable,
  Row,
  Screen,
  Stack,
  Text,
  usePageStart,
  useSelection,
  type Column,
  type Selection,
} from '@/components';
import { QuoteStatus } from '@/features/quotes/QuoteStatus';
import {
  useAction,
  useCommand,
  type ReviewedQuote,
  type Skipped,
  type UndecidedQuote,
} from '@/ipc';
import { formatCount, formatDate, formatMoney, formatPercent } from '@/locale';
import { navigate, useList } from '@/shell';
import { leftOut, useJoinReview, useLastReview, useUnticked } from './batches';
import { isUndecided, RepriceButton } from './ChosenQuotes';
import { LeftOut } from './LeftOut';
import { SaveFiles } from './SaveFiles';
import styles from './Batch.module.css';

/** A row, with what it is ticked by. */
type Reviewed = ReviewedQuote & UndecidedQuote;

const below = (text: string | false | null | undefined, title?: string) =>
  text && (
    <Text small tone="muted" title={title}>
      {text}
    </Text>
  );

const COLUMNS: Column<Reviewed>[] = [
  {
    header: 'Quote',
    cell: ({ summary, list_name, refusal, warnings }) => (
      <Stack gap={0}>
        <Row wrap>
          <Text strong>{summary.customer_name || 'No customer'}</Text>
          {summary.state !== 'open' && <QuoteStatus {...summary} />}
          {summary.demo && <DemoBadge />}
        </Row>
        {below(`${summary.number} · ${list_name}`)}
        <Notes notes={refusal ? [refusal] : []} tone="danger" />
        <Notes notes={warnings} />
      </Stack>
    ),
  },
  {
    header: 'Valid until',
    cell: (row) => <span className={styles.unbroken}>{formatDate(row.valid_until)}</span>,
  },
  {
    header: 'Last year',
    numeric: true,
    cell: ({ last_year, summary }) => (
      <Stack gap={0}>
        {formatMoney(last_year?.amount, summary.currency)}
        {last_year &&
          (last_year.sold
            ? below('as sold')
            : below('same seats', 'This year’s seats at last year’s prices'))}
      </Stack>
    ),
  },
  {
    header: 'This year',
    numeric: true,
    cell: ({ summary: { before_tax, currency, other_totals, options } }) => (
      <Stack gap={0}>
        <Amounts
          of={[
            [before_tax, currency],
            ...other_totals.map((it) => [it.totals.customer, it.currency] as const),
          ]}
        />
        {below(options > 1 && `of ${options} options`)}
      </Stack>
    ),
  },
  {
    header: 'Change',
    numeric: true,
    cell: (row) => formatPercent(row.last_year?.change, { signed: true }),
  },
  { header: 'Margin', numeric: true, cell: (row) => formatPercent(row.summary.margin) },
];

const edit = (quote: number) => navigate('quotes', { quote, review: true });

/** Opens the quote that stood in the way, or makes one whose mistake can be put right in the editor. */
function Remedy({ row }: { row: Skipped }) {
  const { quote, customer, name, cause } = row;
  const join = useJoinReview();
  const { list } = useList();
  const create = useAction('quote_renewal', {
    onSuccess({ id }) {
      join(row, id);
      edit(id);
    },
  });
  if (quote !== null) {
    return (
      <Button size="sm" aria-label={`Open ${name}`} onClick={() => edit(quote)}>
        Open
      </Button>
    );
  }
  if (customer === null || !list || !cause.code.startsWith('quote-')) return null;
  return (
    <Button
      size="sm"
      aria-label={`Quote by itself: ${name}`}
      busy={create.isPending}
      onClick={() => create.mutate({ customer, list: list.id })}
    >
      Quote by itself
    </Button>
  );
}

/** Every undecided quote starts ticked. One that is unticked stays so while the user is elsewhere. */
function useTicks(undecided: UndecidedQuote[]): Selection<Reviewed, UndecidedQuote> {
  const [stored, store] = useUnticked();
  const unticked = new Set(stored);
  const selection = useSelection(undecided, {
    keyOf: (row) => row.quote,
    nameOf: (row: Reviewed) => row.summary.number,
    canChoose: isUndecided,
    ticked: (row) => !unticked.has(row.quote),
  });
  return {
    ...selection,
    set(row, ticked) {
      const { quote } = row;
      selection.set(row, ticked);
      store(ticked ? stored.filter((other) => other !== quote) : [...stored, quote]);
    },
    setAll(ticked) {
      selection.setAll(ticked);
      store(ticked ? [] : undecided.map((row) => row.quote));
    },
  };
}

/** The quotes of the last review as they are now, on their way into a folder. */
export function ReviewScreen() {
  const quotes = useLastReview();
  const [start, setStart] = usePageStart(quotes);
  const asked = { quotes, start, count: PAGE_ROWS };
  const query = useCommand('review_page', asked, { keepPrevious: true });
  const { total = 0, warned = 0, dearer = 0, undecided = [] } = query.data ?? {};
  const selection = useTicks(undecided);
  const skipped = leftOut.useValue();
  const facts = [
    formatCount(total, 'quote'),
    query.data?.sums.map((sum) => formatMoney(sum.customer, sum.currency)).join(' and '),
    warned > 0 && `${formatCount(warned, 'has', 'have')} warnings`,
  ];
  const toRenewals = (
    <Button onClick={() => navigate('customers', { renewals: true })}>Renewals</Button>
  );
  return (
    <Screen
      flush
      title="Review"
      context={total > 0 && <Text tone="muted">{facts.filter(Boolean).join(' · ')}</Text>}
      actions={
        <>
          {toRenewals}
          <Button onClick={() => navigate('quotes')}>All quotes</Button>
        </>
      }
    >
      {skipped.length + dearer > 0 && (
        <div className={styles.notice}>
          {dearer > 0 && (
            <Banner tone="warning">
              A newer price list raises your cost on {formatCount(dearer, 'quote')}. Choose Reprice
              to see what would move.
            </Banner>
          )}
          <LeftOut
            title={`${formatCount(skipped.length, 'renewal')} could not be quoted with the others.`}
            skipped={skipped}
            action={(row) => <Remedy row={row} />}
          />
        </div>
      )}
      <Loaded query={query}>
        {(page) =>
          total === 0 ? (
            <EmptyState icon={ListChecks} title="No quotes to review" actions={toRenewals}>
              Select renewals and quote them at once, or select quotes in their list.
            </EmptyState>
          ) : (
            <>
              <PagedTable
                flush
                label="Review"
                columns={COLUMNS}
                page={{
                  ...page,
                  rows: page.rows.map((row) => ({
                    ...row,
                    quote: row.summary.quote,
                    state: row.summary.state,
                  })),
                }}
                onStart={setStart}
                rowKey={(row) => row.quote}
                onRowClick={(row) => edit(row.summary.id)}
                selection={selection}
              />
              <SaveFiles chosen={selection.chosen}>
                <RepriceButton
                  quotes={selection.chosen.map((row) => row.quote)}
                  list={page.dearer_list ?? undefined}
                />
              </SaveFiles>
            </>
          )
        }
      </Loaded>
    </Screen>
  );
}
