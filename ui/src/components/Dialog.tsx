import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { useFileDrop } from '@/ipc';
import { Button, IconButton, type ButtonProps } from './Button';
import { returnFocus } from './focus';
import { Text } from './Layout';
import { useCommit } from './typing';
import styles from './Dialog.module.css';

const WIDTHS = { sm: 420, md: 560, lg: 780, xl: 1100 };

const ESCAPE_AGAIN = 'Press Esc again to close without saving.';

interface ModalProps {
  onClose: () => void;
  size?: keyof typeof WIDTHS;
  /** Closes on a click outside too. Only for a window that holds nothing typed. */
  light?: boolean;
  /** Escape was pressed. It closes the window unless the event's default is prevented. */
  onEscape?: (event: KeyboardEvent) => void;
  children: ReactNode;
}

/** A bare window over the screen. It needs a Radix `Dialog.Title` inside. */
export function Modal({ onClose, size = 'md', light, onEscape, children }: ModalProps) {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        {/* Not Radix's overlay, which adds a style tag that the security policy refuses. */}
        <div className={styles.scrim}>
          <Radix.Content
            className={styles.dialog}
            style={{ width: WIDTHS[size] }}
            aria-describedby={undefined}
            onEscapeKeyDown={onEscape}
            onInteractOutside={(event) => light || event.preventDefault()}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              returnFocus(opener);
            }}
          >
            {children}
          </Radix.Content>
        </div>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface DialogProps extends ModalProps {
  title: string;
  description?: ReactNode;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  /** Runs on Enter in a field, and on a button of `type="submit"`. */
  onSubmit?: () => void;
}

/** A dialog, open for as long as it is rendered. The focus starts on its first control. */
export function Dialog({ title, description, footer, onSubmit, children, ...modal }: DialogProps) {
  // Escape is also what closes a list, so one too many must not lose what has been typed.
  const [typed, setTyped] = useState(false);
  const [touched, setTouched] = useState(false);
  const [warning, setWarning] = useState<string>();
  function onEscape(event: KeyboardEvent) {
    if (!typed || warning === ESCAPE_AGAIN) return;
    event.preventDefault();
    setWarning(ESCAPE_AGAIN);
  }
  // A dropped file would open its own dialog in this one's place.
  useFileDrop(() => setWarning('Finish or cancel this first, then drop the file again.'), touched);
  // Only the dialog's own button saves it, so the window asks before it closes.
  useCommit(() => !typed);

  function onInput({ target }: SyntheticEvent) {
    if (!onSubmit) return;
    setTouched(true);
    if (!(target as Element).matches('textarea, input:not([type], [cmdk-input])')) return;
    setTyped(true);
    setWarning(undefined);
  }
  return (
    <Modal {...modal} onEscape={onEscape}>
      <form
        className={styles.form}
        onInput={onInput}
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <div className={styles.header}>
          <Radix.Title>{title}</Radix.Title>
          {warning ? (
            <p role="alert">
              <Text tone="warning">{warning}</Text>
            </p>
          ) : (
            description && <p>{description}</p>
          )}
        </div>
        <div className={styles.body} onClick={() => onSubmit && setTouched(true)}>
          {children}
        </div>
        {footer && <div className={styles.footer}>{footer}</div>}
      </form>
      <IconButton className={styles.close} icon={X} label="Close" onClick={modal.onClose} />
    </Modal>
  );
}

/** The end of a dialog's footer: Cancel, and the button that submits it. */
export function DialogButtons({ onCancel, ...submit }: ButtonProps & { onCancel: () => void }) {
  return (
    <>
      <Button onClick={onCancel}>Cancel</Button>
      <Button type="submit" variant="primary" {...submit} />
    </>
  );
}
