import { ReceiptText } from 'lucide-react';
import { load, openDialog, type Feature } from '@/shell';

export default {
  dialogs: { 'invoice-lines': load(() => import('./InvoiceLinesDialog'), 'InvoiceLinesDialog') },
  actions: [
    {
      label: 'Export invoice lines',
      keywords: 'accounts accounting xero bill period sales',
      icon: ReceiptText,
      run: () => openDialog('invoice-lines'),
    },
  ],
} satisfies Feature;
