import { Banner, Button, Dialog, Notes, Spacer, toast } from '@/components';
import { useWork, type ImportedList } from '@/ipc';
import { formatCount } from '@/locale';
import { openDialog } from '@/shell';
import { summary } from './outcome';
import { UnreadRows } from './UnreadRows';

/** An import, and the way to take it back. */
export interface Outcome {
  imported: ImportedList;
  undo: () => Promise<void>;
}

interface ListOutcomeProps extends Outcome {
  onDone: () => void;
  onUndone: () => void;
}

/** A list that is stored, with what the user should know before trusting it. */
export function ListOutcome({ imported, undo, onDone, onUndone }: ListOutcomeProps) {
  const { list, report, notes } = imported;
  const undoing = useWork(undo, {
    onSuccess: () => {
      toast('Undone.');
      onUndone();
    },
  });
  return (
    <Dialog
      size={report.count > 0 ? 'lg' : 'md'}
      title={`Opened “${list.name}”`}
      description={summary(imported)}
      onClose={onDone}
      onSubmit={onDone}
      footer={
        <>
          <Button
            variant="ghost"
            busy={undoing.isPending}
            onClick={() => undoing.mutate(undefined)}
          >
            Undo the import
          </Button>
          <Spacer />
          <Button onClick={() => openDialog('import-list', { list: list.id })}>
            Check columns and currency…
          </Button>
          <Button autoFocus type="submit" variant="primary">
            Done
          </Button>
        </>
      }
    >
      <Notes notes={notes} tone={(note) => (note.severity === 'warning' ? 'warning' : 'neutral')} />
      {report.count > 0 && (
        <>
          <Banner tone="warning" title={`${formatCount(report.count, 'row')} could not be read.`}>
            The rest of the list is ready to use. To have every offer, mend the file and open it
            again.
          </Banner>
          <UnreadRows report={report} />
        </>
      )}
    </Dialog>
  );
}
