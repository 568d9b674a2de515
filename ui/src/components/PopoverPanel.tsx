import clsx from 'clsx';
import { Popover as Radix } from 'radix-ui';
import { useRef, type RefObject } from 'react';
import type { PopoverProps } from './Popover';
import styles from './menu.module.css';

interface PanelProps extends Omit<PopoverProps, 'trigger' | 'open' | 'onOpenChange'> {
  id: string;
  button: RefObject<HTMLElement | null>;
  onClose: () => void;
}

/** What an open `Popover` shows, beside its button. */
export function PopoverPanel(props: PanelProps) {
  const { id, button, onClose, label, align = 'start', width = 300, flush, children } = props;
  const wentElsewhere = useRef(false);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Anchor virtualRef={button as RefObject<HTMLElement>} />
      <Radix.Portal>
        <Radix.Content
          id={id}
          aria-label={label}
          align={align}
          sideOffset={6}
          collisionPadding={12}
          className={clsx(styles.panel, !flush && styles.padded)}
          style={{ width }}
          onInteractOutside={(event) => {
            // The button's own click closes it.
            if (button.current?.contains(event.target as Node)) event.preventDefault();
            else wentElsewhere.current = true;
          }}
          onCloseAutoFocus={() => wentElsewhere.current || button.current?.focus()}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
