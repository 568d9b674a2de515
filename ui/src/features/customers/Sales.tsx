import { FileText, Undo2 } from 'lucide-react';
import {
  Amounts,
  Badge,
  Button,
  DataTable,
  Menu,
  Notes,
  Row,
  Stack,
  Text,
  toast,
  toastError,
} from '@/components';
import { call, change, underWay, type CustomerDetail, type SaleView } from '@/ipc';
import { formatDate, formatNumber, formatPercent, QUOTE_KINDS } from '@/locale';
import { navigate } from '@/shell';
import { reopenRenewal } from './RenewalState';
import { describeCommitment } from './wording';
import styles from './Customers.module.css';

async function takeBack({ number, sale }: SaleView) {
  await change('take_back_sale', { quote: sale.quote });
  toast(`The win of ${number} is taken back.`, {
    undo: () => call('restore_win', { id: sale.quote, sale: sale.uid }),
    what: `reopening ${number}`,
  });
}

function Sold({ number, replaced, sale }: SaleView) {
  const term = sale.term && `${formatDate(sale.term.from)} to ${formatDate(sale.term.to)}`;
  return (
    <Stack gap={0}>
      <Row wrap>
        <Text strong>
          {QUOTE_KINDS[sale.kind]} {number}
        </Text>
        {sale.early && <Badge>Early</Badge>}
        {sale.commitment && <Badge title={describeCommitment(sale.commitment)}>Commitment</Badge>}
        {replaced && <Badge title="A later quote was won for the same renewal">Replaced</Badge>}
      </Row>
      {sale.lines.map((line, place) => (
        <Text key={place} small>
          {line.credit && 'Credit for '}
          {formatNumber(line.quantity)} × {line.product}
          {line.deployment && ` in ${line.deployment.id}`}
          {line.code && `, with ${line.code}`}
        </Text>
      ))}
      <Text small tone="muted">
        {term}
      </Text>
    </Stack>
  );
}

/** What was sold to the customer, at the figures agreed, and the renewals that ended without a quote. */
export function Sales({ id, detail }: { id: number; detail: CustomerDetail }) {
  const money =
    (figure: 'cost' | 'customer') =>
    ({ sale }: SaleView) => (
      <Amounts of={[sale, ...sale.other_totals].map((it) => [it.totals[figure], it.currency])} />
    );
  return (
    <Stack>
      <Notes notes={detail.contradictions.filter(({ severity }) => severity === 'info')} />
      <DataTable<SaleView>
        label="Sales"
        rows={detail.sales}
        rowKey={({ sale }) => sale.uid}
        empty="No sales yet. Mark a quote as won to record one."
        columns={[
          {
            header: 'Won',
            cell: ({ sale }) => <span className={styles.unbroken}>{formatDate(sale.date)}</span>,
          },
          { header: 'Sale', cell: (row) => <Sold {...row} /> },
          { header: 'Cost', numeric: true, cell: money('cost') },
          { header: 'Price', numeric: true, cell: money('customer') },
          {
            header: 'Margin',
            numeric: true,
            cell: ({ sale }) => formatPercent(sale.totals.margin),
          },
          {
            header: 'Actions',
            hideHeader: true,
            width: 44,
            cell: (row) => (
              <Menu
                label={`Actions for ${row.number}`}
                items={[
                  {
                    label: 'Open the quote',
                    icon: FileText,
                    onSelect: () => navigate('quotes', { quote: row.sale.quote }),
                  },
                  {
                    label: 'Take the win back',
                    icon: Undo2,
                    onSelect: () => void underWay(takeBack(row)).catch(toastError),
                  },
                ]}
              />
            ),
          },
        ]}
      />
      {detail.settlements.map(({ anniversary, outcome }) => (
        <Row key={anniversary}>
          <Text tone="neutral">
            The renewal of {formatDate(anniversary)} is marked as {outcome}.
          </Text>
          <Button
            size="sm"
            onClick={() =>
              reopenRenewal({ customer: id, anniversary }, detail.customer.name, outcome)
            }
          >
            Reopen
          </Button>
        </Row>
      ))}
    </Stack>
  );
}
