import { ReceiptText } from 'lucide-react';
import { Button } from '@/components';
import { useCommand } from '@/ipc';
import { openDialog } from '@/shell';

/** Opens the invoice lines of a period. It shows once a quote is won. */
export function PeriodButton() {
  if (!useCommand('has_quotes', { won: true }).data) return null;
  return (
    <Button icon={ReceiptText} onClick={() => openDialog('invoice-lines')}>
      Invoice lines
    </Button>
  );
}
