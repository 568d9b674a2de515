import { useState } from 'react';
import {
  Loaded,
  PAGE_ROWS,
  PagedTable,
  Row,
  SearchInput,
  SegmentedControl,
  Select,
  Spacer,
  useNarrow,
  type Column,
} from '@/components';
import {
  useCommand,
  type EarningsOrder,
  type EarningsQuery,
  type EarningsRow,
  type EarningsSummary,
  type EarningsTotal,
  type Grouping,
} from '@/ipc';
import { formatDate, formatMonth, formatNumber } from '@/locale';
import { choose, type Choices } from './choices';
import { figureColumns, Named } from './parts';

const GROUPINGS: Record<Grouping, string> = {
  customer: 'Customer',
  product: 'Product',
  supplier: 'Supplier',
  owner: 'Owner',
  month: 'Month',
  sale: 'Sale',
};

const ORDERS: { value: EarningsOrder; label: string }[] = [
  { value: 'most-profit', label: 'Most profit first' },
  { value: 'most-revenue', label: 'Most revenue first' },
  { value: 'lowest-margin', label: 'Lowest margin first' },
  { value: 'name', label: 'By name' },
  { value: 'date', label: 'By date' },
];

interface Props {
  chosen: Choices;
  summary: EarningsSummary;
  total: EarningsTotal;
}

export function EarningsTable({ chosen: { by, order }, summary, total }: Props) {
  const [search, setSearch] = useState('');
  const query = { by, order, search, currency: total.currency };

  function group(by: Grouping) {
    setSearch('');
    choose({ by, order: by === 'month' || by === 'sale' ? 'date' : 'most-profit' });
  }

  return (
    <>
      <Row>
        <SegmentedControl
          label="Group by"
          options={Object.entries(GROUPINGS).map(([by, label]) => ({
            value: by as Grouping,
            label,
          }))}
          value={by}
          onChange={group}
        />
        <Spacer />
        {by !== 'month' && (
          <SearchInput label="Search the rows" width={170} value={search} onChange={setSearch} />
        )}
        <Select
          aria-label="Order"
          width={164}
          options={ORDERS}
          value={order}
          onChange={(order) => choose({ order })}
        />
      </Row>
      <Rows
        key={[by, order, total.currency, summary.from, summary.to].join()}
        query={query}
        summary={summary}
        total={total}
      />
    </>
  );
}

function Rows({ query, summary, total }: Omit<Props, 'chosen'> & { query: EarningsQuery }) {
  const [start, setStart] = useState(0);
  const span = { from: summary.from, to: summary.to };
  const asked = { span, query, start, count: PAGE_ROWS };
  const page = useCommand('earnings_page', asked, { keepPrevious: true });
  const narrow = useNarrow();
  const { by, search } = query;
  // The totals are of all rows, and would not be the sum of those that a search leaves.
  const sums = search.trim() ? undefined : total;

  const columns: (Column<EarningsRow> | false)[] = [
    {
      header: GROUPINGS[by],
      cell: ({ name, detail }) => (
        <Named name={by === 'month' ? formatMonth(name) : name} detail={detail} />
      ),
      footer: sums && `Total in ${sums.currency}`,
    },
    by === 'sale' && { header: 'Won on', width: 112, cell: (row) => formatDate(row.last_sale) },
    by !== 'sale' &&
      !(narrow && by === 'product') && {
        header: 'Sales',
        numeric: true,
        width: 64,
        cell: (row) => formatNumber(row.sales),
        footer: sums && formatNumber(sums.sales),
      },
    (by === 'product' || !narrow) && {
      header: 'Seats',
      numeric: true,
      width: 72,
      cell: (row) => formatNumber(row.seats),
    },
    ...figureColumns<EarningsRow>(total, sums !== undefined),
  ];

  return (
    <Loaded query={page}>
      {(page) => (
        <PagedTable
          label="Earnings"
          columns={columns}
          page={page}
          onStart={setStart}
          empty="No row matches. Clear the search."
        />
      )}
    </Loaded>
  );
}
