import clsx from 'clsx';
import { useId } from 'react';
import {
  dateForInput,
  datePattern,
  decimalForInput,
  parseDate,
  parseDecimal,
  type Parsed,
} from '@/locale';
import { TextInput, type TextInputProps } from './TextInput';
import { useTypedText } from './useTypedText';
import styles from './control.module.css';

interface ValueProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  /** A plain decimal or an ISO date; `null` when empty. */
  value: string | null;
  /** Gets only what could be read: on Enter or on leaving the box, or with `live` on each key. */
  onChange: (value: string | null) => void;
  live?: boolean;
  /** A further check of a value that could be read. Returns the sentence to show. */
  validate?: (value: string) => string | undefined;
}

interface ParsedProps extends ValueProps {
  parse: (text: string) => Parsed;
  show: (value: string) => string;
}

function ParsedInput(props: ParsedProps) {
  const { value, onChange, live, validate, parse, show, width, ...rest } = props;
  const id = useId();

  function read(text: string) {
    const parsed = text.trim() === '' ? { value: null, error: undefined } : parse(text);
    const problem = parsed.error ?? (parsed.value ? validate?.(parsed.value) : undefined);
    if (!problem && parsed.value !== value) onChange(parsed.value ?? null);
    return problem;
  }
  const { text: draft, problem: error, type, handlers } = useTypedText(read);

  return (
    <span className={styles.parsed} style={{ width }}>
      <TextInput
        {...rest}
        {...(error && { 'aria-invalid': true, 'aria-describedby': id })}
        value={draft ?? (value === null ? '' : show(value))}
        onChange={(text) => {
          type(text);
          if (live) read(text);
        }}
        onInput={handlers.onInput}
        onBlur={(event) => {
          handlers.onBlur();
          rest.onBlur?.(event);
        }}
        onKeyDown={(event) => {
          handlers.onKeyDown(event);
          rest.onKeyDown?.(event);
        }}
      />
      {error && (
        <span id={id} role="alert" className={styles.problem}>
          {error}
        </span>
      )}
    </span>
  );
}

/** An amount or a percentage, typed in the user's locale. */
export function DecimalInput(props: ValueProps) {
  // A word that stands for no figure has no unit: not "None %".
  const isWord = /^\p{L}/u.test(props.placeholder ?? '');
  return (
    <ParsedInput
      inputMode="decimal"
      className={clsx(styles.figure, isWord && styles.worded)}
      {...props}
      parse={parseDecimal}
      show={decimalForInput}
    />
  );
}

interface IntegerProps extends Omit<ValueProps, 'value' | 'onChange' | 'validate'> {
  value: number | null;
  onChange: (value: number | null) => void;
  min?: number;
  max?: number;
}

/** A quantity. */
export function IntegerInput({ value, onChange, min = 0, max = 1e9, ...rest }: IntegerProps) {
  return (
    <DecimalInput
      {...rest}
      value={value === null ? null : String(value)}
      onChange={(text) => onChange(text === null ? null : Number(text))}
      validate={(text) => {
        if (text.includes('.')) return 'Type a whole number.';
        if (Number(text) < min) return `Type ${min} or more.`;
        return Number(text) > max ? `Type ${max} or less.` : undefined;
      }}
    />
  );
}

/** A date, typed in the user's locale. */
export function DateInput(props: ValueProps) {
  return (
    <ParsedInput placeholder={datePattern()} {...props} parse={parseDate} show={dateForInput} />
  );
}
