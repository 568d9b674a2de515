import { Banner, Button, Dialog, Notes } from '@/components';
import type { ImportedList } from '@/ipc';
import { formatCount } from '@/locale';
import { openDialog } from '@/shell';
import { UnreadRows } from './UnreadRows';

/** A list that is stored, with what the user should know before trusting it. */
export function ListOutcome({
  imported,
  onClose,
}: {
  imported: ImportedList;
  onClose: () => void;
}) {
  const { list, report, notes } = imported;
  return (
    <Dialog
      size={report.count > 0 ? 'lg' : 'md'}
      title={`Opened “${list.name}”`}
      description={`${formatCount(list.offer_count, 'offer')} in ${list.currency}.`}
      onClose={onClose}
      onSubmit={onClose}
      footer={
        <>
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
