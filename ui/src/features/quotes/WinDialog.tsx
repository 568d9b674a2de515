import {
  Banner,
  DataTable,
  Dialog,
  DialogButtons,
  ErrorBanner,
  LoadingState,
  Notes,
  Stack,
  Text,
  toast,
} from '@/components';
import { call, useCommand, useWork, type QuoteView, type WinPreview } from '@/ipc';
import { formatDate, formatNumber } from '@/locale';
import type { Editor } from './useEditor';
import { winEffects } from './winEffects';

/** Shows what a win does to the customer's seats, and asks where it would end some or replace a sale. */
export function WinDialog({ editor, onClose }: { editor: Editor; onClose: () => void }) {
  const { id, view } = editor;
  const query = useCommand('preview_win', view.won === null ? { id } : null);
  const preview = query.error ? undefined : query.data;
  const asks = (preview?.questions.length ?? 0) > 0;
  // Only a question that was on the screen counts as answered.
  const win = useWork(() => editor.run(() => call(asks ? 'win_quote' : 'win_or_ask', { id })), {
    quiet: true,
    onSuccess: () => {
      toast(`${view.number} marked as won. Nothing was ordered from Adobe.`, {
        undo: () => editor.run(() => call('take_back_win', { id })),
      });
      onClose();
    },
  });
  const error = query.error ?? win.error;
  return (
    <Dialog
      title={`Mark ${view.number} as won?`}
      onClose={onClose}
      onSubmit={() => !query.error && !win.isPending && win.mutate(undefined)}
      footer={
        <DialogButtons autoFocus onCancel={onClose} disabled={!!query.error} busy={win.isPending}>
          {asks ? 'Win it anyway' : 'Mark as won'}
        </DialogButtons>
      }
    >
      <Stack>
        {!(asks && error?.code === 'win-differs') && <ErrorBanner error={error} />}
        {!preview && !error && <LoadingState label="Working out the seats…" />}
        {preview && <Effect view={view} preview={preview} />}
        <Text tone="neutral">
          The sale is recorded at these prices, and can be taken back. Nothing is ordered from
          Adobe.
        </Text>
      </Stack>
    </Dialog>
  );
}

function Effect({ view, preview }: { view: QuoteView; preview: WinPreview }) {
  const { adds_customer, renews, changes, questions } = preview;
  return (
    <>
      {questions.length > 0 && <Notes notes={questions} />}
      {adds_customer && <Banner>{view.customer_name} is added to your customers.</Banner>}
      {view.customer_name === '' && (
        <Banner>The quote names no customer, so it will give no renewal.</Banner>
      )}
      {winEffects(view, preview).map((effect, place) => (
        <p key={place}>{effect}</p>
      ))}
      {changes.length > 0 && (
        <DataTable
          label="Seats"
          rows={changes}
          columns={[
            {
              header: renews ? `Seats from ${formatDate(renews)}` : 'Seats',
              cell: (change) => change.name,
            },
            { header: 'As it stands', numeric: true, cell: (it) => formatNumber(it.before) },
            {
              header: 'With this quote',
              numeric: true,
              cell: ({ after }) => (after === 0 ? 'Ends' : formatNumber(after)),
            },
          ]}
        />
      )}
    </>
  );
}
