import { Banner, Button, Row } from '@/components';
import type { ImportObstacle, ImportQuestion, MappingView } from '@/ipc';
import { worded, wordedText } from '@/locale';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  PRICE_PERIODS,
  withColumn,
  withSheets,
  type ChoicesProps,
} from './choices';
import styles from './Review.module.css';

/** With more columns to choose from, a row of buttons is no quicker than the list beside it. */
const MOST_OFFERED = 6;

const USUAL_CURRENCIES = ['USD', 'EUR', 'GBP', 'AUD', 'JPY'];

interface ObstacleProps extends ChoicesProps {
  obstacle: ImportObstacle;
  mapping: MappingView | null;
  onCurrency?: (currency: string) => void;
}

/** The question in the user's words, and its answers as buttons. */
function ask({ topic, answers }: ImportQuestion, props: ObstacleProps) {
  const { choices, onChange, onCurrency, mapping } = props;
  const plain = (labels: string[], choose: (label: string) => void) =>
    labels.map((label) => ({ label, run: () => choose(label) }));
  switch (topic.kind) {
    case 'column': {
      const field = mapping?.fields.find(({ key }) => key === topic.field);
      const free = mapping?.columns.filter((it) => !it.field).map((it) => it.reference) ?? [];
      const columns = answers.length > 0 || free.length > MOST_OFFERED ? answers : free;
      return {
        title: `Which column is the ${field?.label.replace(/^./, (it) => it.toLowerCase()) ?? topic.field}?`,
        answers: plain(columns, (column) => onChange(withColumn(choices, topic.field, column))),
      };
    }
    case 'sheet':
      return {
        title: 'Which sheet is to be read?',
        answers: plain(answers, (sheet) => onChange(withSheets(choices, [sheet]))),
      };
    case 'currency':
      return {
        title: 'Which currency are the prices in?',
        answers: plain(answers.length > 0 ? answers : USUAL_CURRENCIES, (it) => onCurrency?.(it)),
      };
    case 'decimal-mark':
      return {
        title: 'How are the numbers written?',
        answers: DECIMAL_MARKS.map(({ value, label }) => ({
          label: `Like ${label}`,
          run: () => onChange({ ...choices, decimal_mark: value }),
        })),
      };
    case 'price-per':
      return {
        title: 'Are these prices per year or per month?',
        answers: PRICE_PERIODS.map(({ value, label }) => ({
          label,
          run: () => onChange({ ...choices, price_per: value }),
        })),
      };
    case 'date-order':
      return {
        title: 'How are the dates written?',
        answers: DATE_ORDERS.map(({ value, label }) => ({
          label,
          run: () => onChange({ ...choices, date_order: value }),
        })),
      };
  }
}

/** What stands in the way of the import, and the quickest way past it. */
export function Obstacle(props: ObstacleProps) {
  const { obstacle } = props;
  if (obstacle.kind === 'fault') return <Banner tone="danger">{worded(obstacle)}</Banner>;
  const { title, answers } = ask(obstacle.question, props);
  return (
    <Banner tone="accent" title={title}>
      <p>
        {answers.length > 0
          ? wordedText(obstacle.question.cause, obstacle.question.cause_parts)
          : 'Choose it on the left. Pricedesk remembers it for the next file with these headings.'}
      </p>
      {answers.length > 0 && (
        <Row wrap role="group" aria-label={title} className={styles.answers}>
          {answers.map(({ label, run }) => (
            <Button key={label} size="sm" onClick={run}>
              {label}
            </Button>
          ))}
        </Row>
      )}
    </Banner>
  );
}
