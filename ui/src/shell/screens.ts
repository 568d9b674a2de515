import {
  Building2,
  ChartColumn,
  FileSpreadsheet,
  FileText,
  GitCompareArrows,
  ReceiptText,
  Settings,
  Sun,
  Table2,
  TicketPercent,
  type LucideIcon,
} from 'lucide-react';
import type { ScreenId } from './navigation';

export interface ScreenEntry {
  id: ScreenId;
  title: string;
  icon: LucideIcon;
  /** Its Ctrl+digit key. People learn these, so a screen keeps its digit wherever it moves. */
  digit: number;
}

/** The sidebar from top to bottom, grouped as the work goes. */
export const SCREEN_GROUPS: { title?: string; screens: ScreenEntry[] }[] = [
  { screens: [{ id: 'today', title: 'Today', icon: Sun, digit: 0 }] },
  {
    title: 'Sell',
    screens: [
      { id: 'prices', title: 'Prices', icon: Table2, digit: 1 },
      { id: 'promotions', title: 'Promotions', icon: TicketPercent, digit: 2 },
      { id: 'quotes', title: 'Quotes', icon: FileText, digit: 3 },
      { id: 'customers', title: 'Customers', icon: Building2, digit: 4 },
    ],
  },
  {
    title: 'Each month',
    screens: [
      { id: 'changes', title: 'Changes', icon: GitCompareArrows, digit: 5 },
      { id: 'price-files', title: 'Price files', icon: FileSpreadsheet, digit: 6 },
      { id: 'invoices', title: 'Invoices', icon: ReceiptText, digit: 7 },
      { id: 'reports', title: 'Reports', icon: ChartColumn, digit: 9 },
    ],
  },
  { screens: [{ id: 'settings', title: 'Settings', icon: Settings, digit: 8 }] },
];

export const SCREENS = SCREEN_GROUPS.flatMap((group) => group.screens);
