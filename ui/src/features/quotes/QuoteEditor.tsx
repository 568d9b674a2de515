import { ArrowRightLeft, BadgeCheck, CopyPlus, RefreshCw, Trophy } from 'lucide-react';
import { useEffect, useState } from 'react';
import {
  Button,
  DemoBadge,
  ErrorBanner,
  Menu,
  Page,
  RemedyButton,
  SaveStatus,
  Screen,
  Stack,
  Text,
  toast,
  toastError,
  useNarrow,
} from '@/components';
import { AfterWin } from '@/features/handover/AfterWin';
import { call, toAppError, useCommand, useWork, type ListSummary, type QuoteView } from '@/ipc';
import { formatCount, formatDate, worded } from '@/locale';
import { navigate } from '@/shell';
import { Advice } from './Advice';
import { CopyFields } from './CopyFields';
import { ExportButtons } from './ExportButtons';
import { FirstRule } from './FirstRule';
import { FollowUp } from './life/FollowUp';
import { QuoteLife } from './life/QuoteLife';
import { useLifeActions } from './life/useLifeActions';
import { Lines } from './Lines';
import { canAddOption, openOption, showAdded } from './options';
import { OptionTabs } from './OptionTabs';
import { OrderFields } from './OrderFields';
import { Particulars } from './Particulars';
import { PastMonth } from './PastMonth';
import { PreviewToggle, WithPreview } from './preview/PagePreview';
import { quoteMenu } from './quoteMenu';
import { priceAfresh, withNewsOf } from './quoteRecord';
import { QuoteStatus } from './QuoteStatus';
import { TermFields } from './TermFields';
import { Totals } from './Totals';
import { UpgradeFields } from './UpgradeFields';
import { useEditor } from './useEditor';
import { useRepricingLists } from './useRepricingLists';
import { WinDialog } from './WinDialog';
import styles from './QuoteEditor.module.css';

/** One quote, saved as it is edited. With `review`, it was opened from the review and leads back there. */
export function QuoteEditor({ opened, review }: { opened: QuoteView; review?: boolean }) {
  const goBack = () => navigate('quotes', { review });
  const editor = useEditor(opened);
  const { id, view } = editor;
  const lists = useRepricingLists(view);
  const life = useLifeActions(editor);
  const narrow = useNarrow();
  const connections = useCommand('connections', {}).data ?? [];
  const canCheck = view.demo || connections.some((it) => !it.demo && it.service.kind === 'adobe');
  const [winning, setWinning] = useState(false);

  const check = useWork(
    async () => {
      await editor.saved();
      // Adobe may take its time, and edits must not wait behind it.
      const checked = await call('preview_order', { id, connection: null });
      await editor.run(async () => withNewsOf(checked, await call('get_quote', { id })));
      return checked;
    },
    { slow: true, onSuccess: reportCheck },
  );
  const addOption = useWork(() => call('add_option', { id, name: '' }), { onSuccess: showAdded });
  // The store answers for a removed option with the first one that is left.
  useEffect(() => {
    if (view.id !== id) openOption(view.id);
  }, [id, view.id]);
  const reprice = useWork(
    (list: ListSummary | undefined) =>
      priceAfresh(id, () => call('reprice_quote', { id, list: list?.id ?? null }), {
        what: 'repricing',
        news: ({ moved, list_name }) =>
          `Repriced from ${list_name}. ${moved.length > 0 ? `${formatCount(moved.length, 'line')} moved.` : 'Nothing moved.'}`,
      }),
    { quiet: true },
  );

  return (
    <Screen
      flush
      title={`Quote ${view.number}`}
      back={{ label: review ? 'Review' : 'All quotes', onClick: goBack }}
      context={
        <>
          <QuoteStatus {...view} />
          {view.demo && <DemoBadge />}
          <SaveStatus status={editor.status} />
        </>
      }
      actions={
        <>
          {view.editable && canCheck && (
            <Button
              icon={BadgeCheck}
              aria-label="Check with Adobe"
              busy={check.isPending}
              onClick={() => check.mutate(undefined)}
            >
              {narrow ? 'Check' : 'Check with Adobe'}
            </Button>
          )}
          <PreviewToggle view={view} />
          <ExportButtons editor={editor} />
          <Menu
            items={[
              canAddOption(view) && {
                label: 'Add an option',
                description: 'A copy to change, for the customer to choose between',
                icon: CopyPlus,
                onSelect: () => addOption.mutate(undefined),
              },
              view.editable && {
                label: 'Reprice',
                description: `From ${lists.usual?.name ?? view.list_name}, with today’s rules and codes`,
                icon: RefreshCw,
                onSelect: () => reprice.mutate(lists.usual),
              },
              view.editable &&
                lists.rival !== undefined && {
                  label: `Buy from ${lists.rival.supplier_name}`,
                  description: `Reprices from ${lists.rival.name}, the list in use`,
                  icon: ArrowRightLeft,
                  onSelect: () => reprice.mutate(lists.rival),
                },
              (view.editable || view.lost !== null) && {
                label: 'Mark as won',
                description: 'Records the sale and updates the customer, in Pricedesk only',
                icon: Trophy,
                onSelect: () => setWinning(true),
              },
              ...life.items,
              ...quoteMenu(view, { save: editor.saved, onRemoved: goBack }),
            ]}
          />
        </>
      }
    >
      <OptionTabs editor={editor} onAdd={() => addOption.mutate(undefined)} />
      <WithPreview view={view}>
        <Page>
          <ErrorBanner
            error={editor.error}
            action={
              <>
                <RemedyButton code={toAppError(editor.error).code} />
                <Button size="sm" onClick={() => void editor.saved().catch(toastError)}>
                  Try again
                </Button>
                {editor.status === 'failed' && (
                  <Button size="sm" onClick={editor.discard}>
                    Discard the change
                  </Button>
                )}
              </>
            }
          />
          <ErrorBanner error={reprice.error} />
          <QuoteLife editor={editor} onWin={() => setWinning(true)} onLose={life.lose} />
          <AfterWin quote={view} />
          <fieldset
            aria-label="Customer and term"
            disabled={!view.editable}
            className={styles.fields}
          >
            <OrderFields editor={editor} />
            {editor.draft.kind === 'upgrade' && <UpgradeFields editor={editor} />}
          </fieldset>
          <Particulars editor={editor} />
          <Stack gap={2} className={styles.fields}>
            <Lines editor={editor} />
            <TermFields editor={editor} />
            <FirstRule editor={editor} />
            <PastMonth
              month={view.past_month}
              newer={lists.newer}
              onReprice={() => reprice.mutate(lists.newer)}
            />
            <Advice editor={editor} />
            <Text small tone="muted">
              In {view.quote.currency}
              {view.quote.other_totals.length > 0 && ' where no other currency is shown'}, priced on{' '}
              {formatDate(view.priced_on)} from {view.list_name}
              {view.list_removed && ', which is not among your lists'}.
              {canCheck && !view.checked && ' Not checked with Adobe.'}
            </Text>
          </Stack>
          <fieldset
            aria-label="Customer’s copy"
            disabled={!view.editable}
            className={styles.fields}
          >
            <CopyFields editor={editor} />
          </fieldset>
          <FollowUp editor={editor} />
        </Page>
      </WithPreview>
      <Totals quote={view.quote} />
      {life.dialog}
      {winning && <WinDialog editor={editor} onClose={() => setWinning(false)} />}
    </Screen>
  );
}

function reportCheck({ verdict }: QuoteView) {
  if (!verdict) toast('Adobe did not confirm the quote.', { tone: 'warning' });
  else toast(worded(verdict), verdict.code === 'adobe-agrees' ? {} : { tone: 'warning' });
}
