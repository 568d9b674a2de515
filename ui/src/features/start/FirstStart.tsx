import { ArrowRight, FlaskConical, FolderOpen, PlugZap, type LucideIcon } from 'lucide-react';

import { Spinner } from '@/components';
import { openDialog, useDemo } from '@/shell';
import { Logo } from '@/shell/Logo';
import styles from './FirstStart.module.css';

interface WayProps {
  icon: LucideIcon;
  title: string;
  children: string;
  busy?: boolean;
  onClick: () => void;
}

function Way({ icon: Icon, title, children, busy, onClick }: WayProps) {
  return (
    <button
      className={styles.way}

      onClick={busy ? undefined : onClick}
    >
      <span className={styles.icon}>
        <Icon />
      </span>
      <span className={styles.words}>
        <strong>{title}</strong>
        <span>{children}</span>
      </span>
      {busy ? <Spinner /> : <ArrowRight />}
    </button>
  );
}

/** The three ways in, shown while there is no price list. */
export function FirstStart() {
  const demo = useDemo();
  return (
    <div className={styles.start}>
      <Logo size={44} />
      <h1>Welcome to Pricedesk</h1>
      <p className={styles.lead}>
        Turn an Adobe price list and a promo code into customer prices, margins and quotes.
      </p>
      <div className={styles.ways}>
        <Way icon={FolderOpen} title="Open a price list" onClick={() => openDialog('import-list')}>
          Your distributor’s workbook or CSV, as it comes. You can drop it here.
        </Way>
        <Way icon={PlugZap} title="Connect an account" onClick={() => openDialog('connection')}>
          Fetch lists, promotions and customers from Adobe or AppXite.
        </Way>
        <Way
          icon={FlaskConical}
          title="Try the demo"
          busy={demo.isPending}
          onClick={() => demo.mutate(undefined)}
        >
          Look around with made-up prices and promotions. No account needed.
        </Way>
      </div>
      <p className={styles.promise}>
        Your data stays on this computer. Pricedesk never places an order.
      </p>
    </div>
  );
}
