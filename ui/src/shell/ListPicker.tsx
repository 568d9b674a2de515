import { Check, ChevronsUpDown, CloudDownload, FolderOpen, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, DemoBadge, IconButton, Popover, TextInput, toast } from '@/components';
import { call, environment, useAction, type ListSummary } from '@/ipc';
import { formatAge, formatCount, formatMonth } from '@/locale';
import { selectList, useList } from './lists';
import { openDialog } from './navigation';
import styles from './ListPicker.module.css';

function describe(list: ListSummary): string {
  return [list.month && formatMonth(list.month, 'short'), list.currency, list.filtered && 'partial']
    .filter(Boolean)
    .join(' · ');
}

/** Where a list came from, and how old it is. */
export function listOrigin(list: ListSummary): string {
  // The instant's date in UTC can be a day ahead of today's.
  const today = environment().today;
  const age = formatAge(list.stored_at.slice(0, 10) > today ? today : list.stored_at, today);
  if (list.source === 'demo') return `loaded ${age}`;
  return `${list.source === 'file' ? 'opened' : 'fetched'} ${age} from ${list.source_name}`;
}

function Rename({ list, onDone }: { list: ListSummary; onDone: () => void }) {
  const [name, setName] = useState(list.name);
  const rename = useAction('rename_list', { onSuccess: onDone });
  const save = () => (name.trim() ? rename.mutate({ id: list.id, name }) : onDone());
  return (
    <>
      <TextInput
        autoFocus
        aria-label="List name"
        className={styles.rename}
        value={name}
        onChange={setName}
        onKeyDown={({ key }) => key === 'Enter' && save()}
      />
      <Button onClick={save}>Rename</Button>
    </>
  );
}

interface ListPickerProps {
  label?: string;
  /** With these two it chooses a list for the caller, not the list in use. */
  value?: number | null;
  onChange?: (id: number) => void;
}

/** Shows a price list with its month, source and age, and chooses another. */
export function ListPicker({ label = 'Price list', value, onChange }: ListPickerProps) {
  const { list: inUse, lists } = useList();
  const chosen = onChange ? lists.find((list) => list.id === value) : inUse;
  const [open, setOpen] = useState(false);
  const [renaming, setRenaming] = useState<number | null>(null);
  const remove = useAction('remove_list', {
    onSuccess: (_, { id }) =>
      toast('Price list removed.', { undo: () => call('restore_list', { id }) }),
  });
  const closeAnd = (run: () => void) => () => {
    setOpen(false);
    run();
  };

  return (
    <Popover
      flush
      label={label}
      width={440}
      open={open}
      onOpenChange={(next) => {
        setOpen(next);
        setRenaming(null);
      }}
      trigger={
        <Button className={styles.trigger}>
          <span className="visually-hidden">{label}: </span>
          <span className={styles.name}>{chosen?.name ?? 'Choose a price list'}</span>
          {chosen?.demo && <DemoBadge />}
          {chosen && <span className={styles.detail}>{describe(chosen)}</span>}
          <ChevronsUpDown />
        </Button>
      }
    >
      <ul className={styles.lists}>
        {lists.map((list) =>
          list.id === renaming ? (
            <li key={list.id}>
              <Rename list={list} onDone={() => setRenaming(null)} />
            </li>
          ) : (
            <li key={list.id}>
              <button
                aria-current={list === chosen || undefined}
                className={styles.choice}
                onClick={closeAnd(() => (onChange ?? selectList)(list.id))}
              >
                <Check />
                <span className={styles.name}>{list.name}</span>
                {list.demo && <DemoBadge />}
                <span className={styles.detail}>
                  {describe(list)} · {formatCount(list.offer_count, 'offer')} · {listOrigin(list)}
                </span>
              </button>
              <IconButton
                size="sm"
                icon={Pencil}
                label={`Rename ${list.name}`}
                onClick={() => setRenaming(list.id)}
              />
              <IconButton
                size="sm"
                icon={Trash2}
                label={`Remove ${list.name}`}
                onClick={() => remove.mutate({ id: list.id })}
              />
            </li>
          ),
        )}
      </ul>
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
