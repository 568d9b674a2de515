import { useState } from 'react';
import {
  DemoBadge,
  Loaded,
  MasterDetail,
  MasterList,
  PAGE_ROWS,
  SearchInput,
  Toolbar,
  useNarrow,
  usePageStart,
} from '@/components';
import { useCommand, type CustomerId, type ListedCustomer } from '@/ipc';
import { formatDate } from '@/locale';
import { namesakeId, useCustomerGroup } from '@/shell';
import { CustomerPage } from './CustomerPage';

const summary = (it: ListedCustomer, narrow: boolean) =>
  [
    it.number,
    namesakeId(it),
    !narrow && it.level && `Level ${it.level}`,
    it.left ? 'Has left' : it.anniversary ? `Renews ${formatDate(it.anniversary)}` : 'No order yet',
  ]
    .filter(Boolean)
    .join(' · ');

interface CustomerListProps {
  chosen: CustomerId | null;
  onChoose: (customer: CustomerId) => void;
}

/** The customers beside the chosen one's page. Where the search does not find them, the first stands in. */
export function CustomerList({ chosen, onChoose }: CustomerListProps) {
  const [search, setSearch] = useState('');
  const query = { demo: useCustomerGroup(), search };
  const [start, setStart] = usePageStart(query);
  const options = { keepPrevious: true };
  const top = useCommand(
    'customer_page',
    { query, start: 0, count: 1, cursor: chosen },
    options,
  ).data;
  const page = useCommand(
    'customer_page',
    { query, start, count: PAGE_ROWS, cursor: null },
    options,
  );
  const narrow = useNarrow();

  const isFound = top?.cursor != null || page.data?.rows.some(({ id }) => id === chosen);
  const selected = isFound ? chosen : top?.rows[0]?.id;
  const master = (
    <>
      <Toolbar>
        <SearchInput
          label="Search customers"
          width={narrow ? 196 : 244}
          value={search}
          onChange={setSearch}
        />
      </Toolbar>
      <Loaded query={page}>
        {({ rows, total, start }) => (
          <MasterList
            key={search}
            label="Customers"
            items={rows.map((it) => ({
              id: it.id,
              title: it.name,
              subtitle: summary(it, narrow),
              aside: it.demo && <DemoBadge />,
            }))}
            paging={{ total, start, cursor: top?.cursor ?? 0, onStart: setStart }}
            selected={selected}
            onSelect={onChoose}
          />
        )}
      </Loaded>
    </>
  );
  return (
    <MasterDetail master={master}>
      {selected != null && <CustomerPage key={selected} id={selected} />}
    </MasterDetail>
  );
}
