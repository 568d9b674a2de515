import {
  CalendarClock,
  CalendarX,
  Check,
  ChevronDown,
  ChevronRight,
  CircleX,
  FileClock,
  FilePlus2,
  Handshake,
  PhoneCall,
  RefreshCw,
  Table2,
  TrendingDown,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import { useId, useState } from 'react';
import { Amounts, Button, Menu, Text, type MenuItem } from '@/components';
import { settleItems } from '@/features/customers/RenewalState';
import type { Task, TaskKind, TaskRow } from '@/ipc';
import { formatCount, formatDate, formatNumber, wordedText } from '@/locale';
import { NextStep, type Scope } from './NextStep';
import { markTasks, quoteAgain } from './tasks';
import styles from './Today.module.css';

const ICONS: Record<TaskKind, LucideIcon> = {
  'missing-list': Table2,
  'overdue-renewal': CalendarX,
  'changed-renewal': RefreshCw,
  'declined-renewal': CircleX,
  'automatic-renewal': CalendarClock,
  'unquoted-renewal': FilePlus2,
  'thin-margin': TrendingDown,
  'commitment-to-reach': Handshake,
  'commitment-end': Handshake,
  'follow-up': PhoneCall,
  'expiring-quote': FileClock,
  return: Undo2,
};

function timeLeft({ kind, days_left }: Task): string {
  if (days_left === 0) return 'Today';
  const past = kind === 'missing-list' || kind === 'follow-up' ? 'late' : 'ago';
  return `${formatCount(Math.abs(days_left), 'day')} ${days_left > 0 ? 'left' : past}`;
}

/** The other ways to be rid of a task. */
function menuItems(task: Task, title: string, keys: string[], { list }: Scope): MenuItem[] {
  const { kind, customer, anniversary, name } = task;
  const tickOff = {
    label: keys.length > 1 ? `Tick off all ${formatNumber(keys.length)}` : 'Tick off',
    description: 'It only leaves this list and the calendar',
    icon: Check,
    onSelect: () => markTasks(keys, true, `Ticked off: ${title}`),
  };
  if (customer === null || anniversary === null || kind === 'changed-renewal') return [tickOff];
  if (kind === 'declined-renewal') {
    if (list === null) return [tickOff];
    const onSelect = () => quoteAgain(customer, list);
    return [{ label: 'Quote it again', icon: FilePlus2, onSelect }, tickOff];
  }
  const state = kind === 'overdue-renewal' ? 'overdue' : 'due';
  return [...settleItems({ customer, anniversary, name, state }), tickOff];
}

interface LineProps {
  task: Task;
  keys: string[];
  scope: Scope;
  primary?: boolean;
  unpriced?: number;
  /** Opens and closes a row of several tasks. */
  toggle?: { open: boolean; run: () => void };
}

function Line({ task, keys, scope, primary, unpriced = 0, toggle }: LineProps) {
  const id = useId();
  const title = wordedText(task.title, task.title_parts);
  const Icon = ICONS[task.kind];
  const variant = primary ? 'primary' : 'secondary';
  const heading = toggle ? (
    <button aria-expanded={toggle.open} className={styles.toggle} onClick={toggle.run}>
      {title}
      {toggle.open ? <ChevronDown /> : <ChevronRight />}
    </button>
  ) : (
    title
  );
  return (
    <div className={styles.line}>
      <span className={styles.icon}>
        <Icon />
      </span>
      <div className={styles.words}>
        <strong id={id}>{heading}</strong>
        <Text small tone="muted">
          {wordedText(task.detail, task.detail_parts)}
        </Text>
      </div>
      <div className={styles.figures}>
        <Amounts of={task.amounts.map(({ amount, currency }) => [amount, currency])} />
        {unpriced > 0 && (
          <Text small tone="muted">
            {formatNumber(unpriced)} without a price
          </Text>
        )}
      </div>
      <div className={styles.figures}>
        <span className={styles.timeLeft}>{timeLeft(task)}</span>
        <Text small tone="muted">
          {formatDate(task.day)}
        </Text>
      </div>
      {task.action.kind === 'show-each' ? (
        <Button size="sm" variant={variant} aria-describedby={id} onClick={toggle?.run}>
          {toggle?.open ? 'Hide them' : 'Show each'}
        </Button>
      ) : (
        <NextStep
          task={task}
          count={keys.length}
          scope={scope}
          variant={variant}
          aria-describedby={id}
        />
      )}
      <Menu label={`More for: ${title}`} items={menuItems(task, title, keys, scope)} />
    </div>
  );
}

interface TaskItemProps {
  row: TaskRow;
  scope: Scope;
  /** Whether it is the one to begin with. */
  first: boolean;
}

/** A row of the list, and under it the tasks that it stands for once it is opened. */
export function TaskItem({ row, scope, first }: TaskItemProps) {
  const [open, setOpen] = useState(false);
  const { keys, members, unpriced } = row;
  const toggle = members.length > 0 ? { open, run: () => setOpen(!open) } : undefined;
  return (
    <li>
      <Line
        task={row}
        keys={keys}
        scope={scope}
        primary={first}
        unpriced={unpriced}
        toggle={toggle}
      />
      {toggle && open && (
        <ul className={styles.members}>
          {members.map((task, place) => (
            <li key={task.id}>
              <Line task={task} keys={keys.slice(place, place + 1)} scope={scope} />
            </li>
          ))}
          {keys.length > members.length && (
            <li className={styles.rest}>
              {formatNumber(keys.length - members.length)} more follow as these are done.
            </li>
          )}
        </ul>
      )}
    </li>
  );
}
