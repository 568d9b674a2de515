import { ReceiptText, Truck } from 'lucide-react';
import { useState } from 'react';
import { bringIntoView, Button, Row } from '@/components';
import type { QuoteView } from '@/ipc';
import { openDialog } from '@/shell';
import { OrderDialog } from './OrderDialog';

/** The two files that a won quote gives. An open quote shows nothing. A win scrolls up to them, and to the news above. */
export function AfterWin({ quote }: { quote: QuoteView }) {
  const [ordering, setOrdering] = useState(false);
  if (quote.state !== 'won') return null;
  const { id, number } = quote;
  return (
    <div ref={bringIntoView} style={{ scrollMarginTop: '100vh' }}>
      <Row wrap>
        {quote.quote.lines.length > 0 && (
          <Button variant="primary" icon={Truck} onClick={() => setOrdering(true)}>
            Order for the supplier
          </Button>
        )}
        <Button
          icon={ReceiptText}
          onClick={() => openDialog('invoice-lines', { quote: { id, number } })}
        >
          Invoice lines
        </Button>
        {ordering && <OrderDialog quote={quote} onClose={() => setOrdering(false)} />}
      </Row>
    </div>
  );
}
