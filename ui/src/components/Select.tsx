import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import { useFieldControl } from './Field';
import styles from './control.module.css';

export interface Option<V> {
  value: V;
  label: string;
  /** A second line, where the control has room for one. */
  description?: string;
  disabled?: boolean;
}

export interface ChoiceProps<V> {
  value: V;
  onChange: (value: V) => void;
  options: readonly Option<V>[];
  /** Shown while no option has the value. */
  placeholder?: string;
  disabled?: boolean;
  width?: number;
  'aria-label'?: string;
}

/** One of a few options, in the system's own list. A value may be a string, a number or `null`. */
export function Select<V>(props: ChoiceProps<V>) {
  const { value, onChange, options, placeholder = 'Choose…', width, ...rest } = props;
  const chosen = options.findIndex((option) => option.value === value);
  return (
    <span className={clsx(styles.control, styles.select)} style={{ width }}>
      <select
        {...useFieldControl()}
        {...rest}
        value={chosen}
        onChange={(event) => {
          const option = options[Number(event.target.value)];
          if (option) onChange(option.value);
        }}
      >
        {chosen < 0 && (
          <option value={-1} disabled>
            {placeholder}
          </option>
        )}
        {options.map((option, index) => (
          <option key={index} value={index} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}
