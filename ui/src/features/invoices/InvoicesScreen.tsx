import { Download, FolderOpen, ReceiptText, RefreshCw } from 'lucide-react';
import {
  Button,
  DemoBadge,
  EmptyState,
  ErrorState,
  Field,
  LoadingState,
  Page,
  Progress,
  Screen,
  Select,
  Spacer,
  Text,
  toast,
} from '@/components';
import {
  call,
  fileName,
  pickSavePath,
  useCommand,
  useWork,
  WORKBOOK_OR_CSV,
  type InvoiceRequest,
} from '@/ipc';
import { useList } from '@/shell';
import styles from './Invoices.module.css';
import { Report } from './Report';
import { useInvoice } from './useInvoice';

async function exportReport(request: InvoiceRequest) {
  const name = `${fileName(request.path).replace(/\.\w+$/, '')} checked.xlsx`;
  const out = await pickSavePath('Export the report', name, WORKBOOK_OR_CSV);
  if (out === null) return;
  await call('export_invoice_report', { request, out });
  toast(`Saved ${fileName(out)}.`, { tone: 'success' });
}

export function InvoicesScreen() {
  const { request, report, job, check, choose } = useInvoice();
  const save = useWork(exportReport, { refreshes: [] });
  const open = (
    <Button variant={request ? 'secondary' : 'primary'} icon={FolderOpen} onClick={choose}>
      Open an invoice
    </Button>
  );

  if (!request) {
    return (
      <Screen flush title="Invoices">
        <EmptyState icon={ReceiptText} title="Check an invoice from Adobe" actions={open}>
          Open or drop a summary invoice or a reconciliation file. Pricedesk works out every line
          again, finds duplicates and wrong totals, and shows what to bill on.
        </EmptyState>
      </Screen>
    );
  }

  const again = () => check({ ...request });
  return (
    <Screen
      flush
      title="Invoices"
      context={
        <Text tone="muted" className={styles.file} title={request.path}>
          {fileName(request.path)}
        </Text>
      }
      actions={
        <>
          {open}
          <Button
            variant="primary"
            icon={Download}
            disabled={!report}
            busy={save.isPending}
            onClick={() => save.mutate(request)}
          >
            Export
          </Button>
        </>
      }
      toolbar={
        <>
          <Evidence request={request} onChange={check} />
          <Spacer />
          <Button variant="ghost" icon={RefreshCw} onClick={again}>
            Check again
          </Button>
        </>
      }
    >
      {report ? (
        <Report report={report} request={request} onChange={check} />
      ) : job.error ? (
        <ErrorState title="This invoice could not be checked" error={job.error} onRetry={again} />
      ) : !job.isPending ? (
        <EmptyState icon={ReceiptText} title="The check was stopped">
          Choose “Check again” to run it.
        </EmptyState>
      ) : request.connection === null ? (
        <LoadingState label="Checking the invoice…" />
      ) : (
        <Page>
          <Progress
            label="Fetching each customer’s orders"
            progress={job.progress}
            onCancel={job.cancel}
          />
        </Page>
      )}
    </Screen>
  );
}

interface EvidenceProps {
  request: InvoiceRequest;
  onChange: (request: InvoiceRequest) => void;
}

/** What the invoice is held against. */
function Evidence({ request, onChange }: EvidenceProps) {
  const { lists } = useList();
  const connections = useCommand('connections', {}).data ?? [];
  const adobe = connections.filter(({ service }) => service.kind === 'adobe');
  const none = { value: null, label: 'Not compared' };
  const demo =
    lists.some(({ id, demo }) => demo && id === request.list) ||
    adobe.some(({ name, demo }) => demo && name === request.connection);
  return (
    <div className={styles.evidence}>
      <Field inline label="Price list">
        <Select<number | null>
          width={280}
          value={request.list}
          onChange={(list) => onChange({ ...request, list })}
          options={[
            none,
            ...lists.map(({ id, name, supplier_name, currency }) => ({
              value: id,
              label: `${name} · ${supplier_name} · ${currency}`,
            })),
          ]}
        />
      </Field>
      <Field inline label="Order history">
        <Select<string | null>
          width={180}
          value={request.connection}
          onChange={(connection) => onChange({ ...request, connection })}
          options={[none, ...adobe.map(({ name }) => ({ value: name, label: name }))]}
        />
      </Field>
      {demo && <DemoBadge />}
    </div>
  );
}
