import { Button, Dialog, DialogButtons, Text } from '@/components';
import type { QuoteView } from '@/ipc';
import { formatDate } from '@/locale';

/** What to do about a quote that is exported after its last valid day. */
export type ExpiredChoice = 'extend' | 'as-it-is';

interface Props {
  view: QuoteView;
  onChoose: (choice: ExpiredChoice) => void;
  onClose: () => void;
}

export function ExpiredDialog({ view, onChoose, onClose }: Props) {
  return (
    <Dialog
      title={`${view.number} expired on ${formatDate(view.valid_until)}`}
      onClose={onClose}
      onSubmit={() => onChoose('extend')}
      footer={
        <>
          <Button onClick={() => onChoose('as-it-is')}>Export as expired</Button>
          <DialogButtons onCancel={onClose}>Extend and export</DialogButtons>
        </>
      }
    >
      <Text>
        Extending makes it valid until {formatDate(view.extendable_to)}, at its prices of{' '}
        {formatDate(view.priced_on)}. If your costs may have risen since, cancel and reprice it.
      </Text>
    </Dialog>
  );
}
