import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Badge, Button, Columns, Field, Row, Spacer, TextInput } from '@/components';
import { formatCount } from '@/locale';
import { countFilters } from './choices';

interface MoreChoicesProps {
  label: string;
  filters: object;
  onClear: () => void;
  children: ReactNode;
}

/** Choices that most fetches do without. Remembered filters show from the start, so none is overlooked. */
export function MoreChoices({ label, filters, onClear, children }: MoreChoicesProps) {
  const count = countFilters(filters);
  const [open, setOpen] = useState(count > 0);
  return (
    <>
      <Row>
        <Button
          variant="link"
          size="sm"
          icon={open ? ChevronDown : ChevronRight}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {label}
        </Button>
        <Spacer />
        {count > 0 && (
          <>
            <Badge tone="accent">{formatCount(count, 'filter')}</Badge>
            <Button variant="link" size="sm" onClick={onClear}>
              Clear
            </Button>
          </>
        )}
      </Row>
      {open && <Columns>{children}</Columns>}
    </>
  );
}

interface OptionalTextProps {
  label: string;
  value: string | null;
  placeholder?: string;
  onChange: (value: string | null) => void;
}

export function OptionalText({ label, value, placeholder = 'Any', onChange }: OptionalTextProps) {
  return (
    <Field label={label}>
      <TextInput
        placeholder={placeholder}
        value={value ?? ''}
        onChange={(text) => onChange(text || null)}
      />
    </Field>
  );
}
