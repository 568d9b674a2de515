import {
  Banner,
  Button,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Notes,
  Progress,
  Spacer,
  TextInput,
  toastError,
} from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import { MonthSelect } from '@/features/suppliers/MonthSelect';
import { SupplierPicker } from '@/features/suppliers/SupplierPicker';
import {
  fileName,
  pickFile,
  useJob,
  type ImportedList,
  type ImportObstacle,
  type ImportOptions,
  type ImportRequest,
  type ListPreview,
} from '@/ipc';
import { formatCount } from '@/locale';
import { openDialog } from '@/shell';
import { doubtQuestion, mention, QuestionBanner, supplierQuestion } from './ListQuestions';
import { MappingControls } from './MappingControls';
import { Obstacle } from './Obstacle';
import { OfferTable } from './OfferTable';
import { Review } from './Review';
import { PRICE_LISTS } from './useChosenFile';
import { useListPreview } from './useListPreview';
import { useReplacement } from './useReplacement';

interface ListReviewProps {
  start: ImportRequest;
  /** The preview of `start`, where it is already there. */
  preview?: ListPreview;
  onImported: (imported: ImportedList) => void;
  onClose: () => void;
}

const isColumnMissing = (obstacle: ImportObstacle) =>
  obstacle.kind !== 'fault' && obstacle.question.topic.kind === 'column';

/** The preview of a price list, in which the user answers questions and corrects the columns. */
export function ListReview({ start, onImported, onClose, ...given }: ListReviewProps) {
  const { request, preview, reading, change } = useListPreview(start, given.preview);
  const replacement = useReplacement(request, preview, change);
  const importing = useJob('import_list', { quiet: true, onSuccess: onImported });
  const correcting = start.replaces !== null;
  const title = `${correcting ? 'Check' : 'Import'} ${fileName(request.path)}`;

  function close() {
    reading.cancel();
    importing.cancel();
    onClose();
  }

  if (!preview) {
    const find = () =>
      pickFile('Find the list’s file', [PRICE_LISTS]).then(
        (path) => path && change({ path }),
        toastError,
      );
    return (
      <Dialog size={reading.error ? 'md' : 'sm'} title={title} onClose={close}>
        <ErrorBanner
          error={reading.error}
          action={
            <Button size="sm" onClick={() => void find()}>
              Find the file…
            </Button>
          }
        />
        {!reading.error && (
          <Progress label="Rows read" progress={reading.progress} onCancel={close} />
        )}
      </Dialog>
    );
  }

  const { mapping, obstacle, report, offer_count: count } = preview;
  const choose = (options: Partial<ImportOptions>) => {
    importing.reset();
    // Costs that were accepted are checked again once they are read another way.
    change({ options: { ...request.options, accept_prices: false, ...options } });
  };
  // The supplier comes first, as what is remembered for it may settle the rest.
  const whose = supplierQuestion(preview, choose);
  const question =
    whose ??
    (obstacle ? null : (doubtQuestion(preview, request.options, choose) ?? replacement.question));
  const ready = !obstacle && !question && !reading.isPending && !reading.error;
  const replaced = correcting || obstacle || question ? undefined : replacement.replaced;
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
          ? 'Read as the last file with these headings was. Any change is remembered for this supplier.'
          : 'Check which column is which. Your choices are remembered for this supplier’s files.'
      }
      onClose={close}
      onSubmit={() => ready && !importing.isPending && importing.start({ request })}
      footer={
        <>
          <Field inline label="Name">
            <TextInput
              width={230}
              value={request.name ?? preview.name}
              onChange={(name) => change({ name })}
            />
          </Field>
          <Field inline label="Month">
            <MonthSelect
              width={160}
              value={request.month ?? preview.month}
              onChange={(month) => change({ month })}
            />
          </Field>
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
          <>
            <Field label="Supplier">
              <SupplierPicker
                value={request.options.supplier ?? (whose ? null : preview.supplier)}
                onChange={(supplier) => choose({ supplier })}
              />
            </Field>
            {mapping ? (
              <MappingControls mapping={mapping} {...choices}>
                {currency}
              </MappingControls>
            ) : (
              currency
            )}
          </>
        }
        messages={
          <>
            <ErrorBanner error={reading.error ?? importing.error} />
            {question && !reading.error && <QuestionBanner {...question} />}
            {obstacle && !question && !reading.error && (
              <Obstacle
                obstacle={obstacle}
                mapping={mapping}
                onCurrency={(currency) => choose({ currency })}
                {...choices}
              />
            )}
            {obstacle && !correcting && isColumnMissing(obstacle) && (
              <Banner
                action={
                  <Button
                    size="sm"
                    onClick={() => openDialog('import-customers', { path: request.path })}
                  >
                    Import them as customers
                  </Button>
                }
              >
                Are these your customers, and no price list?
              </Banner>
            )}
            {replaced && (
              <Banner>
                <span>This takes the place of {mention(replaced)}. You can undo that.</span>
              </Banner>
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
