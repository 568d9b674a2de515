import { useState } from 'react';
import {
  Checkbox,
  DataTable,
  Dialog,
  DialogButtons,
  ErrorBanner,
  LoadingState,
  Notes,
  Progress,
  Spacer,
  Text,
  toast,
} from '@/components';
import {
  call,
  fileName,
  useAction,
  useJob,
  type Customer,
  type CustomersPreview,
  type ImportChoices,
  type ImportMode,
} from '@/ipc';
import { countryName, formatCount, formatDate, formatNumber } from '@/locale';
import { navigate, type DialogProps } from '@/shell';
import { NO_CHOICES } from './choices';
import { CustomerChanges, summary } from './CustomerChanges';
import { MappingControls } from './MappingControls';
import { Obstacle } from './Obstacle';
import { Review } from './Review';
import { SPREADSHEET_EXTENSIONS, useChosenFile, useOnce } from './useChosenFile';

const NOTES_SHOWN = 3;

/** Adds or updates customers from a spreadsheet. It changes stored customers, so it always shows what it read first. */
export function ImportCustomersDialog({ params, onClose }: DialogProps<'import-customers'>) {
  const kind = { name: 'Spreadsheets', extensions: SPREADSHEET_EXTENSIONS };
  const path = useChosenFile(params.path, 'Import customers', kind, onClose);
  return path ? <CustomersReview path={path} onClose={onClose} /> : null;
}

function CustomerTable({ customers }: { customers: Customer[] }) {
  return (
    <DataTable<Customer>
      fill
      label="Customers to import"
      rows={customers}
      columns={[
        { header: 'Customer', cell: (it) => it.name },
        { header: 'Country', cell: (it) => it.country && countryName(it.country) },
        { header: 'Level', cell: (it) => it.licences.level },
        { header: 'Anniversary', cell: (it) => formatDate(it.anniversary) },
        {
          header: 'Subscriptions',
          numeric: true,
          cell: (it) => formatNumber(it.subscriptions.length),
        },
      ]}
    />
  );
}

function CustomersReview({ path, onClose }: { path: string; onClose: () => void }) {
  const [choices, setChoices] = useState(NO_CHOICES);
  const [mode, setMode] = useState<ImportMode>('replace');
  const [last, setLast] = useState<CustomersPreview>();
  const reading = useAction('preview_customers', {
    quiet: true,
    refreshes: [],
    onSuccess: setLast,
  });
  const importing = useJob('import_customers_file', {
    quiet: true,
    onSuccess: ({ effect, import: id }) => {
      toast(`${summary(effect)}.`, { undo: () => call('undo_customer_import', { id }) });
      navigate('customers');
      onClose();
    },
  });
  useOnce(() => reading.mutate({ path, choices, mode }));

  function onChange(next: ImportChoices, nextMode = mode) {
    setMode(nextMode);
    setChoices(next);
    importing.reset();
    reading.mutate({ path, choices: next, mode: nextMode });
  }

  const title = `Import customers from ${fileName(path)}`;
  const preview = reading.data ?? last;
  if (!preview?.mapping) {
    return (
      <Dialog title={title} onClose={onClose}>
        {reading.error ? <ErrorBanner error={reading.error} /> : <LoadingState label="Reading…" />}
      </Dialog>
    );
  }

  const { mapping, obstacle, effect, customer_count: count } = preview;
  const ready = reading.isSuccess && !obstacle;
  const table = <CustomerTable customers={preview.customers} />;
  return (
    <Dialog
      size="xl"
      title={title}
      description="One row for each customer, or for each subscription. A customer that you already have is updated."
      onClose={onClose}
      onSubmit={() => ready && !importing.isPending && importing.start({ path, choices, mode })}
      footer={
        <>
          {!obstacle && (
            <Text tone={effect.ended > 0 ? 'warning' : 'muted'}>{summary(effect)}</Text>
          )}
          <Spacer />
          <DialogButtons onCancel={onClose} disabled={!ready} busy={importing.isPending}>
            {obstacle ? 'Import' : `Import ${formatCount(count, 'customer')}`}
          </DialogButtons>
        </>
      }
    >
      <Review
        busy={reading.isPending}
        mapping={mapping}
        report={preview.report}
        result={obstacle ? null : { label: 'Customers', count, table }}
        changes={
          obstacle
            ? null
            : {
                count: effect.added + effect.changed,
                table: <CustomerChanges changes={effect.changes} />,
                first: effect.changed > 0,
              }
        }
        controls={
          <>
            <Checkbox
              label="Only add and update"
              hint="Keeps the subscriptions that the file leaves out"
              checked={mode === 'add'}
              onChange={(add) => onChange(choices, add ? 'add' : 'replace')}
            />
            <MappingControls {...{ mapping, choices, onChange }} />
          </>
        }
        messages={
          <>
            {importing.isPending && importing.progress && (
              <Progress
                label="Comparing the customers…"
                progress={importing.progress}
                onCancel={importing.cancel}
              />
            )}
            <ErrorBanner error={reading.error ?? importing.error} />
            {obstacle && <Obstacle {...{ obstacle, mapping, choices, onChange }} />}
            <Notes notes={effect.notes.slice(0, NOTES_SHOWN)} />
            {effect.notes.length > NOTES_SHOWN && (
              <Text tone="muted">
                And {formatCount(effect.notes.length - NOTES_SHOWN, 'further warning')}.
              </Text>
            )}
          </>
        }
      />
    </Dialog>
  );
}
