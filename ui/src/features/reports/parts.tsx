import type { ReactNode } from 'react';
import {
  DateRange,
  DemoBadge,
  Notes,
  SegmentedControl,
  Select,
  Spacer,
  Stat,
  Text,
  Toolbar,
  type Column,
} from '@/components';
import { PERIODS } from '@/features/quotes/life/periods';
import type { Note } from '@/ipc';
import { formatMoney, formatPercent } from '@/locale';
import { choose, daysChosen, inCurrency, type Choices } from './choices';
import styles from './Reports.module.css';

export function PeriodPicker({ chosen }: { chosen: Choices }) {
  const days = daysChosen(chosen);
  const type = (day: Partial<Choices['typed']>) =>
    choose({ period: 'own', typed: { ...days, ...day } });
  return (
    <>
      <Select
        aria-label="Period"
        width={132}
        options={PERIODS}
        value={chosen.period}
        onChange={(period) => choose({ period, typed: days })}
      />
      <DateRange {...days} onChange={type} />
    </>
  );
}

interface ReportBarProps {
  demo?: boolean;
  /** One is chosen at a time, as currencies are never added together. */
  sums?: { currency: string }[];
  currency?: string | null;
  children: ReactNode;
}

export function ReportBar({ demo, sums = [], currency = null, children }: ReportBarProps) {
  return (
    <Toolbar>
      {children}
      <Spacer />
      {demo && <DemoBadge />}
      {sums.length > 1 && (
        <SegmentedControl
          label="Currency"
          options={sums.map((sum) => ({ value: sum.currency, label: sum.currency }))}
          value={inCurrency(sums, currency)?.currency ?? null}
          onChange={(currency) => choose({ currency })}
        />
      )}
    </Toolbar>
  );
}

/** The bar says that a report is the demo's, and the figures say what has no cost. */
export function ReportNotes({ notes }: { notes: Note[] }) {
  return <Notes notes={notes.filter(({ code }) => !['demo', 'margin-partial'].includes(code))} />;
}

/** A name that is cut short where it lacks room, with a few quiet words after it. */
export function Named({ name, detail }: { name: string; detail?: string }) {
  return (
    <span className={styles.named} title={[name, detail].filter(Boolean).join(' · ')}>
      {name} {detail && <small>{detail}</small>}
    </span>
  );
}

interface Figures {
  customer: string;
  uncosted: string;
  cost: string | null;
  profit: string | null;
  margin: string | null;
}

/** Revenue, cost, profit and margin. Where some revenue has no cost, that stands between them, so that each row adds up. */
export function figureColumns<R extends Figures>(
  total: Figures,
  withTotal = true,
): (Column<R> | false)[] {
  const column = (header: string, width: number, cell: (of: Figures) => ReactNode) => ({
    header,
    width,
    cell,
    numeric: true,
    footer: withTotal ? cell(total) : undefined,
  });
  return [
    column('Revenue', 112, (of) => formatMoney(of.customer)),
    !isZero(total.uncosted) &&
      column('Without a cost', 104, (of) => !isZero(of.uncosted) && formatMoney(of.uncosted)),
    column('Cost', 112, (of) => formatMoney(of.cost)),
    column('Profit', 100, ({ profit }) => (
      <Text tone={profit?.startsWith('-') ? 'danger' : undefined}>{formatMoney(profit)}</Text>
    )),
    column('Margin', 92, (of) => formatPercent(of.margin)),
  ];
}

export const isZero = (amount: string) => !/[1-9]/.test(amount);

export function CostStat({ of, currency }: { of: Figures; currency: string }) {
  const hint = !isZero(of.uncosted) && `Unknown for ${formatMoney(of.uncosted, currency)}`;
  return <Stat label="Cost" value={formatMoney(of.cost, currency)} hint={hint} />;
}

export function ReportBody({ children }: { children: ReactNode }) {
  return (
    <div className={styles.report} tabIndex={0}>
      {children}
    </div>
  );
}
