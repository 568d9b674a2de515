import { Button, DecimalInput, Field, Notes, Row } from '@/components';
import type { DraftLine, QuoteLine } from '@/ipc';
import { isDiscountFault } from './DiscountField';

/** What asks for a second look. Notes that only inform stand in the line's working. */
function warnings(line: QuoteLine) {
  const doubtsCode = (code: string) => code.startsWith('promo-') && line.code === null;
  const own = line.notes.filter(
    ({ severity, code }) => severity === 'warning' || doubtsCode(code) || line.retired,
  );
  return [...own, ...(line.adobe?.causes ?? [])];
}

/** A discount's mistake stands at the discount. */
const faultOf = ({ fault }: QuoteLine) => (fault && !isDiscountFault(fault) ? fault : null);

export function hasRemarks(line: QuoteLine, locked: boolean): boolean {
  return faultOf(line) !== null || warnings(line).length > 0 || (!locked && line.needs_cost);
}

interface Props {
  line: DraftLine;
  priced: QuoteLine;
  currency: string;
  locked: boolean;
  onChange: (changes: Partial<DraftLine>) => void;
  onUnknownCode: () => void;
}

/** A line's mistake and warnings, each with the means to act on it. */
export function LineRemarks({ line, priced, currency, locked, onChange, onUnknownCode }: Props) {
  const fault = faultOf(priced);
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
          {!locked && notes.some(({ code }) => code === 'price-on-request') && (
            <Button
              size="sm"
              onClick={() => onChange({ unit_cost: '0', cost_level: priced.level })}
            >
              It is free
            </Button>
          )}
          {!locked && notes.some(({ code }) => code === 'promo-unknown') && (
            <Button size="sm" onClick={onUnknownCode}>
              Type in its terms…
            </Button>
          )}
        </Row>
      )}
      {!locked && priced.needs_cost && (
        <Field inline label="Cost of one for a year, before any code">
          <DecimalInput
            width={150}
            suffix={currency}
            value={(line.cost_level ?? priced.level) === priced.level ? line.unit_cost : null}
            onChange={(unit_cost) => onChange({ unit_cost, cost_level: priced.level })}
          />
        </Field>
      )}
    </>
  );
}
