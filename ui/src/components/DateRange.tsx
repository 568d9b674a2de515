import { Row, Text } from './Layout';
import { DateInput } from './ParsedInput';

interface Days {
  from: string | null;
  to: string | null;
}

/** The first and the last day of a period, in a toolbar. `onChange` gets the one that was typed. */
export function DateRange({
  from,
  to,
  onChange,
}: Days & { onChange: (day: Partial<Days>) => void }) {
  return (
    <Row>
      <DateInput
        aria-label="First day"
        width={112}
        value={from}
        onChange={(from) => onChange({ from })}
      />
      <Text tone="muted">to</Text>
      <DateInput aria-label="Last day" width={112} value={to} onChange={(to) => onChange({ to })} />
    </Row>
  );
}
