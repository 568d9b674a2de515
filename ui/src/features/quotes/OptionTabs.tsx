import { Pencil, Plus, Trash2, Trophy } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  IconButton,
  remember,
  Spacer,
  TextInput,
  toast,
} from '@/components';
import { call, useWork } from '@/ipc';
import { formatMoney } from '@/locale';
import { canAddOption, nameOf, openOption, optionName } from './options';
import { quoteRecord } from './quoteRecord';
import type { Editor } from './useEditor';
import styles from './OptionTabs.module.css';

/** The quote's options, each with its total before tax. A plain quote shows nothing. */
export function OptionTabs({ editor, onAdd }: { editor: Editor; onAdd: () => void }) {
  const { id, view } = editor;
  const name = nameOf(view);
  const [renaming, setRenaming] = useState(false);
  const remove = useWork(async () => {
    await editor.saved();
    const left = await call('remove_option', { id });
    openOption(left.id);
    toast(`${name} removed.`, {
      async undo() {
        await call('restore_option', { id });
        if (view.options.some((option) => quoteRecord(option.id).isShown())) openOption(id);
      },
    });
  });
  if (view.options.length < 2) return null;

  return (
    <nav aria-label="Options" className={styles.options}>
      {view.options.map((option, place) => (
        <button
          key={option.id}
          type="button"
          className={styles.tab}
          aria-current={option.id === id}
          title={optionName(option, place)}
          onClick={() => option.id !== id && openOption(option.id)}
        >
          {option.chosen && view.won && <Trophy role="img" aria-label="Chosen" />}
          <span>{optionName(option, place)}</span>{' '}
          <small>{formatMoney(option.totals.customer, option.currency)}</small>
        </button>
      ))}
      {canAddOption(view) && (
        <Button size="sm" variant="ghost" icon={Plus} onClick={onAdd}>
          Add an option
        </Button>
      )}
      <Spacer />
      {view.editable && (
        <div className={styles.tools}>
          <IconButton icon={Pencil} label="Rename this option" onClick={() => setRenaming(true)} />
          <IconButton
            icon={Trash2}
            label="Remove this option"
            onClick={() => remove.mutate(undefined)}
          />
        </div>
      )}
      {renaming && <RenameDialog editor={editor} onClose={() => setRenaming(false)} />}
    </nav>
  );
}

function RenameDialog({ editor, onClose }: { editor: Editor; onClose: () => void }) {
  const { id, view } = editor;
  const old = view.option_name;
  const [name, setName] = useState(old);
  const rename = (to: string) => editor.run(() => call('rename_option', { id, name: to }));
  const save = useWork(
    async () => {
      if (name.trim() === old) return;
      await rename(name);
      remember({ what: `renaming ${nameOf(view)}`, undo: () => rename(old) });
    },
    { quiet: true, onSuccess: onClose },
  );
  return (
    <Dialog
      size="sm"
      title="Rename the option"
      onClose={onClose}
      onSubmit={() => save.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Rename
        </DialogButtons>
      }
    >
      <Field label="Name" hint="The customer sees it.">
        <TextInput
          placeholder={nameOf({ ...view, option_name: '' })}
          value={name}
          onChange={setName}
        />
      </Field>
      <ErrorBanner error={save.error} />
    </Dialog>
  );
}
