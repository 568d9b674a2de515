import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { Button, IconButton, type ButtonProps } from './Button';
import styles from './Dialog.module.css';

const WIDTHS = { sm: 420, md: 560, lg: 780, xl: 1100 };

interface ModalProps {
  onClose: () => void;
  size?: keyof typeof WIDTHS;
  /** Closes on a click outside too. Only for a window that holds nothing typed. */
  light?: boolean;
  children: ReactNode;
}

/** A bare window over the screen. It needs a Radix `Dialog.Title` inside. */
export function Modal({ onClose, size = 'md', light, children }: ModalProps) {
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
            onInteractOutside={(event) => light || event.preventDefault()}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              const unclaimed = document.activeElement === document.body;
              if (unclaimed && opener instanceof HTMLElement) opener.focus();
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
  return (
    <Modal {...modal}>
      <form
        className={styles.form}
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          onSubmit?.();
        }}
      >
        <div className={styles.header}>
          <Radix.Title>{title}</Radix.Title>
          {description && <p>{description}</p>}
        </div>
        <div className={styles.body}>{children}</div>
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
