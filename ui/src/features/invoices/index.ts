import { ReceiptText } from 'lucide-react';
import { load, navigate, type Feature } from '@/shell';

export default {
  screens: { invoices: load(() => import('./InvoicesScreen'), 'InvoicesScreen') },
  actions: [
    { label: 'Check a supplier’s invoice', icon: ReceiptText, run: () => navigate('invoices') },
  ],
} satisfies Feature;
