import { Check, ChevronsUpDown, CloudDownload, FolderOpen, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, DemoBadge, IconButton, Popover, toast } from '@/components';
import { call, environment, useAction, type ListSummary } from '@/ipc';
import { formatAge, formatCount, formatMonth } from '@/locale';
import { bySupplier, selectList, useList } from './lists';
import { openDialog } from './navigation';
import styles from './ListPicker.module.css';

const joined = (...facts: (string | false | null)[]) => facts.filter(Boolean).join(' · ');

const market = (list: ListSummary) => joined(list.currency, list.filtered && 'partial');

/** Where a list came from, and how old it is. `brief` leaves out a file that the list is named after. */
export function listOrigin(list: ListSummary, brief = false): string {
  // The instant's date in UTC can be a day ahead of today's.
  const today = environment().today;
  const age = formatAge(list.stored_at.slice(0, 10) > today ? today : list.stored_at, today);
  if (list.source === 'demo') return `loaded ${age}`;
  const from = brief && list.source_name.startsWith(list.name) ? '' : ` from ${list.source_name}`;
  return `${list.source === 'file' ? 'opened' : 'fetched'} ${age}${from}`;
}

/** Whether a list's name already says whose it is. */
function namesItsSupplier({ name, supplier_name }: ListSummary): boolean {
  return name.toLowerCase().includes(supplier_name.toLowerCase().split(' ')[0] ?? '');
}

interface ListPickerProps {
  label?: string;
  /** With these two it chooses a list for the caller, not the list in use. */
  value?: number | null;
  onChange?: (id: number) => void;
}

/** Shows a price list, and chooses another among each supplier's months. */
export function ListPicker({ label = 'Price list', value, onChange }: ListPickerProps) {
  const { list: inUse, lists } = useList();
  const chosen = onChange ? lists.find((list) => list.id === value) : inUse;
  const suppliers = bySupplier(lists);
  const [open, setOpen] = useState(false);
  const remove = useAction('remove_list', {
    onSuccess: (_, { id }) =>
      toast('Price list removed.', { undo: () => call('restore_list', { id }) }),
  });
  const closeAnd = (run: () => void) => () => {
    setOpen(false);
    run();
  };

  const row = (list: ListSummary, above: ListSummary | undefined) => (
    <li key={list.id}>
      <button
        aria-current={list === chosen || undefined}
        className={styles.choice}
        onClick={closeAnd(() => (onChange ?? selectList)(list.id))}
      >
        <Check />
        <span className={styles.name}>{list.name}</span>
        <span className={above?.month === list.month ? 'visually-hidden' : styles.month}>
          {list.month ? formatMonth(list.month, 'short') : 'No month'}
        </span>
        <span className={styles.detail}>
          {joined(market(list), formatCount(list.offer_count, 'offer'), listOrigin(list, true))}
        </span>
      </button>
      <IconButton
        size="sm"
        icon={Pencil}
        label={`Edit ${list.name}`}
        onClick={closeAnd(() => openDialog('edit-list', { list }))}
      />
      <IconButton
        size="sm"
        icon={Trash2}
        label={`Remove ${list.name}`}
        onClick={() => remove.mutate({ id: list.id })}
      />
    </li>
  );

  return (
    <Popover
      flush
      label={label}
      width={520}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button className={styles.trigger} title={chosen?.supplier_name}>
          <span className="visually-hidden">{label}: </span>
          <span className={styles.name}>
            {chosen && suppliers.length > 1 && !namesItsSupplier(chosen)
              ? joined(chosen.supplier_name, chosen.name)
              : (chosen?.name ?? 'Choose a price list')}
          </span>
          {chosen?.demo && <DemoBadge />}
          {chosen && (
            <span className={styles.detail}>
              {joined(chosen.month && formatMonth(chosen.month, 'short'), market(chosen))}
            </span>
          )}
          <ChevronsUpDown />
        </Button>
      }
    >
      <div className={styles.lists}>
        {open &&
          suppliers.map(({ id, name, demo, lists: theirs }) => (
            <div key={id} role="group" aria-label={name}>
              <p className={styles.supplier}>{demo ? <DemoBadge /> : name}</p>
              <ul>{theirs.map((list, place) => row(list, theirs[place - 1]))}</ul>
            </div>
          ))}
      </div>
      <div className={styles.footer}>
        <Button
          variant="ghost"
          icon={FolderOpen}
          onClick={closeAnd(() => openDialog('import-list'))}
        >
          Open a file…
        </Button>
        <Button variant="ghost" icon={CloudDownload} onClick={closeAnd(() => openDialog('fetch'))}>
          Fetch from Adobe…
        </Button>
      </div>
    </Popover>
  );
}
