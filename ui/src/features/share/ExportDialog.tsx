import { useState } from 'react';
import {
  Banner,
  DataTable,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Loaded,
  matches,
  Progress,
  Row,
  SearchInput,
  SegmentedControl,
  Spacer,
  Stack,
  Text,
  toast,
  toastError,
  type Selection,
} from '@/components';
import {
  environment,
  fileName,
  pickSavePath,
  useCommand,
  useJob,
  type CustomerSummary,
} from '@/ipc';
import { formatCount, formatDate, worded } from '@/locale';
import type { DialogProps } from '@/shell';
import { HAND_OVER_FILE } from './file';
import { PrefixField } from './PrefixField';

const EXTENTS = [
  { value: false, label: 'Chosen customers' },
  { value: true, label: 'Everything' },
];

/** Writes a file for a colleague, with chosen customers or all. */
export function ExportDialog({ params, onClose }: DialogProps<'share-export'>) {
  const query = useCommand('list_customers', {});
  const real = query.data?.filter((customer) => !customer.demo) ?? [];
  const [all, setAll] = useState(false);
  const [search, setSearch] = useState('');
  const [ticked, setTicked] = useState(new Set(params.customer ? [params.customer] : []));
  const chosen = real.map(({ id }) => id).filter((id) => ticked.has(id));

  // Once asked for, the prefix stays in view, whatever is typed into it.
  const [asksPrefix, setAsksPrefix] = useState(false);
  if (useCommand('quote_prefix', {}).data === 'Q' && !asksPrefix) setAsksPrefix(true);

  const save = useJob('export_share', {
    quiet: true,
    refreshes: [],
    onSuccess: (file) => {
      const held = [
        formatCount(file.customers, 'customer'),
        formatCount(file.quotes, 'quote'),
        formatCount(file.sales, 'sale'),
      ];
      toast(
        `Saved ${fileName(file.path)}: ${held.join(', ')} and ${formatCount(file.rules, 'rule')}.`,
      );
      for (const note of file.notes) {
        if (note.severity === 'warning') toast(worded(note), { tone: 'warning' });
      }
      onClose();
    },
  });
  const ready = all || chosen.length > 0;
  async function submit() {
    if (!ready || save.isPending) return;
    const name = `Hand-over ${environment().today}.desk`;
    const path = await pickSavePath('Save the hand-over file', name, [HAND_OVER_FILE]);
    if (path) save.start({ customers: all ? null : chosen, path });
  }

  return (
    <Dialog
      size="lg"
      title="Hand over to a colleague"
      description="A file with customers and their quotes, sales and rules. It shows your costs and margins, and holds no secret. You keep everything."
      onClose={onClose}
      onSubmit={() => void submit().catch(toastError)}
      footer={
        <>
          <Text tone="muted">{!all && `${formatCount(chosen.length, 'customer')} selected`}</Text>
          <Spacer />
          <DialogButtons onCancel={onClose} disabled={!ready} busy={save.isPending}>
            Save the file
          </DialogButtons>
        </>
      }
    >
      <Stack>
        <Row>
          <SegmentedControl label="What goes" options={EXTENTS} value={all} onChange={setAll} />
          <Spacer />
          {!all && (
            <SearchInput
              label="Search by name or owner"
              width={260}
              value={search}
              onChange={setSearch}
            />
          )}
        </Row>
        {all ? (
          <Banner>
            All {formatCount(real.length, 'customer')} go, and the quotes that name none. Customers
            that you have removed are then removed at your colleague’s too.
          </Banner>
        ) : (
          <Loaded query={query}>
            {() => (
              <CustomerChoice
                customers={real}
                search={search}
                ticked={ticked}
                onChange={setTicked}
              />
            )}
          </Loaded>
        )}
        {asksPrefix && <PrefixField />}
        {save.isPending && (
          <Progress label="Gathering quotes…" progress={save.progress} onCancel={save.cancel} />
        )}
        <ErrorBanner error={save.error} />
      </Stack>
    </Dialog>
  );
}

interface ChoiceProps {
  customers: CustomerSummary[];
  search: string;
  ticked: Set<number>;
  onChange: (ticked: Set<number>) => void;
}

function CustomerChoice({ customers, search, ticked, onChange }: ChoiceProps) {
  const shown = customers.filter((it) =>
    matches(`${it.name} ${it.number} ${it.adobe_id ?? ''} ${it.owner}`, search),
  );
  function tick(some: CustomerSummary[], on: boolean) {
    const next = new Set(ticked);
    some.forEach(({ id }) => (on ? next.add(id) : next.delete(id)));
    onChange(next);
  }
  // Unlike `useSelection`, this keeps the ticks of the customers that the search hides.
  const selection: Selection<CustomerSummary> = {
    chosen: shown.filter(({ id }) => ticked.has(id)),
    possible: shown.length,
    canChoose: () => true,
    has: ({ id }) => ticked.has(id),
    nameOf: ({ name }) => name,
    set: (customer, on) => tick([customer], on),
    setAll: (on) => tick(shown, on),
  };

  return (
    <DataTable<CustomerSummary>
      label="Customers to hand over"
      maxHeight={Math.max(240, innerHeight - 460)}
      rows={shown}
      selection={selection}
      rowKey={({ id }) => id}
      empty={
        search
          ? 'No customer fits. Try fewer words.'
          : 'You have no customers of your own yet. Add or import some first.'
      }
      columns={[
        { header: 'Customer', cell: (it) => it.name },
        { header: 'Number', width: 120, cell: (it) => it.number || it.adobe_id },
        { header: 'Owner', width: 150, cell: (it) => it.owner },
        { header: 'Anniversary', width: 130, cell: (it) => formatDate(it.anniversary) },
      ]}
    />
  );
}
