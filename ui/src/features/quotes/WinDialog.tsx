import { Dialog, DialogButtons, Text } from '@/components';
import type { QuoteView } from '@/ipc';

interface WinProps {
  view: QuoteView;
  onWin: () => void;
  onClose: () => void;
}

/** Winning changes the customer and cannot be undone, so it is asked about. */
export function WinDialog({ view, onWin, onClose }: WinProps) {
  return (
    <Dialog
      size="sm"
      title={`Mark ${view.number} as won?`}
      onClose={onClose}
      onSubmit={() => {
        onClose();
        onWin();
      }}
      footer={
        <DialogButtons autoFocus onCancel={onClose}>
          Mark as won
        </DialogButtons>
      }
    >
      <Text tone="neutral">
        The quote closes for good
        {view.draft.customer !== null && `, and ${view.customer_name} gets its seats and codes`}.
        Nothing is ordered from Adobe.
      </Text>
    </Dialog>
  );
}
