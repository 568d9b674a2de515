import { useState } from 'react';
import {
  DataTable,
  Dialog,
  DialogButtons,
  ErrorBanner,
  LoadingState,
  Spacer,
  Text,
  toast,
} from '@/components';
import {
  fileName,
  useAction,
  type Customer,
  type CustomersPreview,
  type ImportChoices,
} from '@/ipc';
import { countryName, formatCount, formatDate, formatNumber } from '@/locale';
import { navigate, type DialogProps } from '@/shell';
import { NO_CHOICES } from './choices';
import { MappingControls } from './MappingControls';
import { Obstacle } from './Obstacle';
import { Review } from './Review';
import { SPREADSHEET_EXTENSIONS, useChosenFile, useOnce } from './useChosenFile';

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
  const [last, setLast] = useState<CustomersPreview>();
  const reading = useAction('preview_customers', {
    quiet: true,
    refreshes: [],
    onSuccess: setLast,
  });
  const importing = useAction('import_customers_file', {
    quiet: true,
    onSuccess: ({ added, updated }) => {
      toast(`${formatCount(added, 'customer')} added, ${formatNumber(updated)} updated.`);
      navigate('customers');
      onClose();
    },
  });
  useOnce(() => reading.mutate({ path, choices }));

  function onChange(next: ImportChoices) {
    setChoices(next);
    importing.reset();
    reading.mutate({ path, choices: next });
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

  const { mapping, obstacle, customer_count: count } = preview;
  const ready = reading.isSuccess && !obstacle;
  const table = <CustomerTable customers={preview.customers} />;
  return (
    <Dialog
      size="xl"
      title={title}
      description="One row for each customer, or for each subscription. A customer that you already have is updated."
      onClose={onClose}
      onSubmit={() => ready && !importing.isPending && importing.mutate({ path, choices })}
      footer={
        <>
          {!obstacle && (
            <Text tone="muted">With {formatCount(preview.subscription_count, 'subscription')}</Text>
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
        controls={<MappingControls {...{ mapping, choices, onChange }} />}
        messages={
          <>
            <ErrorBanner error={reading.error ?? importing.error} />
            {obstacle && <Obstacle {...{ obstacle, mapping, choices, onChange }} />}
          </>
        }
      />
    </Dialog>
  );
}
