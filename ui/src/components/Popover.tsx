import clsx from 'clsx';
import { Popover as Radix, Slot } from 'radix-ui';
import { useId, useRef, useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import styles from './menu.module.css';

interface PopoverProps {
  trigger: ReactElement;
  label: string;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  align?: 'start' | 'end';
  width?: number;
  /** Without padding, for a list that runs from edge to edge. */
  flush?: boolean;
  children: ReactNode;
}

/** A small panel that opens from a button. While closed it is only that button: a screen has many. */
export function Popover({ trigger, open: told, onOpenChange, ...panel }: PopoverProps) {
  const id = useId();
  const button = useRef<HTMLElement>(null);
  const [own, setOwn] = useState(false);
  const open = told ?? own;
  function setOpen(next: boolean) {
    setOwn(next);
    onOpenChange?.(next);
  }
  return (
    <>
      <Slot.Root
        ref={button}
        aria-haspopup="dialog"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onClick={() => setOpen(!open)}
      >
        {trigger}
      </Slot.Root>
      {open && <Panel {...panel} id={id} button={button} onClose={() => setOpen(false)} />}
    </>
  );
}

interface PanelProps extends Omit<PopoverProps, 'trigger' | 'open' | 'onOpenChange'> {
  id: string;
  button: RefObject<HTMLElement | null>;
  onClose: () => void;
}

function Panel(props: PanelProps) {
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
