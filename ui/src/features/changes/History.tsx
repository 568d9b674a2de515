import { Search } from 'lucide-react';
import { useState } from 'react';
import { Combobox, ErrorBanner, IconButton, Row, Spacer } from '@/components';
import { useCommand, type OfferKey, type PricePoint } from '@/ipc';
import { formatMoney, formatMonth } from '@/locale';
import { HistoryLine } from './HistoryLine';
import { Movement } from './Movement';
import { offerKey } from './offerKey';
import styles from './Charts.module.css';

const OFFERS_FOUND = 30;

interface HistoryProps {
  list: number;
  offer?: OfferKey;
  onOffer: (offer: OfferKey) => void;
}

/** One offer's cost in each stored month. */
export function History({ list, offer, onOffer }: HistoryProps) {
  const history = useCommand('price_history', offer ? { list, offer } : null, {
    keepPrevious: true,
  });
  const shown = offer && history.data;
  return (
    <section aria-label="Price history" className={styles.history}>
      <Row>
        <h2>Price history</h2>
        <Spacer />
        <OfferSearch list={list} onOffer={onOffer} />
      </Row>
      <ErrorBanner error={history.error} />
      {!offer && <p className={styles.caption}>Choose a row, or find any offer.</p>}
      {shown && (
        <>
          <p className={styles.caption} title={shown.product ?? undefined}>
            {shown.product}
          </p>
          <p className={styles.caption}>
            {offer.offer_id} · cost in {shown.currency}
          </p>
          <HistoryLine points={shown.points} />
          <Points points={shown.points} />
        </>
      )}
    </section>
  );
}

function Points({ points }: { points: PricePoint[] }) {
  // Two lists of one month are told apart by their names.
  const label = ({ month, name }: PricePoint) =>
    month && points.filter((other) => other.month === month).length === 1
      ? formatMonth(month)
      : name;
  return (
    <div role="group" aria-label="Cost by month" tabIndex={0} className={styles.points}>
      <table aria-label="Cost by month">
        <tbody>
          {points.toReversed().map((point) => (
            <tr key={point.list}>
              <th scope="row" title={point.name}>
                {label(point)}
              </th>
              <td>{point.listed ? formatMoney(point.cost) : 'Not listed'}</td>
              <td>{point.percent !== null && <Movement percent={point.percent} />}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function OfferSearch({ list, onOffer }: Omit<HistoryProps, 'offer'>) {
  const [search, setSearch] = useState<string | null>(null);
  const asked = search === null ? null : { list, search, count: OFFERS_FOUND };
  const rows = useCommand('find_products', asked, { keepPrevious: true }).data ?? [];
  return (
    <Combobox
      searchLabel="Product or offer ID"
      trigger={<IconButton size="sm" icon={Search} label="Find any offer" />}
      options={rows.map((row) => ({
        value: offerKey(row),
        label: row.product,
        description: row.offer_id,
      }))}
      onSearch={setSearch}
      onChange={onOffer}
    />
  );
}
