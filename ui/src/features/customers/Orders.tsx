import { Download } from 'lucide-react';
import { Button, DataTable, Loaded, Notes, Row, Spacer, Stack, Text, toast } from '@/components';
import {
  call,
  fileName,
  pickSavePath,
  useCommand,
  useWork,
  WORKBOOK_OR_CSV,
  type CustomerDetail,
  type OrderHistory,
} from '@/ipc';
import { formatDate, formatMoney, formatNumber, worded } from '@/locale';
import styles from './Customers.module.css';

/** The customer's orders at Adobe's prices, as of the last sync. */
export function Orders({ id, detail }: { id: number; detail: CustomerDetail }) {
  const query = useCommand('order_history', { customer: id });
  const save = useWork(
    async () => {
      const path = await pickSavePath(
        'Export orders',
        `Orders ${detail.customer.name}.xlsx`,
        WORKBOOK_OR_CSV,
      );
      if (!path) return;
      await call('export_orders', { customer: id, path });
      toast(`Saved ${fileName(path)}.`);
    },
    { refreshes: [] },
  );

  function content({ orders, totals, notes }: OrderHistory) {
    const rows = orders
      .toSorted((a, b) => (b.date ?? '').localeCompare(a.date ?? ''))
      .flatMap((order) => order.lines.map((line, place) => ({ order, line, first: place === 0 })));
    const remarks = orders.flatMap(({ order_id, notes }) =>
      notes.map((note) => ({
        severity: note.severity,
        message: `Order ${order_id}: ${worded(note)}`,
      })),
    );
    return (
      <Stack>
        <DataTable
          label="Orders"
          rows={rows}
          empty="Adobe has no orders for this customer."
          columns={[
            {
              header: 'Order',
              cell: ({ order, first }) =>
                first && (
                  <Stack gap={0} className={styles.unbroken}>
                    {formatDate(order.date)}
                    <Text small tone="muted">
                      {order.order_id} · {order.type.toLowerCase()}
                    </Text>
                  </Stack>
                ),
            },
            { header: 'Product', cell: ({ line }) => line.product ?? line.offer_id },
            { header: 'Code', cell: ({ line }) => line.code },
            { header: 'Seats', numeric: true, cell: ({ line }) => formatNumber(line.quantity) },
            { header: 'Days', numeric: true, cell: ({ line }) => formatNumber(line.days) },
            { header: 'Unit', numeric: true, cell: ({ line }) => formatMoney(line.unit_cost) },
            {
              header: 'Cost',
              numeric: true,
              cell: ({ order, line }) => formatMoney(line.cost, order.currency),
            },
          ]}
        />
        <Notes notes={[...remarks, ...notes]} />
        {rows.length > 0 && (
          <Row>
            <Button icon={Download} busy={save.isPending} onClick={() => save.mutate(undefined)}>
              Export orders
            </Button>
            <Spacer />
            <Text tone="muted">At Adobe’s prices, before tax</Text>
            <Text strong>{totals.map((it) => formatMoney(it.cost, it.currency)).join(' + ')}</Text>
          </Row>
        )}
      </Stack>
    );
  }

  return <Loaded query={query}>{content}</Loaded>;
}
