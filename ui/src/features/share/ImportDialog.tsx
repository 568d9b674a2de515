import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  Dialog,
  DialogButtons,
  EmptyState,
  ErrorBanner,
  Notes,
  Progress,
  Spacer,
  Stack,
  Text,
  toast,
} from '@/components';
import { useChosenFile, useOnce } from '@/features/import/useChosenFile';
import { fileName, useJob, type ShareAnswers, type SharePreview } from '@/ipc';
import { formatCount, formatNumber } from '@/locale';
import { navigate, openDialog, type DialogProps } from '@/shell';
import { Changes } from './Changes';
import { HAND_OVER_FILE } from './file';
import { Questions } from './Questions';

const NO_ANSWERS: ShareAnswers = { each: {}, others: null };

/** Merges a colleague's file, after showing what that changes and asking about what both have changed. */
export function ImportDialog({ params, onClose }: DialogProps<'share-import'>) {
  const path = useChosenFile(params.path, 'Import a colleague’s file', HAND_OVER_FILE, onClose);
  return path ? <Review path={path} onClose={onClose} /> : null;
}

function Review({ path, onClose }: { path: string; onClose: () => void }) {
  const [answers, setAnswers] = useState(NO_ANSWERS);
  const [last, setLast] = useState<SharePreview>();
  const reading = useJob('preview_share', { quiet: true, refreshes: [], onSuccess: setLast });
  const importing = useJob('import_share', {
    quiet: true,
    onSuccess: (done) => {
      const backups = { label: 'Backups', run: () => navigate('settings', { section: 'backup' }) };
      if (done.backup) {
        toast(`${summary(done)}. A backup from before takes it back.`, { offer: backups });
      } else {
        toast('Imported. Your records stay as they were.');
      }
      onClose();
    },
  });
  useOnce(() => reading.start({ path, answers }));

  // An answer about a quote decides which sale counts, and so may raise a question about its customer.
  function answer(each: ShareAnswers['each']) {
    const next = { ...answers, each: { ...answers.each, ...each } };
    setAnswers(next);
    importing.reset();
    reading.start({ path, answers: next });
  }

  const title = `Import ${fileName(path)}`;
  const preview = reading.data ?? last;
  if (!preview) {
    const another = <Button onClick={() => openDialog('share-import')}>Choose another</Button>;
    function cancel() {
      reading.cancel();
      onClose();
    }
    return (
      <Dialog title={title} onClose={cancel}>
        {reading.error ? (
          <ErrorBanner error={reading.error} action={another} />
        ) : (
          <Progress label="Reading…" progress={reading.progress} onCancel={cancel} />
        )}
      </Dialog>
    );
  }

  const { questions, changes, notes } = preview;
  const open = questions.filter(({ id }) => !answers.each[id]).length;
  const isNews = questions.length + changes.length > 0;
  const ready = open === 0 && !reading.isPending && !reading.error;
  const again = <Button onClick={() => answer({})}>Look again</Button>;
  return (
    <Dialog
      size={isNews ? 'xl' : 'md'}
      title={title}
      description={isNews && 'Nothing is stored until you import. A backup is made first.'}
      onClose={onClose}
      onSubmit={() => ready && !importing.isPending && importing.start({ path, answers })}
      footer={
        <>
          <Text tone={open > 0 ? 'warning' : 'muted'}>
            {open > 0 ? `${formatCount(open, 'question')} to answer` : isNews && summary(preview)}
          </Text>
          <Spacer />
          <DialogButtons onCancel={onClose} disabled={!ready} busy={importing.isPending}>
            Import
          </DialogButtons>
        </>
      }
    >
      <Stack gap={4}>
        <ErrorBanner error={reading.error ?? importing.error} action={again} />
        {importing.isPending && (
          <Progress label="Importing…" progress={importing.progress} onCancel={importing.cancel} />
        )}
        <Notes notes={notes} />
        {questions.length > 0 && (
          <Questions questions={questions} answers={answers.each} onAnswer={answer} />
        )}
        {changes.length > 0 && <Changes preview={preview} />}
        {!isNews && (
          <EmptyState icon={CircleCheck} title="Nothing new">
            You have all that this file holds, or something later.
          </EmptyState>
        )}
      </Stack>
    </Dialog>
  );
}

function summary({ added, changed, removed }: SharePreview): string {
  const others = `${formatNumber(changed)} changed, ${formatNumber(removed)} removed`;
  return `${formatCount(added, 'record')} added, ${others}`;
}
