import { Slot } from 'radix-ui';
import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { loadSoon } from './load';

const Panel = loadSoon(() => import('./PopoverPanel'), 'PopoverPanel');

export interface PopoverProps {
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
