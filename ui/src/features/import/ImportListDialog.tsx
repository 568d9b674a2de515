import { useState } from 'react';
import { Button, Dialog, ErrorBanner, Loaded, Progress, toast } from '@/components';
import { fileName, useCommand, useJob, type ImportedList, type ImportRequest } from '@/ipc';
import { formatCount, worded } from '@/locale';
import { navigate, openDialog, type DialogProps } from '@/shell';
import { NO_CHOICES } from './choices';
import { ListOutcome, type Outcome } from './ListOutcome';
import { ListReview } from './ListReview';
import { adopt, summary } from './outcome';
import { PRICE_LISTS, useChosenFile, useOnce } from './useChosenFile';

interface StepProps {
  onImported: (imported: ImportedList) => void;
  onClose: () => void;
}

/** Opens any file: at once if it is clear, and by way of a preview if it is not. */
export function ImportListDialog({ params, onClose }: DialogProps<'import-list'>) {
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  function finish({ imported, undo }: Outcome, remarks: string[]) {
    const { list, replaced } = imported;
    const opening = `${replaced ? 'Updated' : 'Opened'} “${list.name}”:`;
    toast([opening, summary(imported), ...remarks].join(' '), { undo });
    onClose();
  }

  function onImported(imported: ImportedList) {
    const { report, notes } = imported;
    const stored = { imported, undo: adopt(imported) };
    navigate('prices');
    if (report.count > 0 || notes.some((note) => note.severity === 'warning')) setOutcome(stored);
    else finish(stored, notes.map(worded));
  }

  const step = { onImported, onClose };
  if (outcome) {
    return <ListOutcome {...outcome} onDone={() => finish(outcome, [])} onUndone={onClose} />;
  }
  if (params.list !== undefined) return <Correct list={params.list} {...step} />;
  return <Choose given={params.path} review={params.review} {...step} />;
}

function requestFor(path: string): ImportRequest {
  const options = { currency: null, choices: NO_CHOICES, supplier: null, accept_prices: false };
  return { path, options, name: null, month: null, replaces: null };
}

function Choose({ given, review, ...step }: StepProps & { given?: string; review?: boolean }) {
  const path = useChosenFile(given, 'Open a price list', PRICE_LISTS, step.onClose);
  if (!path) return null;
  return review ? (
    <ListReview start={requestFor(path)} {...step} />
  ) : (
    <Open path={path} {...step} />
  );
}

function Open({ path, ...step }: StepProps & { path: string }) {
  const opening = useJob('open_file', {
    quiet: true,
    onSuccess: (opened) => {
      if (opened.kind === 'list') step.onImported(opened.imported);
      if (opened.kind === 'promotions') {
        toast(`Opened ${formatCount(opened.count, 'promotion')} from ${fileName(path)}.`);
        step.onClose();
      }
    },
  });
  useOnce(() => opening.start({ path }));

  function close() {
    opening.cancel();
    step.onClose();
  }

  if (opening.data?.kind === 'unclear') {
    return <ListReview start={requestFor(path)} preview={opening.data.preview} {...step} />;
  }
  if (opening.error) {
    return (
      <Dialog
        title="This file could not be opened"
        description="Your price lists are as they were."
        onClose={close}
        footer={
          <>
            <Button onClick={close}>Close</Button>
            <Button variant="primary" onClick={() => openDialog('import-list')}>
              Choose another file…
            </Button>
          </>
        }
      >
        <ErrorBanner error={opening.error} />
      </Dialog>
    );
  }
  return (
    <Dialog size="sm" title={`Opening ${fileName(path)}`} onClose={close}>
      <Progress label="Rows read" progress={opening.progress} onCancel={close} />
    </Dialog>
  );
}

/** Reads a stored list's file again, so that a wrong guess can be put right. */
function Correct({ list, ...step }: StepProps & { list: number }) {
  const request = useCommand('import_request_of', { list });
  if (request.data) return <ListReview start={request.data} {...step} />;
  return (
    <Dialog title="Check the columns" onClose={step.onClose}>
      <Loaded query={request}>{() => null}</Loaded>
    </Dialog>
  );
}
