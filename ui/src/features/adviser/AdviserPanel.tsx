import { ChevronDown, ChevronUp, Lightbulb } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton, Notes, Text, useSteady } from '@/components';
import { usePreference, type Advice, type ChosenWay, type Way } from '@/ipc';
import { formatCount, formatMoney } from '@/locale';
import { CostChart } from './CostChart';
import { WayList } from './WayList';
import { chosenWay, wayName } from './wording';
import styles from './Adviser.module.css';

interface Props {
  advice: Advice;
  /** The field for the yearly price rise. */
  rise: ReactNode;
  /** The word on each way's button. */
  action: string;
  busy: boolean;
  onTake: (way: ChosenWay, name: string) => void;
  /** Adds a way to the quote as an option, where there is room for one. */
  onAdd?: (way: ChosenWay) => void;
}

/** The ways to buy that beat the one asked for. Where there is none, at most a word on what was left out. */
export function AdviserPanel({ rise, action, busy, onTake, onAdd, ...props }: Props) {
  const advice = useSteady(props.advice);
  const { currency } = advice;
  const [open, setOpen] = usePreference('adviser-open', true);
  const [all, setAll] = useState(false);
  const [charted, setCharted] = useState<string>();
  const asked = advice.ways.find((way) => way.asked);
  const cheaper = advice.ways.filter((way) => !way.asked);
  const [best] = cheaper;
  if (!best) return <LeftOut advice={advice} />;

  const first = firstShown(cheaper);
  const shown = all ? cheaper : first;
  const inChart = shown.find((way) => wayName(way) === charted) ?? best;
  return (
    <section aria-label="Cheaper ways to buy" className={styles.panel}>
      <header>
        <Lightbulb />
        <div>
          <h2>Cheaper ways to buy</h2>
          <Text tone="neutral">{headline(best, currency)}</Text>
        </div>
        {open && rise}
        <IconButton
          size="sm"
          icon={open ? ChevronUp : ChevronDown}
          label={open ? 'Hide the ways' : 'Show the ways'}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
      </header>
      {open && (
        <>
          <div className={styles.body}>
            <WayList
              ways={asked ? [...shown, asked] : shown}
              charted={inChart}
              currency={currency}
              action={action}
              busy={busy}
              onChart={(way) => setCharted(wayName(way))}
              onTake={(way) => onTake(chosenWay(advice, way), wayName(way))}
              onAdd={onAdd && ((way) => onAdd(chosenWay(advice, way)))}
            />
            <CostChart way={inChart} asked={asked} currency={currency} />
          </div>
          <footer>
            <Text small tone="muted">
              Savings and profit are for this order and the next two renewals.
            </Text>
            {cheaper.length > first.length && (
              <Button size="sm" variant="link" onClick={() => setAll(!all)}>
                {all
                  ? 'Show fewer'
                  : `Show ${formatCount(cheaper.length - first.length, 'more way')}`}
              </Button>
            )}
            <LeftOut advice={advice} />
          </footer>
        </>
      )}
    </section>
  );
}

/** The best way, and the best without a new commitment; where that is the same or none, the second best. */
function firstShown(cheaper: Way[]): Way[] {
  const free = cheaper.findIndex(({ changes }) => changes.every(({ code }) => code !== 'commit'));
  return cheaper.filter((_, place) => place === 0 || place === Math.max(free, 1));
}

function headline({ saving }: Way, currency: string): string {
  if (!saving) return 'The quote as asked has no price to compare with.';
  return `The best costs ${formatMoney(saving.cost, currency)} less over three years.`;
}

function LeftOut({ advice: { left_out } }: { advice: Advice }) {
  if (left_out.length === 0) return null;
  return (
    <details className={styles.leftOut}>
      <summary>Some ways to buy could not be compared</summary>
      <Notes notes={left_out} tone="neutral" />
    </details>
  );
}
