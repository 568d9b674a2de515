import { Sparkles } from 'lucide-react';
import { Button, DecimalInput, Field, Notes, Row, Text } from '@/components';
import type { DraftLine, QuoteLine } from '@/ipc';
import { formatMoney, wordedText } from '@/locale';
import styles from './Lines.module.css';

/** What asks for a second look. Notes that only inform stand in the line's working. */
function warnings(line: QuoteLine) {
  const doubtsCode = (code: string) => code.startsWith('promo-') && line.code === null;
  const own = line.notes.filter(
    ({ severity, code }) => severity === 'warning' || doubtsCode(code) || line.retired,
  );
  return [...own, ...(line.adobe?.causes ?? [])];
}

export function hasRemarks(line: QuoteLine, won: boolean): boolean {
  return (
    line.fault !== null ||
    warnings(line).length > 0 ||
    (!won && (line.needs_cost || line.suggestion !== null))
  );
}

interface Props {
  line: DraftLine;
  priced: QuoteLine;
  currency: string;
  won: boolean;
  onChange: (changes: Partial<DraftLine>) => void;
  onUnknownCode: () => void;
}

/** A line's mistake, warnings and better code, each with the means to act on it. */
export function LineRemarks({ line, priced, currency, won, onChange, onUnknownCode }: Props) {
  const { fault, suggestion } = priced;
  const notes = warnings(priced);
  return (
    <>
      {fault && (
        <div role="alert">
          <Notes notes={[fault]} tone="danger" />
        </div>
      )}
      {notes.length > 0 && (
        <Row gap={3}>
          <Notes notes={notes} />
          {!won && notes.some(({ code }) => code === 'price-on-request') && (
            <Button
              size="sm"
              onClick={() => onChange({ unit_cost: '0', cost_level: priced.level })}
            >
              It is free
            </Button>
          )}
          {!won && notes.some(({ code }) => code === 'promo-unknown') && (
            <Button size="sm" onClick={onUnknownCode}>
              Type in its terms…
            </Button>
          )}
        </Row>
      )}
      {!won && priced.needs_cost && (
        <Field inline label="Cost of one for a year, before any code">
          <DecimalInput
            width={150}
            suffix={currency}
            value={(line.cost_level ?? priced.level) === priced.level ? line.unit_cost : null}
            onChange={(unit_cost) => onChange({ unit_cost, cost_level: priced.level })}
          />
        </Field>
      )}
      {!won && suggestion && (
        <Row className={styles.suggestion}>
          <Sparkles />
          <Text small tone="neutral">
            {suggestion.code} ({wordedText(suggestion.summary, suggestion.summary_parts)}) lowers
            the cost by {formatMoney(suggestion.saving, currency)}.
          </Text>
          <Button size="sm" variant="link" onClick={() => onChange({ code: suggestion.code })}>
            Use {suggestion.code}
          </Button>
        </Row>
      )}
    </>
  );
}
