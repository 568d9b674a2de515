import { useEffect, useEffectEvent, useState } from 'react';
import {
  Banner,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Notes,
  PAGE_ROWS,
  PagedTable,
  Progress,
  Select,
  Spacer,
  Stack,
  Text,
  toast,
  usePageStart,
  useSelection,
  type Column,
} from '@/components';
import { environment, useCommand, useJob, type Movement, type Paid, type Repriced } from '@/ipc';
import { formatCount, formatMoney, formatMonth, formatPercent, wordedText } from '@/locale';
import { useList } from '@/shell';
import { announce, describeSkipped } from './batches';
import { LeftOut } from './LeftOut';
import styles from './Batch.module.css';

const MOVES_SHOWN = 3;

function Moves({ moved }: { moved: Movement[] }) {
  const more = moved.length - MOVES_SHOWN;
  return (
    <div className={styles.moves}>
      {moved.slice(0, MOVES_SHOWN).map((move, place) => (
        <div key={place} title={move.product}>
          {wordedText(move.cause, move.cause_parts)}: {move.product}
        </div>
      ))}
      {more > 0 && <div>and {formatCount(more, 'more line')}</div>}
    </div>
  );
}

/** The figure as it will be, over what it was. */
function Figure({ after, before }: { after: string; before: string }) {
  return (
    <Stack gap={0}>
      {after}
      {after !== before && (
        <Text small tone="muted">
          was {before}
        </Text>
      )}
    </Stack>
  );
}

const amount = (figure: 'cost' | 'customer') => (row: Repriced) => (
  <Figure
    after={formatMoney(row.after[figure], row.currency)}
    before={formatMoney(row.before[figure], row.currency)}
  />
);

const signedSums = (sums: Paid[]) =>
  sums.map(({ amount, currency }) => formatMoney(amount, currency, { signed: true })).join(' and ');

const COLUMNS: Column<Repriced>[] = [
  {
    header: 'Quote',
    width: '22%',
    cell: (row) => (
      <Stack gap={0}>
        <Text strong>{row.number}</Text>
        <Text small tone="neutral">
          {row.customer_name}
        </Text>
      </Stack>
    ),
  },
  {
    header: 'What moves',
    width: '40%',
    cell: (row) => (
      <>
        <Moves moved={row.moved} />
        <Notes notes={row.notes} />
      </>
    ),
  },
  { header: 'Cost', numeric: true, cell: amount('cost') },
  { header: 'Before tax', numeric: true, cell: amount('customer') },
  {
    header: 'Difference',
    numeric: true,
    cell: (row) => formatMoney(row.difference, row.currency, { signed: true }),
  },
  {
    header: 'Margin',
    numeric: true,
    cell: ({ after, before }) => (
      <Figure after={formatPercent(after.margin)} before={formatPercent(before.margin)} />
    ),
  },
];

interface Props {
  quotes: number[];
  /** A list whose month to price for, in place of the one in use. */
  list?: number;
  onClose: () => void;
}

/** Shows what repricing would move, and applies the rows that stay ticked. */
export function RepriceDialog({ quotes, list, onClose }: Props) {
  const { list: inUse, lists, query } = useList();
  const thisMonth = environment().today.slice(0, 7);
  const later = lists.flatMap(({ month }) => (month && month > thisMonth ? [month] : []));
  const months = [thisMonth, ...new Set(later.sort())];
  const usual = (lists.find(({ id }) => id === list) ?? inUse)?.month;
  const [picked, setPicked] = useState<string>();
  const month = picked ?? months.find((it) => it === usual) ?? thisMonth;

  const preview = useJob('outline_repricing', { refreshes: [], quiet: true });
  const look = useEffectEvent(() => preview.start({ quotes, month }));
  const stopLooking = useEffectEvent(preview.cancel);
  useEffect(() => {
    if (!query.isPending) look();
    return () => stopLooking();
  }, [month, query.isPending]);

  const table = preview.data;
  const [start, setStart] = usePageStart(table?.table);
  const asked = table ? { table: table.table, start, count: PAGE_ROWS } : null;
  // A page may stand in while scrolling, but not for another table.
  const rows = useCommand('repricing_page', asked, { keepPrevious: table !== undefined });
  const selection = useSelection(table?.seen.map((seen) => ({ seen })) ?? [], {
    keyOf: (row) => row.seen.quote,
    nameOf: (row: Repriced) => row.number,
    ticked: () => true,
  });
  const apply = useJob('reprice_quotes', {
    quiet: true,
    onSuccess({ batch, changed, skipped }) {
      onClose();
      if (changed > 0) announce(`${formatCount(changed, 'quote')} repriced.`, batch);
      if (skipped.length > 0) toast(describeSkipped(skipped), { tone: 'warning' });
    },
  });
  const seen = selection.chosen.map((row) => row.seen);
  const ticked = table ? { table: table.table, quotes: seen.map((it) => it.quote) } : null;
  const sums = useCommand('repricing_difference', ticked, { keepPrevious: !!table }).data;
  const cancel = apply.isPending ? apply.cancel : onClose;

  return (
    <Dialog
      size="xl"
      title={`Reprice ${formatCount(quotes.length, 'quote')}`}
      description="From each quote’s own supplier, at today’s rules. Nothing changes until you apply it."
      onClose={cancel}
      onSubmit={() => seen.length > 0 && apply.start({ seen, month })}
      footer={
        <>
          {sums && sums.length > 0 && (
            <Text tone="neutral">
              Difference before tax: <Text strong>{signedSums(sums)}</Text>
            </Text>
          )}
          <Spacer />
          <DialogButtons onCancel={cancel} busy={apply.isPending} disabled={seen.length === 0}>
            {seen.length > 0 ? `Apply to ${formatCount(seen.length, 'quote')}` : 'Apply'}
          </DialogButtons>
        </>
      }
    >
      {months.length > 1 && (
        <Field inline label="Price lists of">
          <Select
            width={180}
            disabled={apply.isPending}
            options={months.map((value) => ({ value, label: formatMonth(value) }))}
            value={month}
            onChange={setPicked}
          />
        </Field>
      )}
      <ErrorBanner error={preview.error ?? rows.error ?? apply.error} />
      {preview.isPending && (
        <Progress label="Working out the prices…" progress={preview.progress} />
      )}
      {apply.isPending && <Progress label="Repricing…" progress={apply.progress} />}
      {table && (
        <>
          <LeftOut
            title={`${formatCount(table.skipped.length, 'quote')} will not be repriced here.`}
            skipped={table.skipped}
            folded={table.seen.length > 0}
          />
          {table.unchanged > 0 && (
            <Banner>Nothing moves in {formatCount(table.unchanged, 'quote')}.</Banner>
          )}
          {rows.data && table.seen.length > 0 && (
            <PagedTable
              label="What moves"
              columns={COLUMNS}
              page={rows.data}
              onStart={setStart}
              rowKey={(row) => row.seen.quote}
              selection={selection}
            />
          )}
        </>
      )}
    </Dialog>
  );
}
