import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import { useLayoutEffect, useRef, useState } from 'react';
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

  // Not a controlled <select>: React resets one at every render, also between the user's choice and
  // its `change` event. This one is set only when the value changes, or a choice has been handled.
  const select = useRef<HTMLSelectElement>(null);
  const [handled, setHandled] = useState(0);
  useLayoutEffect(() => {
    if (select.current) select.current.value = String(chosen);
  }, [chosen, options.length, handled]);

  return (
    <span className={clsx(styles.control, styles.select)} style={{ width }}>
      <select
        {...useFieldControl()}
        {...rest}
        ref={select}
        onChange={(event) => {
          const option = options[Number(event.target.value)];
          if (option) onChange(option.value);
          setHandled((count) => count + 1);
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
