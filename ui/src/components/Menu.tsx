import clsx from 'clsx';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import { IconButton } from './Button';
import styles from './menu.module.css';

export interface MenuItem {
  label: string;
  description?: string;
  icon?: LucideIcon;
  danger?: boolean;
  disabled?: boolean;
  onSelect: () => void;
}

interface MenuProps {
  /** `false` entries are left out, so that an item can depend on a condition. */
  items: readonly (MenuItem | 'separator' | false)[];
  /** The button that opens it. Three dots named by `label`, unless given. */
  trigger?: ReactElement;
  label?: string;
  align?: 'start' | 'end';
}

export function Menu({ items, trigger, label = 'More actions', align = 'end' }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        {trigger ?? <IconButton icon={Ellipsis} label={label} />}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          align={align}
          sideOffset={6}
          collisionPadding={12}
          className={clsx(styles.panel, styles.menu)}
        >
          {items.map((item, index) =>
            item === 'separator' ? (
              <Radix.Separator key={index} className={styles.separator} />
            ) : (
              item && (
                <Radix.Item
                  key={index}
                  disabled={item.disabled}
                  onSelect={item.onSelect}
                  className={clsx(styles.item, item.danger && styles.danger)}
                >
                  {item.icon && <item.icon />}
                  <span className={styles.text}>
                    {item.label}
                    {item.description && <small>{item.description}</small>}
                  </span>
                </Radix.Item>
              )
            ),
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
