import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checkbox, Columns, Field, Select } from '@/components';
import type { ImportField, MappingView } from '@/ipc';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  PRICE_PERIODS,
  withColumn,
  withSheets,
  type ChoicesProps,
} from './choices';
import styles from './Review.module.css';

/** The fields that nearly every file has. The others are folded away. */
const MAIN_FIELDS = 4;
const AUTOMATIC = { value: null, label: 'Automatic' };

type ControlProps = ChoicesProps & { mapping: MappingView };

function ColumnChoice({
  field,
  mapping,
  choices,
  onChange,
}: ControlProps & { field: ImportField }) {
  const column = mapping.columns.find((it) => it.field === field.key);
  const columns = mapping.columns.map(({ reference, letter, heading, hidden }) => ({
    value: reference,
    label: (heading ? `${letter} · ${heading}` : `Column ${letter}`) + (hidden ? ' (hidden)' : ''),
  }));
  return (
    <Field label={field.label}>
      <Select<string | null>
        placeholder="Choose a column…"
        value={column?.reference ?? null}
        options={field.required ? columns : [{ value: null, label: 'None' }, ...columns]}
        onChange={(reference) => onChange(withColumn(choices, field.key, reference))}
      />
    </Field>
  );
}

function SheetChoices({ mapping, choices, onChange }: ControlProps) {
  const used = mapping.sheets.filter((sheet) => sheet.used).map((sheet) => sheet.name);
  return (
    <fieldset className={styles.sheets}>
      <legend>Sheets</legend>
      {mapping.sheets.map(({ name, used: checked }) => (
        <Checkbox
          key={name}
          label={name}
          checked={checked}
          disabled={checked && used.length === 1}
          onChange={(on) =>
            onChange(withSheets(choices, on ? [...used, name] : used.filter((it) => it !== name)))
          }
        />
      ))}
    </fieldset>
  );
}

function Notation({ mapping, choices, onChange }: ControlProps) {
  const rows = mapping.top_rows.map(({ number, cells }) => ({
    value: number,
    label: `Row ${number}: ${cells.filter(Boolean).join(', ').slice(0, 60)}`,
  }));
  return (
    <>
      <Field label="Headings">
        <Select
          value={mapping.header_row}
          options={[...rows, { value: 0, label: 'The table has none' }]}
          onChange={(row) => onChange({ ...choices, header_row: row, columns: {} })}
        />
      </Field>
      <Columns>
        <Field label="Numbers">
          <Select
            value={choices.decimal_mark}
            options={[AUTOMATIC, ...DECIMAL_MARKS]}
            onChange={(mark) => onChange({ ...choices, decimal_mark: mark })}
          />
        </Field>
        <Field label="Dates">
          <Select
            value={choices.date_order}
            options={[AUTOMATIC, ...DATE_ORDERS]}
            onChange={(order) => onChange({ ...choices, date_order: order })}
          />
        </Field>
      </Columns>
    </>
  );
}

function PricePeriod({ choices, onChange }: ChoicesProps) {
  return (
    <Field label="The file’s prices are">
      <Select
        value={choices.price_per}
        options={[AUTOMATIC, ...PRICE_PERIODS]}
        onChange={(period) => onChange({ ...choices, price_per: period })}
      />
    </Field>
  );
}

function Fold({ title, children }: { title: string; children: ReactNode }) {
  return (
    <details className={styles.fold}>
      <summary>
        <ChevronRight />
        {title}
      </summary>
      <div>{children}</div>
    </details>
  );
}

/** The sheets, each field's column, and how the file is written. `children` follow the main fields. */
export function MappingControls({ children, ...props }: ControlProps & { children?: ReactNode }) {
  const { fields, sheets } = props.mapping;
  const choice = (field: ImportField) => <ColumnChoice key={field.key} field={field} {...props} />;
  return (
    <>
      {sheets.length > 1 && <SheetChoices {...props} />}
      {fields.slice(0, MAIN_FIELDS).map(choice)}
      {children}
      {fields.some(({ key }) => key === 'cost') && <PricePeriod {...props} />}
      <Fold title="More columns">{fields.slice(MAIN_FIELDS).map(choice)}</Fold>
      <Fold title="Headings, numbers and dates">
        <Notation {...props} />
      </Fold>
    </>
  );
}
