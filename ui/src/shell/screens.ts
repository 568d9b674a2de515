import {
  Building2,
  FileSpreadsheet,
  FileText,
  GitCompareArrows,
  ReceiptText,
  Settings,
  Table2,
  TicketPercent,
  type LucideIcon,
} from 'lucide-react';
import type { ScreenId } from './navigation';

/** The screens in the sidebar's order, which is also that of their Ctrl+digit keys. */
export const SCREENS: { id: ScreenId; title: string; icon: LucideIcon }[] = [
  { id: 'prices', title: 'Prices', icon: Table2 },
  { id: 'promotions', title: 'Promotions', icon: TicketPercent },
  { id: 'quotes', title: 'Quotes', icon: FileText },
  { id: 'customers', title: 'Customers', icon: Building2 },
  { id: 'changes', title: 'Changes', icon: GitCompareArrows },
  { id: 'price-files', title: 'Price files', icon: FileSpreadsheet },
  { id: 'invoices', title: 'Invoices', icon: ReceiptText },
  { id: 'settings', title: 'Settings', icon: Settings },
];
