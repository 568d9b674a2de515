import {
  DataTable,
  DecimalInput,
  ErrorBanner,
  Loaded,
  Section,
  TextInput,
  toast,
  useTypedText,
} from '@/components';
import { UnreadableRecords } from '@/features/backup/UnreadableRecords';
import { call, useCommand, useWork, type Supplier } from '@/ipc';
import { decimalForInput, formatMonth, formatNumber, formatPercent } from '@/locale';
import { useList } from '@/shell';

/** Saved on leaving the box: each letter on the way could be another supplier's name. */
function NameInput({ name, onChange }: { name: string; onChange: (name: string) => void }) {
  const { text, type, handlers } = useTypedText((typed) => {
    if (typed.trim() && typed.trim() !== name) onChange(typed.trim());
    return undefined;
  });
  return (
    <TextInput {...handlers} aria-label={`Name of ${name}`} value={text ?? name} onChange={type} />
  );
}

async function rename({ id, name: before }: Supplier, name: string) {
  await call('rename_supplier', { id, name });
  const undo = () => call('rename_supplier', { id, name: before });
  toast(`“${before}” is now “${name}”.`, { undo });
}

async function setUplift({ id, name, uplift: before }: Supplier, uplift: string | null) {
  await call('set_supplier_uplift', { id, uplift });
  const undo = () => call('set_supplier_uplift', { id, uplift: before });
  toast(`“${name}” adds ${uplift === null ? 'the usual uplift' : formatPercent(uplift)}.`, {
    undo,
  });
}

/** Suppliers' names and uplifts, which Settings shows below the usual uplift. */
export function Suppliers() {
  const suppliers = useCommand('suppliers', {});
  const usual = useCommand('policy', {}).data?.uplift ?? '0';
  const { lists } = useList();
  const save = useWork((change: () => Promise<void>) => change(), { quiet: true });
  const latestMonth = ({ id }: Supplier) => lists.find((list) => list.supplier === id)?.month;
  const origin = ({ demo, connection }: Supplier) => {
    if (demo) return 'Made-up prices';
    return connection ? `Fetched through ${connection}` : 'Files';
  };

  return (
    <Section
      title="Suppliers"
      description="Each price list belongs to one. An uplift is what a supplier adds to its list price to give your cost."
    >
      <UnreadableRecords kind="supplier" />
      <UnreadableRecords kind="list" />
      <Loaded query={suppliers}>
        {(rows) => (
          <DataTable
            label="Suppliers"
            rows={rows}
            rowKey={({ id }) => id}
            empty="No supplier yet. One is added when you open or fetch its first price list."
            columns={[
              {
                header: 'Name',
                width: '38%',
                cell: (it) => (
                  <NameInput
                    name={it.name}
                    onChange={(name) => save.mutate(() => rename(it, name))}
                  />
                ),
              },
              { header: 'Prices', cell: origin },
              { header: 'Lists', numeric: true, cell: (it) => formatNumber(it.list_count) },
              { header: 'Latest', cell: (it) => formatMonth(latestMonth(it), 'short') },
              {
                header: 'Uplift',
                numeric: true,
                width: 120,
                cell: (it) => (
                  <DecimalInput
                    aria-label={`Uplift of ${it.name}`}
                    suffix="%"
                    placeholder={decimalForInput(usual)}
                    value={it.uplift}
                    onChange={(uplift) => save.mutate(() => setUplift(it, uplift))}
                  />
                ),
              },
            ]}
          />
        )}
      </Loaded>
      <ErrorBanner error={save.error} />
    </Section>
  );
}
