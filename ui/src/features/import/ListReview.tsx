import { useRef, useState } from 'react';
import { Dialog, DialogButtons, ErrorBanner, Field, Notes, Progress, Spacer } from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import {
  fileName,
  useJob,
  type ImportedList,
  type ImportOptions,
  type ImportRequest,
  type ListPreview,
} from '@/ipc';
import { formatCount } from '@/locale';
import { ListDetails } from './ListDetails';
import { MappingControls } from './MappingControls';
import { Obstacle } from './Obstacle';
import { OfferTable } from './OfferTable';
import { Review } from './Review';
import { useOnce } from './useChosenFile';

interface ListReviewProps {
  start: ImportRequest;
  /** The preview of `start`, where it is already there. */
  preview?: ListPreview;
  onImported: (imported: ImportedList) => void;
  onClose: () => void;
}

/** A request and its preview, which is read again whenever the options change. */
function useListPreview(start: ImportRequest, given: ListPreview | undefined) {
  const [request, setRequest] = useState(start);
  const [preview, setPreview] = useState(given);
  const wanted = useRef(start.options);
  const reading = useJob('preview_list', {
    quiet: true,
    refreshes: [],
    onSuccess: (read, args) => args.request.options === wanted.current && setPreview(read),
  });
  useOnce(() => given ?? reading.start({ request }));

  function change(changes: Partial<ImportRequest>) {
    const next = { ...request, ...changes };
    setRequest(next);
    if (!changes.options) return;
    wanted.current = next.options;
    reading.cancel();
    reading.start({ request: next });
  }

  return { request, preview, reading, change };
}

/** The preview of a price list, in which the user answers questions and corrects the columns. */
export function ListReview({ start, onImported, onClose, ...given }: ListReviewProps) {
  const { request, preview, reading, change } = useListPreview(start, given.preview);
  const importing = useJob('import_list', { quiet: true, onSuccess: onImported });
  const title = `${start.replaces === null ? 'Import' : 'Check'} ${fileName(start.path)}`;

  function close() {
    reading.cancel();
    importing.cancel();
    onClose();
  }

  if (!preview) {
    return (
      <Dialog size={reading.error ? 'md' : 'sm'} title={title} onClose={close}>
        <ErrorBanner error={reading.error} />
        {!reading.error && (
          <Progress label="Rows read" progress={reading.progress} onCancel={close} />
        )}
      </Dialog>
    );
  }

  const { mapping, obstacle, report, offer_count: count } = preview;
  const ready = !obstacle && !reading.isPending && !reading.error;
  const choose = (options: Partial<ImportOptions>) => {
    importing.reset();
    change({ options: { ...request.options, ...options } });
  };
  const choices = {
    choices: request.options.choices,
    onChange: (choices: ImportOptions['choices']) => choose({ choices }),
  };
  const currency = (
    <Field label="Currency of the prices">
      <CurrencyPicker
        value={request.options.currency ?? preview.currency}
        onChange={(currency) => choose({ currency })}
      />
    </Field>
  );

  return (
    <Dialog
      size="xl"
      title={title}
      description={
        mapping?.remembered
          ? 'Read as the last file with these headings was. Any change is remembered.'
          : 'Check which column is which. Your choices are remembered for files with these headings.'
      }
      onClose={close}
      onSubmit={() => ready && !importing.isPending && importing.start({ request })}
      footer={
        <>
          <ListDetails
            name={request.name ?? preview.name}
            month={request.month ?? preview.month}
            onChange={change}
          />
          <Spacer />
          <DialogButtons onCancel={close} disabled={!ready} busy={importing.isPending}>
            {obstacle ? 'Import' : `Import ${formatCount(count, 'offer')}`}
          </DialogButtons>
        </>
      }
    >
      <Review
        busy={reading.isPending}
        mapping={mapping}
        report={report}
        result={
          obstacle ? null : { label: 'Offers', count, table: <OfferTable preview={preview} /> }
        }
        controls={
          mapping ? (
            <MappingControls mapping={mapping} {...choices}>
              {currency}
            </MappingControls>
          ) : (
            currency
          )
        }
        messages={
          <>
            <ErrorBanner error={reading.error ?? importing.error} />
            {obstacle && !reading.error && (
              <Obstacle
                obstacle={obstacle}
                mapping={mapping}
                onCurrency={(currency) => choose({ currency })}
                {...choices}
              />
            )}
            <Notes
              notes={preview.notes}
              tone={(note) => (note.severity === 'warning' ? 'warning' : 'neutral')}
            />
          </>
        }
      />
    </Dialog>
  );
}
