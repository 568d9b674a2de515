import { useEffect, useEffectEvent } from 'react';
import { createStore, toastError } from '@/components';
import { pickFile, useFileDrop, useJob, type InvoiceReport, type InvoiceRequest } from '@/ipc';

interface Checked {
  request: InvoiceRequest;
  /** Missing while the check runs, and after it failed or was cancelled. */
  report?: InvoiceReport;
}

/** Outlasts the screen, so that adding a promotion or a rule does not lose the invoice. */
const last = createStore<Checked | null>(null);

const KINDS = [{ name: 'Invoices', extensions: ['xlsx', 'xls', 'ods', 'csv'] }];

/** The invoice on the screen, and the ways to check it again or check another. */
export function useInvoice() {
  const checked = last.useValue();
  const job = useJob('invoice_report', {
    quiet: true,
    refreshes: [],
    onSuccess: (report, { request }) => {
      if (last.get()?.request === request) last.set({ request, report });
    },
  });

  function check(request: InvoiceRequest) {
    job.cancel();
    last.set({ request });
    job.start({ request });
  }

  function open(path: string | null | undefined) {
    if (path) check({ list: null, connection: null, ...last.get()?.request, path });
  }

  // Rules and promotions may have changed since the last visit. Adobe is asked only on request.
  const revisit = useEffectEvent(() => {
    if (checked && checked.request.connection === null) check({ ...checked.request });
  });
  useEffect(() => revisit(), []);
  useFileDrop(([path]) => open(path));

  const choose = () => void pickFile('Open an invoice from Adobe', KINDS).then(open, toastError);
  return { request: checked?.request, report: checked?.report, job, check, choose };
}
