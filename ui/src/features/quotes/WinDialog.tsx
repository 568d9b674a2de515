import { useState } from 'react';
import {
  Banner,
  DataTable,
  Dialog,
  DialogButtons,
  ErrorBanner,
  LoadingState,
  Notes,
  RadioGroup,
  Stack,
  Text,
  toast,
} from '@/components';
import { call, useCommand, useWork, type QuoteView, type WinPreview } from '@/ipc';
import { formatDate, formatMoney, formatMonth, formatNumber } from '@/locale';
import { navigate } from '@/shell';
import { optionName } from './life/QuoteLife';
import type { Editor } from './useEditor';
import { winEffects } from './winEffects';

/** Asks which option was chosen, shows what that does to the seats, and asks again where it would end some or replace a sale. */
export function WinDialog({ editor, onClose }: { editor: Editor; onClose: () => void }) {
  const { view } = editor;
  const several = view.options.length > 1;
  // None to begin with: the tab that happens to be open says nothing of the customer's choice.
  const [id, setId] = useState(several ? null : editor.id);
  const wanted = id !== null && view.won === null ? { id } : null;
  const query = useCommand('preview_win', wanted);
  const other = useCommand('get_quote', id === editor.id ? null : wanted).data;
  const chosen = id === editor.id ? view : other;
  const preview = query.error ? undefined : query.data;
  const asks = (preview?.questions.length ?? 0) > 0;
  const win = useWork(
    (id: number) =>
      editor.run(async () => {
        // Only a question that was on the screen counts as answered.
        const won = await call(asks ? 'win_quote' : 'win_or_ask', { id });
        return id === editor.id ? won : call('get_quote', { id: editor.id });
      }),
    {
      quiet: true,
      onSuccess: (_, id) => {
        toast(`${view.number} marked as won. Nothing was ordered from Adobe.`, {
          undo: () => editor.run(() => call('take_back_win', { id: editor.id })),
          what: `the win of ${view.number}`,
        });
        onClose();
        if (id !== editor.id) navigate('quotes', { quote: id });
      },
    },
  );
  const error = query.error ?? win.error;
  const sold = chosen?.quote.other_totals.length === 0 ? chosen.quote : undefined;
  const amount =
    sold?.totals.customer && `${formatMoney(sold.totals.customer, sold.currency)} before tax`;
  return (
    <Dialog
      title={`Mark ${view.number} as won?`}
      onClose={onClose}
      onSubmit={() => id !== null && !query.error && !win.isPending && win.mutate(id)}
      footer={
        <DialogButtons
          autoFocus={!several}
          onCancel={onClose}
          disabled={id === null || !!query.error}
          busy={win.isPending}
        >
          {asks ? 'Win it anyway' : 'Mark as won'}
        </DialogButtons>
      }
    >
      <Stack>
        {several && (
          <>
            <Text strong>Which option did the customer choose?</Text>
            <RadioGroup<number | null>
              label="Chosen option"
              value={id}
              onChange={(option) => {
                win.reset();
                setId(option);
              }}
              options={view.options.map((option, place) => ({
                value: option.id,
                label: optionName(view, place),
                description: `${formatMoney(option.totals.customer, option.currency)} before tax`,
              }))}
            />
          </>
        )}
        {!(asks && error?.code === 'win-differs') && <ErrorBanner error={error} />}
        {wanted && !preview && !error && <LoadingState label="Working out the seats…" />}
        {preview && chosen && <Effect view={chosen} preview={preview} />}
        <Text tone="neutral">
          The sale is recorded at {amount ?? 'these prices'}, and can be taken back. Nothing is
          ordered from Adobe.
        </Text>
      </Stack>
    </Dialog>
  );
}

function Effect({ view, preview }: { view: QuoteView; preview: WinPreview }) {
  const { adds_customer, renews, changes, questions, notes } = preview;
  return (
    <>
      {questions.length > 0 && <Notes notes={questions} />}
      {view.past_month && (
        <Banner tone="warning" title={`These are the costs of ${formatMonth(view.past_month)}.`}>
          Your supplier bills by the month of the order, so you may earn less than the sale will
          say.
        </Banner>
      )}
      {adds_customer && <Banner>{view.customer_name} is added to your customers.</Banner>}
      {view.customer_name === '' && (
        <Banner>The quote names no customer, so it will give no renewal.</Banner>
      )}
      {winEffects(view, preview).map((effect, place) => (
        <p key={place}>{effect}</p>
      ))}
      {notes.length > 0 && <Notes notes={notes} />}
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
