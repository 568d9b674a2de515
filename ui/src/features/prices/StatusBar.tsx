import { Copy, FilePlus2, Percent, Star } from 'lucide-react';
import { Button, MOD } from '@/components';
import type { ListSummary } from '@/ipc';
import { formatCount, formatNumber } from '@/locale';
import { listOrigin } from '@/shell';
import type { RowActions } from './rowActions';
import type { Page } from './usePage';
import styles from './PriceTable.module.css';

interface StatusBarProps {
  list: ListSummary;
  page: Page;
  withCode: boolean;
  actions: RowActions;
}

/** What the table holds, and what can be done with the selected rows. */
export function StatusBar({ list, page, withCode, actions }: StatusBarProps) {
  const all = formatCount(list.offer_count, 'offer');
  const facts = [
    withCode && `${formatNumber(page.covered)} with a code`,
    `${page.currency} per unit, full term`,
    list.demo ? 'made-up prices' : listOrigin(list),
  ];
  const look = { size: 'sm', variant: 'ghost', disabled: actions.count === 0 } as const;
  return (
    <div className={styles.status}>
      <p role="status" className={styles.summary}>
        <b>{page.total === list.offer_count ? all : `${formatNumber(page.total)} of ${all}`}</b> ·{' '}
        {facts.filter(Boolean).join(' · ')}
      </p>
      <span style={{ marginRight: 6 }}>{formatNumber(actions.count)} selected</span>
      <Button {...look} icon={Star} title="F" onClick={actions.toggleFavourite}>
        Favourite
      </Button>
      <Button {...look} icon={Copy} title={`${MOD}+C`} onClick={actions.copy}>
        Copy
      </Button>
      <Button {...look} icon={Percent} title="R" onClick={actions.setRule}>
        Set a rule
      </Button>
      <Button {...look} variant="secondary" icon={FilePlus2} title="Q" onClick={actions.addToQuote}>
        Add to quote
      </Button>
    </div>
  );
}
