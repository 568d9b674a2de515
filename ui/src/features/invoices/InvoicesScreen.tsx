import { Columns3, Download, FileOutput, FolderOpen, ReceiptText, RefreshCw } from 'lucide-react';
import {
  Button,
  EmptyState,
  ErrorState,
  LoadingState,
  Page,
  Progress,
  Screen,
  Text,
  toast,
} from '@/components';
import { call, fileName, pickSavePath, useWork, WORKBOOK_OR_CSV, type InvoiceRequest } from '@/ipc';
import { Evidence } from './Evidence';
import { FileColumns } from './FileColumns';
import styles from './Invoices.module.css';
import { Report } from './Report';
import { useInvoice } from './useInvoice';

/** Saves the claim of this check, or without one the whole report. */
async function exportFile({ request, check }: { request: InvoiceRequest; check?: number }) {
  const stem = fileName(request.path).replace(/\.\w+$/, '');
  const out = await (check === undefined
    ? pickSavePath('Export the report', `${stem} checked.xlsx`, WORKBOOK_OR_CSV)
    : pickSavePath('Save the claim', `${stem} claim.xlsx`, WORKBOOK_OR_CSV));
  if (out === null) return;
  if (check === undefined) await call('export_invoice_report', { request, out });
  else await call('export_invoice_claim', { check, out });
  toast(`Saved ${fileName(out)}.`, { tone: 'success' });
}

export function InvoicesScreen() {
  const { checked, job, check, choose, showColumns } = useInvoice();
  const save = useWork(exportFile, { refreshes: [] });
  const open = (
    <Button variant={checked ? 'secondary' : 'primary'} icon={FolderOpen} onClick={choose}>
      Open an invoice
    </Button>
  );

  if (!checked) {
    return (
      <Screen flush title="Invoices">
        <EmptyState icon={ReceiptText} title="Check a supplier’s invoice" actions={open}>
          Open or drop a spreadsheet from your distributor or from Adobe. Pricedesk holds each line
          against your sales, and writes the claim for what is billed too much.
        </EmptyState>
      </Screen>
    );
  }

  const { request, options, view, showsColumns } = checked;
  const summary = view?.summary;
  const mapping = showsColumns || view?.obstacle ? view?.mapping : null;
  const again = () => check();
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
          {summary && !mapping && (
            <Button variant="ghost" icon={Columns3} onClick={() => showColumns(true)}>
              Columns
            </Button>
          )}
          <Button variant="ghost" icon={RefreshCw} onClick={again}>
            Check again
          </Button>
          {open}
          {summary?.form === 'adobe' && (
            <Button
              icon={Download}
              disabled={save.isPending}
              onClick={() => save.mutate({ request })}
            >
              Export
            </Button>
          )}
          <Button
            variant="primary"
            icon={FileOutput}
            disabled={!summary?.claims}
            busy={save.isPending}
            onClick={() => summary && save.mutate({ request, check: summary.check })}
          >
            Save the claim
          </Button>
        </>
      }
      toolbar={<Evidence {...{ request, options, summary, check }} />}
    >
      {view && mapping ? (
        <FileColumns
          {...{ view, mapping, check, showColumns }}
          choices={options.choices}
          busy={job.isPending}
          error={job.error}
        />
      ) : summary ? (
        <Report key={summary.check} {...{ summary, request, check }} />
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
