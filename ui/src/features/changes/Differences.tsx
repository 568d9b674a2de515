import { useState, type ReactNode } from 'react';
import { Loaded, PAGE_ROWS, PagedTable, Text, type Column, useNarrow } from '@/components';
import {
  useCommand,
  type ChangePage,
  type ChangeQuery,
  type ChangeRow,
  type ListPair,
  type OfferKey,
} from '@/ipc';
import { described, splitName } from '@/features/prices/Marks';
import { formatDate, formatMoney } from '@/locale';
import { Movement } from './Movement';
import { isSameOffer, offerKey } from './offerKey';
import styles from './Changes.module.css';

interface DifferencesProps {
  pair: ListPair;
  query: ChangeQuery;
  currency: string;
  selected?: OfferKey;
  onSelect: (offer: OfferKey) => void;
}

/** The offers of one kind of change. The window holds only those around the view. */
export function Differences({ pair, ...props }: DifferencesProps) {
  const [start, setStart] = useState(0);
  const asked = { pair, query: props.query, start, count: PAGE_ROWS };
  return (
    <Loaded query={useCommand('change_page', asked, { keepPrevious: true })}>
      {(page) => <Rows {...props} page={page} onStart={setStart} />}
    </Loaded>
  );
}

interface RowsProps extends Omit<DifferencesProps, 'pair'> {
  page: ChangePage;
  onStart: (start: number) => void;
}

function Rows({ page, query, currency, selected, onSelect, onStart }: RowsProps) {
  const { kind } = query;
  const narrow = useNarrow();

  const column = (
    header: string,
    width: number | undefined,
    cell: (row: ChangeRow) => ReactNode,
  ) => ({ header, width, cell });
  const figure = (...args: Parameters<typeof column>) => ({ ...column(...args), numeric: true });
  const columns: (Column<ChangeRow> | false)[] = [
    column('Product', undefined, (row) => <Product row={row} withId={narrow} />),
    !narrow && column('Offer ID', 152, (row) => <Text tone="muted">{row.offer_id}</Text>),
    column('Level', 96, (row) => row.level_label),
    kind === 'removed' &&
      column('Why', 180, ({ withdrawn_on: date }) =>
        date ? `Withdrawn ${formatDate(date)}` : 'No longer offered',
      ),
    kind !== 'added' && figure(`Old cost`, 88, (row) => formatMoney(row.old_cost)),
    kind !== 'removed' && figure(`New cost`, 88, (row) => formatMoney(row.new_cost)),
    kind === 'repriced' &&
      !narrow &&
      figure(`In ${currency}`, 84, (row) => formatMoney(row.difference, null, { signed: true })),
    kind === 'repriced' && figure('Change', 88, (row) => <Movement percent={row.percent} />),
  ];

  return (
    <div className={styles.differences}>
      <PagedTable
        label={`Offers ${kind}`}
        columns={columns}
        page={page}
        onStart={onStart}
        isSelected={(row) => isSameOffer(row, selected)}
        onRowClick={(row) => onSelect(offerKey(row))}
        empty={
          query.search || query.family !== null
            ? `No ${kind} offer matches. Clear the search, or show all families.`
            : `No offer was ${kind} between these lists.`
        }
      />
    </div>
  );
}

/** The name, with what tells rows of one offer id apart. */
function Product({ row, withId }: { row: ChangeRow; withId: boolean }) {
  const { name, rest } = splitName(row.product);
  const detail = described([withId && row.offer_id, rest].filter(Boolean).join(' · '), row.marks);
  return (
    <span title={`${name} ${detail}`.trim()} className={styles.product}>
      <span>{name}</span>
      {detail && <small>{detail}</small>}
    </span>
  );
}
