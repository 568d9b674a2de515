import { useState } from 'react';
import { Dialog, DialogButtons, ErrorBanner, Field, Stack, TextInput, toast } from '@/components';
import { call, useWork } from '@/ipc';
import type { Editor } from '../useEditor';

export function LoseDialog({ editor, onClose }: { editor: Editor; onClose: () => void }) {
  const { id, view, run } = editor;
  const [reason, setReason] = useState('');
  const lose = useWork(() => run(() => call('lose_quote', { id, reason })), {
    quiet: true,
    onSuccess: () => {
      toast(`${view.number} marked as lost.`, {
        undo: () => run(() => call('reopen_quote', { id })),
      });
      onClose();
    },
  });
  return (
    <Dialog
      size="sm"
      title={`Mark ${view.number} as lost?`}
      onClose={onClose}
      onSubmit={() => !lose.isPending && lose.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={lose.isPending}>
          Mark as lost
        </DialogButtons>
      }
    >
      <Stack>
        <ErrorBanner error={lose.error} />
        <Field
          label="Reason"
          hint={
            view.draft.kind === 'renewal' &&
            'The renewal itself stays due. If they leave, mark it as lost on Renewals.'
          }
        >
          <TextInput
            autoFocus
            placeholder="Such as: too dear, or bought elsewhere"
            value={reason}
            onChange={setReason}
          />
        </Field>
      </Stack>
    </Dialog>
  );
}
