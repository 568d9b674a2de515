import { useId, type ReactNode } from 'react';
import type { ChoiceProps } from './Select';
import styles from './Toggles.module.css';

interface ToggleProps {
  label: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  hint?: ReactNode;
  hideLabel?: boolean;
  disabled?: boolean;
}

function Toggle(props: ToggleProps & { kind: 'checkbox' | 'switch' | 'radio'; name?: string }) {
  const { kind, label, hint, hideLabel, onChange, ...rest } = props;
  const id = useId();
  return (
    <label className={styles.toggle}>
      <input
        {...rest}
        type={kind === 'radio' ? 'radio' : 'checkbox'}
        role={kind === 'switch' ? 'switch' : undefined}
        aria-labelledby={id}
        aria-describedby={hint ? `${id}-hint` : undefined}
        className={styles[kind]}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={hideLabel ? 'visually-hidden' : undefined}>
        <span id={id}>{label}</span>
        {hint && <small id={`${id}-hint`}>{hint}</small>}
      </span>
    </label>
  );
}

export function Checkbox(props: ToggleProps) {
  return <Toggle kind="checkbox" {...props} />;
}

/** A checkbox without words beside it, for a row of a table. `mixed` is for one above rows of which some are ticked. */
export function RowCheckbox(props: ToggleProps & { label: string; mixed?: boolean }) {
  const { label, checked, mixed = false, onChange } = props;
  return (
    <label className={styles.toggle} data-roomy>
      <input
        ref={(box) => void (box && (box.indeterminate = mixed))}
        type="checkbox"
        aria-label={label}
        className={styles.checkbox}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
    </label>
  );
}

/** A setting that takes effect at once. */
export function Switch(props: ToggleProps) {
  return <Toggle kind="switch" {...props} />;
}

type GroupProps<V> = Pick<ChoiceProps<V>, 'value' | 'onChange' | 'options'> & { label: string };

/** One of a few options that each need a line of explanation. */
export function RadioGroup<V>({ label, value, onChange, options }: GroupProps<V>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.radios}>
      {options.map((option) => (
        <Toggle
          key={option.label}
          kind="radio"
          name={name}
          label={option.label}
          hint={option.description}
          disabled={option.disabled}
          checked={option.value === value}
          onChange={() => onChange(option.value)}
        />
      ))}
    </div>
  );
}

/** One of two to five short options, side by side. */
export function SegmentedControl<V>({ label, value, onChange, options }: GroupProps<V>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className={styles.segments}>
      {options.map((option) => (
        <label key={option.label} title={option.description}>
          <input
            type="radio"
            name={name}
            disabled={option.disabled}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
