import clsx from 'clsx';
import { Command } from 'cmdk';
import { ArrowRight } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useState } from 'react';
import { Modal, Text } from '@/components';
import menu from '@/components/menu.module.css';
import type { DialogProps, PaletteEntry } from '@/shell';
import { useEntries } from './entries';
import styles from './Palette.module.css';

export function Palette({ onClose }: DialogProps<'palette'>) {
  const [search, setSearch] = useState('');
  const groups = useEntries(search);
  const values = groups.flatMap(([heading, entries]) => entries.map((_, at) => heading + at));
  // Entries arrive after the search that found them: until the user moves, the first is meant.
  const [moved, setMoved] = useState({ value: '', among: '' });
  const among = search + values.join();

  function item({ label, detail, icon: Icon = ArrowRight, run }: PaletteEntry, value: string) {
    return (
      <Command.Item
        key={value}
        value={value}
        className={clsx(menu.item, styles.item)}
        onSelect={() => {
          onClose();
          run();
        }}
      >
        <Icon />
        <span className={menu.text}>{label}</span>
        <Text small tone="neutral">
          {detail}
        </Text>
      </Command.Item>
    );
  }

  return (
    <Modal light onClose={onClose}>
      <Dialog.Title className="visually-hidden">Command palette</Dialog.Title>
      <Command
        loop
        shouldFilter={false}
        vimBindings={false}
        label="Search everything"
        value={moved.among === among ? moved.value : values[0]}
        onValueChange={(value) => setMoved({ value, among })}
      >
        <Command.Input
          className={clsx(menu.search, styles.search)}
          placeholder="Search screens, actions, products, customers and quotes…"
          value={search}
          onValueChange={setSearch}
        />
        <Command.List className={clsx(menu.list, styles.list)}>
          {groups.map(([heading, entries]) => (
            <Command.Group key={heading} heading={heading}>
              {entries.map((entry, at) => item(entry, heading + at))}
            </Command.Group>
          ))}
        </Command.List>
        {groups.length === 0 && <p className={menu.note}>Nothing matches. Try fewer words.</p>}
      </Command>
    </Modal>
  );
}
