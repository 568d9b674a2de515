import { useState } from 'react';
import { Button, Dialog, ErrorBanner, Loaded, Progress, toast } from '@/components';
import { fileName, useCommand, useJob, type ImportedList, type ImportRequest } from '@/ipc';
import { formatCount } from '@/locale';
import { navigate, openDialog, selectList, type DialogProps } from '@/shell';
import { NO_CHOICES } from './choices';
import { ListOutcome } from './ListOutcome';
import { ListReview } from './ListReview';
import { SPREADSHEET_EXTENSIONS, useChosenFile, useOnce } from './useChosenFile';

interface StepProps {
  onImported: (imported: ImportedList) => void;
  onClose: () => void;
}

/** Opens any file: at once if it is clear, and by way of a preview if it is not. */
export function ImportListDialog({ params, onClose }: DialogProps<'import-list'>) {
  const [outcome, setOutcome] = useState<ImportedList | null>(null);

  function onImported(imported: ImportedList) {
    const { list, replaced, report, notes } = imported;
    selectList(list.id);
    navigate('prices');
    if (report.count > 0 || notes.some((note) => note.severity === 'warning')) {
      setOutcome(imported);
      return;
    }
    const size = `${formatCount(list.offer_count, 'offer')} in ${list.currency}`;
    const remarks = notes.map((note) => ` ${note.message}`).join('');
    toast(`${replaced ? 'Updated' : 'Opened'} “${list.name}”: ${size}.${remarks}`);
    onClose();
  }

  const step = { onImported, onClose };
  if (outcome) return <ListOutcome imported={outcome} onClose={onClose} />;
  if (params.list !== undefined) return <Correct list={params.list} {...step} />;
  return <Choose given={params.path} review={params.review} {...step} />;
}

function requestFor(path: string): ImportRequest {
  const options = { currency: null, choices: NO_CHOICES, supplier: null, accept_prices: false };
  return { path, options, name: null, month: null, replaces: null };
}

function Choose({ given, review, ...step }: StepProps & { given?: string; review?: boolean }) {
  const kind = { name: 'Price lists', extensions: [...SPREADSHEET_EXTENSIONS, 'json'] };
  const path = useChosenFile(given, 'Open a price list', kind, step.onClose);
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
