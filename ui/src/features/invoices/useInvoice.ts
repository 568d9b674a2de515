import { useEffect, useEffectEvent } from 'react';
import { createStore, toastError } from '@/components';
import { NO_CHOICES } from '@/features/import/choices';
import { SPREADSHEET_EXTENSIONS } from '@/features/import/useChosenFile';
import {
  pickFile,
  useFileDrop,
  useJob,
  type InvoiceOptions,
  type InvoiceRequest,
  type InvoiceView,
} from '@/ipc';

export interface Asked {
  request: InvoiceRequest;
  options: InvoiceOptions;
}

interface Checked extends Asked {
  /** Missing until the file has been read. While a check runs, it has no summary. */
  view?: InvoiceView;
  /** Whether the file's columns are shown in place of the report. */
  showsColumns?: boolean;
}

/** Outlasts the screen, so that adding a promotion or a rule does not lose the invoice. */
const last = createStore<Checked | null>(null);

const KINDS = [{ name: 'Invoices', extensions: SPREADSHEET_EXTENSIONS }];
const NO_OPTIONS = { supplier: null, currency: null, choices: NO_CHOICES, month: null };

function update(change: Partial<Checked>) {
  const now = last.get();
  if (now) last.set({ ...now, ...change });
}

/** The invoice on the screen, and the ways to check it again or check another. */
export function useInvoice() {
  const checked = last.useValue();
  const job = useJob('view_invoice', {
    quiet: true,
    refreshes: [],
    onSuccess: (view, { request }) => {
      if (last.get()?.request === request) update({ view });
    },
  });

  function start(next: Checked) {
    job.cancel();
    last.set(next);
    job.start({ request: next.request, options: next.options });
  }

  /** Checks the same file again, with these changes. */
  function check(change: { [K in keyof Asked]?: Partial<Asked[K]> } = {}) {
    const now = last.get();
    if (!now) return;
    start({
      ...now,
      request: { ...now.request, ...change.request },
      options: { ...now.options, ...change.options },
      view: now.view && { ...now.view, summary: null },
    });
  }

  function open(path: string | null | undefined) {
    if (!path) return;
    const request = { list: null, connection: null, ...last.get()?.request, path };
    start({ request, options: NO_OPTIONS });
  }

  // Sales, rules and promotions may have changed since the last visit. Adobe is asked only on request.
  const revisit = useEffectEvent(() => checked?.request.connection === null && check());
  useEffect(() => void revisit(), []);
  useFileDrop(([path]) => open(path));

  const choose = () => void pickFile('Open an invoice', KINDS).then(open, toastError);
  const showColumns = (showsColumns: boolean) => update({ showsColumns });
  return { checked, job, check, choose, showColumns };
}

export type Check = ReturnType<typeof useInvoice>['check'];
