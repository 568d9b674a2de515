import { FolderDown, Send } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Banner, Button, Dialog, Progress, SelectionBar, Text, toast } from '@/components';
import { CompanyDialog } from '@/features/company/CompanyDialog';
import {
  call,
  pickFolder,
  useJob,
  useWork,
  type Company,
  type SavedFiles,
  type UndecidedQuote,
} from '@/ipc';
import { formatCount, formatNumber } from '@/locale';
import { useLocaleChoice } from '@/shell/appearance';
import { announce, describeSkipped } from './batches';
import { LeftOut } from './LeftOut';
import styles from './Batch.module.css';

interface Outcome extends SavedFiles {
  folder: string;
}

/** The review's bar: it saves the ticked quotes into a folder, and marks them as sent. */
export function SaveFiles({ chosen, children }: { chosen: UndecidedQuote[]; children: ReactNode }) {
  const [locale] = useLocaleChoice();
  const [unnamed, setUnnamed] = useState<Company | null>(null);
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const unsent = chosen.flatMap(({ quote, state }) => (state === 'open' ? [quote] : []));

  const save = useJob('save_quote_files', {
    refreshes: [],
    onSuccess: (files, { request: { folder, replace } }) =>
      // Replacing finishes the run before it, so both are told as one.
      setOutcome((first) =>
        replace && first
          ? {
              ...files,
              folder,
              saved: [...first.saved, ...files.saved],
              skipped: [...first.skipped, ...files.skipped],
            }
          : { ...files, folder },
      ),
  });
  const start = useWork(
    async (asked: boolean) => {
      const company = await call('company', {});
      if (!company.name.trim() && !asked) return setUnnamed(company);
      const folder = await pickFolder('Save the PDFs and drafts in');
      const quotes = chosen.map((row) => row.quote);
      if (folder) save.start({ request: { quotes, folder, replace: false, locale } });
    },
    { refreshes: [] },
  );
  const mark = useJob('mark_all_sent', {
    onSuccess({ batch, changed, skipped }) {
      if (changed > 0) announce(`${formatCount(changed, 'quote')} marked as sent.`, batch);
      if (skipped.length > 0) toast(describeSkipped(skipped), { tone: 'warning' });
    },
  });

  if (save.isPending || mark.isPending) {
    const [label, job] = save.isPending
      ? ['Saving the PDFs and drafts…', save]
      : ['Marking as sent…', mark];
    return (
      <SelectionBar>
        <Progress label={label} progress={job.progress} onCancel={job.cancel} />
      </SelectionBar>
    );
  }
  return (
    <SelectionBar>
      <Text strong>{formatNumber(chosen.length)} selected</Text>
      {children}
      <Button
        icon={Send}
        disabled={unsent.length === 0}
        onClick={() => mark.start({ quotes: unsent })}
      >
        Mark as sent
      </Button>
      <Button
        variant="primary"
        icon={FolderDown}
        disabled={chosen.length === 0}
        busy={start.isPending}
        onClick={() => start.mutate(false)}
      >
        Save PDFs and drafts…
      </Button>
      {unnamed && (
        <CompanyDialog
          stored={unnamed}
          onClose={() => setUnnamed(null)}
          onSaved={() => {
            setUnnamed(null);
            start.mutate(true);
          }}
        />
      )}
      {outcome && (
        <SavedDialog
          outcome={outcome}
          unsent={new Set(unsent)}
          onReplace={(quotes) =>
            save.start({ request: { quotes, folder: outcome.folder, replace: true, locale } })
          }
          onClose={(sent) => {
            setOutcome(null);
            if (sent) mark.start({ quotes: sent });
          }}
        />
      )}
    </SelectionBar>
  );
}

interface SavedProps {
  outcome: Outcome;
  unsent: Set<number>;
  onReplace: (quotes: number[]) => void;
  /** With the quotes to mark as sent, if that is wanted. */
  onClose: (sent?: number[]) => void;
}

function SavedDialog({ outcome, unsent, onReplace, onClose }: SavedProps) {
  const { folder, saved, existing, skipped, cancelled } = outcome;
  const toMark = saved.map((files) => files.quote).filter((quote) => unsent.has(quote));
  const files = `${formatCount(saved.length, 'PDF')} and ${formatCount(saved.length, 'draft')}`;
  return (
    <Dialog
      size={skipped.length > 0 ? 'lg' : 'md'}
      title={saved.length > 0 ? `Saved ${files}` : 'Nothing was saved'}
      description={<span className={styles.path}>In {folder}</span>}
      onClose={() => onClose()}
      footer={
        <>
          <Button autoFocus onClick={() => onClose()}>
            {toMark.length > 0 ? 'Not now' : 'Done'}
          </Button>
          {toMark.length > 0 && (
            <Button variant="primary" icon={Send} onClick={() => onClose(toMark)}>
              Mark {formatNumber(toMark.length)} as sent
            </Button>
          )}
        </>
      }
    >
      {cancelled && <Banner>You cancelled before the others were saved.</Banner>}
      {existing.length > 0 && (
        <Banner
          tone="warning"
          action={
            <Button size="sm" onClick={() => onReplace(existing.flatMap((it) => it.quote ?? []))}>
              Replace them
            </Button>
          }
        >
          The files of{' '}
          {existing.length === 1 ? existing[0]?.name : formatCount(existing.length, 'quote')} are
          there already, and were left as they are.
        </Banner>
      )}
      <LeftOut
        title={`${formatCount(skipped.length, 'quote')} could not be saved.`}
        skipped={skipped}
      />
      {saved.length > 0 && (
        <p>
          Open each draft in your mail program to send it: Pricedesk sends nothing. A quote that is
          marked as sent is kept as your customer has it.
        </p>
      )}
    </Dialog>
  );
}
