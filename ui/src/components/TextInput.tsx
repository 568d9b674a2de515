import clsx from 'clsx';
import { Search, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useFieldControl } from './Field';
import styles from './control.module.css';

export interface TextInputProps extends Omit<ComponentProps<'input'>, 'onChange' | 'value'> {
  value: string;
  onChange: (value: string) => void;
  icon?: LucideIcon;
  /** A unit or a small button inside the box, after the text. */
  suffix?: ReactNode;
  width?: number;
}

export function TextInput(props: TextInputProps) {
  const { onChange, icon: Icon, suffix, width, className, ...rest } = props;
  return (
    <span className={clsx(styles.control, className)} style={{ width }}>
      {Icon && <Icon />}
      <input
        autoComplete="off"
        autoCorrect="off"
        autoCapitalize="off"
        spellCheck={false}
        {...useFieldControl()}
        {...rest}
        onChange={(event) => onChange(event.target.value)}
      />
      {suffix && <span className={styles.suffix}>{suffix}</span>}
    </span>
  );
}

/** A search box. Escape empties it. */
export function SearchInput({ label, ...rest }: TextInputProps & { label: string }) {
  return (
    <TextInput
      role="searchbox"
      icon={Search}
      aria-label={label}
      placeholder={label}
      {...rest}
      onKeyDown={(event) => {
        if (event.key === 'Escape') rest.onChange('');
        rest.onKeyDown?.(event);
      }}
    />
  );
}

interface TextAreaProps extends Omit<ComponentProps<'textarea'>, 'onChange'> {
  onChange: (value: string) => void;
}

export function TextArea({ onChange, ...rest }: TextAreaProps) {
  return (
    <textarea
      rows={3}
      {...useFieldControl()}
      {...rest}
      className={clsx(styles.control, styles.area)}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
