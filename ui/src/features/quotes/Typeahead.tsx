import clsx from 'clsx';
import { Popover } from 'radix-ui';
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { TextInput, useAiming, type TextInputProps } from '@/components';
import menu from '@/components/menu.module.css';
import styles from './Typeahead.module.css';

export interface Suggestion {
  label: string;
  detail?: string;
  aside?: ReactNode;
  choose: () => void;
}

interface Props extends TextInputProps {
  listLabel: string;
  suggestions: readonly Suggestion[];
  /** Enter was pressed before any suggestion had been reached with the arrow keys. */
  onEnter?: (listed: boolean) => void;
  /** The first suggestion starts out marked, as the one that `onEnter` will take. */
  markFirst?: boolean;
  /** The list shows before anything is typed. */
  startsOpen?: boolean;
  /** Shown when text has been typed and nothing is suggested. */
  nothing?: string;
}

/** A text box that suggests as it is typed in. Unlike a `Combobox` it also takes text that is in no list. */
export function Typeahead(props: Props) {
  const {
    listLabel,
    suggestions,
    onEnter,
    markFirst,
    startsOpen = false,
    nothing,
    ...input
  } = props;
  const id = useId();
  const [asked, setAsked] = useState(startsOpen);
  const [reached, setReached] = useState<number | null>(null);
  const marked = reached ?? (markFirst ? 0 : -1);
  const listed = asked && suggestions.length > 0;
  const open = listed || (asked && Boolean(nothing && input.value.trim()));
  useAiming(open);

  useEffect(() => {
    document.getElementById(`${id}-${marked}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, marked]);

  function ask(wanted: boolean) {
    setAsked(wanted);
    setReached(null);
  }

  function choose(suggestion: Suggestion) {
    ask(false);
    suggestion.choose();
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const suggestion = listed && reached !== null ? suggestions[reached] : undefined;
    if (step) {
      event.preventDefault();
      setAsked(true);
      setReached(listed ? Math.max(0, Math.min(suggestions.length - 1, marked + step)) : 0);
    } else if (event.key === 'Enter') {
      if (suggestion) choose(suggestion);
      else {
        onEnter?.(listed);
        ask(false);
      }
    }
  }

  return (
    <Popover.Root open={open} onOpenChange={ask}>
      <Popover.Anchor className={styles.anchor}>
        <TextInput
          {...input}
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={listed}
          aria-controls={listed ? id : undefined}
          aria-activedescendant={listed && suggestions[marked] ? `${id}-${marked}` : undefined}
          onChange={(text) => {
            ask(true);
            input.onChange(text);
          }}
          onClick={() => ask(true)}
          onBlur={(event) => {
            ask(false);
            input.onBlur?.(event);
          }}
          onKeyDown={(event) => {
            if (event.nativeEvent.isComposing) return;
            onKeyDown(event);
            input.onKeyDown?.(event);
          }}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={id}
          role={listed ? 'listbox' : 'status'}
          aria-label={listLabel}
          align="start"
          sideOffset={4}
          collisionPadding={12}
          className={clsx(menu.panel, styles.list)}
          // The focus stays in the text box throughout.
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onInteractOutside={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, place) => (
            <div
              key={place}
              id={`${id}-${place}`}
              role="option"
              aria-selected={place === marked}
              data-selected={place === marked}
              className={menu.item}
              onMouseMove={() => setReached(place)}
              onClick={() => choose(suggestion)}
            >
              <span className={menu.text}>
                {suggestion.label}
                {suggestion.detail && <small>{suggestion.detail}</small>}
              </span>
              <span className={styles.aside}>{suggestion.aside}</span>
            </div>
          ))}
          {!listed && <p className={menu.note}>{nothing}</p>}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
