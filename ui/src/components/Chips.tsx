import { X } from 'lucide-react';
import { IconButton } from './Button';
import styles from './Chips.module.css';

interface ChipsProps {
  items: readonly { id: string; name: string }[];
  onRemove: (id: string) => void;
}

/** A few chosen things, each with a button that takes it away. */
export function Chips({ items, onRemove }: ChipsProps) {
  if (items.length === 0) return null;
  return (
    <ul className={styles.chips}>
      {items.map(({ id, name }) => (
        <li key={id} title={id}>
          <span>{name}</span>
          <IconButton size="sm" icon={X} label={`Remove ${name}`} onClick={() => onRemove(id)} />
        </li>
      ))}
    </ul>
  );
}
