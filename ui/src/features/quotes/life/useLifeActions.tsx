import { CircleX, FilePen, History, Send, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { toast, type MenuItem } from '@/components';
import { call, useWork } from '@/ipc';
import { formatDate } from '@/locale';
import { navigate } from '@/shell';
import type { Editor } from '../useEditor';
import { LoseDialog } from './LoseDialog';
import { markSent, unmarkSent } from './sending';

/** The menu items that move a quote on, those that open its other revisions, and the dialog that they need. */
export function useLifeActions(editor: Editor) {
  const { id, view, run } = editor;
  const [losing, setLosing] = useState(false);
  const send = useWork(() => markSent(editor));
  const unsend = useWork(() => unmarkSent(editor));
  const revise = useWork(() => run(() => call('revise_quote', { id })), {
    onSuccess: ({ number }) => toast(`This is now ${number}.`),
  });

  const lose = () => setLosing(true);

  const items: (MenuItem | false)[] = [
    view.editable &&
      !view.sent && {
        label: 'Mark as sent',
        description: 'Keeps it as it is now. Pricedesk sends nothing',
        icon: Send,
        onSelect: () => send.mutate(undefined),
      },
    view.editable &&
      view.sent !== null && {
        label: 'It was not sent',
        description: 'Change it without making a revision',
        icon: Undo2,
        onSelect: () => unsend.mutate(undefined),
      },
    view.editable &&
      view.sent !== null && {
        label: 'Revise',
        description: 'Start the next revision, with today’s addresses and terms',
        icon: FilePen,
        onSelect: () => revise.mutate(undefined),
      },
    view.editable && { label: 'Mark as lost', icon: CircleX, onSelect: lose },
    ...view.revisions
      .filter(({ number }) => number !== view.number)
      .reverse()
      .map((revision) => ({
        label: `Open ${revision.number}`,
        description: revision.sent ? `As sent on ${formatDate(revision.sent)}` : 'Not sent yet',
        icon: History,
        onSelect: () => navigate('quotes', { quote: revision.id }),
      })),
  ];
  const dialog = losing && <LoseDialog editor={editor} onClose={() => setLosing(false)} />;
  return { items, dialog, lose };
}
