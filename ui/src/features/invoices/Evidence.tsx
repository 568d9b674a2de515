import { DemoBadge, Field, Select } from '@/components';
import { MonthSelect } from '@/features/suppliers/MonthSelect';
import { useCommand, type InvoiceSummary } from '@/ipc';
import { useList } from '@/shell';
import styles from './Invoices.module.css';
import type { Asked, Check } from './useInvoice';

interface EvidenceProps extends Asked {
  summary?: InvoiceSummary | null;
  check: Check;
}

const NONE = { value: null, label: 'Not compared' };

/** Whose invoice it is, and what it is held against. */
export function Evidence({ request, options, summary, check }: EvidenceProps) {
  const { lists } = useList();
  const connections = useCommand('connections', {}).data ?? [];
  const adobe = connections.filter(({ service }) => service.kind === 'adobe');
  const demo =
    lists.some(({ id, demo }) => demo && id === request.list) ||
    adobe.some(({ name, demo }) => demo && name === request.connection);
  const suppliers = new Set(lists.filter((it) => it.demo === demo).map((it) => it.supplier_name));
  const hasOrders = request.connection !== null || (adobe.length > 0 && summary?.form === 'adobe');
  return (
    <div className={styles.evidence}>
      {suppliers.size > 0 && (
        <Field inline label="Supplier">
          <Select<string | null>
            width={190}
            placeholder={summary?.form === 'adobe' ? 'Sales not compared' : 'Not known'}
            value={options.supplier ?? summary?.supplier ?? null}
            onChange={(supplier) => check({ options: { supplier } })}
            options={[...suppliers].sort().map((name) => ({ value: name, label: name }))}
          />
        </Field>
      )}
      {(summary?.sales || options.month) && (
        <Field inline label="Sales of">
          <MonthSelect
            width={140}
            value={options.month ?? summary?.sales?.month ?? null}
            onChange={(month) => check({ options: { month } })}
          />
        </Field>
      )}
      <Field inline label="Price list">
        <Select<number | null>
          width={200}
          value={request.list}
          onChange={(list) => check({ request: { list } })}
          options={[
            NONE,
            ...lists.map(({ id, name, supplier_name, currency }) => ({
              value: id,
              label: `${name} · ${supplier_name} · ${currency}`,
            })),
          ]}
        />
      </Field>
      {hasOrders && (
        <Field inline label="Order history">
          <Select<string | null>
            width={160}
            value={request.connection}
            onChange={(connection) => check({ request: { connection } })}
            options={[NONE, ...adobe.map(({ name }) => ({ value: name, label: name }))]}
          />
        </Field>
      )}
      {demo && <DemoBadge />}
    </div>
  );
}
