import { createContext, use, useId, type ReactNode } from 'react';
import styles from './Field.module.css';

interface ControlProps {
  id?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const FieldContext = createContext<ControlProps>({});

/** The attributes that tie a control to the `Field` around it. */
export function useFieldControl(): ControlProps {
  return use(FieldContext);
}

interface FieldProps {
  label: string;
  hint?: ReactNode;
  error?: string | null;
  /** Puts the label before the control, as in a toolbar. */
  inline?: boolean;
  width?: number;
  children: ReactNode;
}

/** An error below the box that is being typed in may lie beyond the edge of the window. */
function reveal(error: HTMLElement | null) {
  if (error?.parentElement?.contains(document.activeElement))
    error.scrollIntoView({ block: 'nearest' });
}

/** A label, one control, and a hint or an error. */
export function Field({ label, hint, error, inline, width, children }: FieldProps) {
  const id = useId();
  const help = error || hint;
  const control = {
    id,
    'aria-describedby': help ? `${id}-help` : undefined,
    'aria-invalid': error ? true : undefined,
  };
  return (
    <div className={inline ? styles.inline : styles.field} style={{ width }}>
      <label htmlFor={id}>{label}</label>
      <FieldContext value={control}>{children}</FieldContext>
      {help && (
        <p
          id={`${id}-help`}
          ref={error ? reveal : undefined}
          role={error ? 'alert' : undefined}
          className={error ? styles.error : styles.hint}
        >
          {help}
        </p>
      )}
    </div>
  );
}
