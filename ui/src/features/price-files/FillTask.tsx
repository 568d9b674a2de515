import { Download, FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { Button, DataTable, Page, Tabs, Text, toast, type Column } from '@/components';
import {
  call,
  fileName,
  pickSavePath,
  useCommand,
  useWork,
  WORKBOOK,
  type FilledRow,
  type PriceFileFill,
  type PriceFileRequest,
} from '@/ipc';
import { formatCount, formatDate, formatMoney, formatPercent } from '@/locale';
import { Heading } from './Heading';
import styles from './PriceFiles.module.css';
import { Problems } from './Problems';
import { TheirFile, type TheirFileProps } from './TheirFile';
import { PRICES } from './wording';

/** The user's own file with the prices of the list in use: its preview, and the button that saves a copy. */
export function FillTask({ request, ...theirs }: TheirFileProps & { request: PriceFileRequest }) {
  const { path, choose } = theirs;
  const query = useCommand('fill_price_file', path === null ? null : { request, path, out: null }, {
    keepPrevious: true,
  });
  const [tab, setTab] = useState<'filled' | 'unmatched' | 'problems'>('filled');
  const save = useWork(
    async (path: string) => {
      const stem = fileName(path).replace(/( \d{4}-\d\d-\d\d)?\.\w+$/, '');
      const out = await pickSavePath(
        'Save the filled copy',
        `${stem} ${request.effective}.xlsx`,
        WORKBOOK,
      );
      if (out === null) return null;
      const { filled, notes } = await call('fill_price_file', { request, path, out });
      toast(`Saved ${fileName(out)} with new prices on ${formatCount(filled.length, 'row')}.`, {
        tone: 'success',
      });
      return { path, notes: notes.filter(({ code }) => code.startsWith('formulas-')) };
    },
    { refreshes: [] },
  );
  // What became of formulas is known only once the copy is written.
  const formulaNotes = save.data?.path === path ? save.data.notes : [];

  return (
    <TheirFile
      {...theirs}
      query={query}
      title="Fill last month’s price file"
      purpose="Choose or drop a price file from CloudBlue. Pricedesk saves a copy with new prices and the date, and keeps every other cell."
    >
      {(file, path) => (
        <Page>
          <Heading
            title={fileName(path)}
            detail={`${file.currency} · from ${formatDate(request.effective)}`}
            file={{ ...file, notes: [...formulaNotes, ...file.notes] }}
          >
            <Button icon={FolderOpen} onClick={choose}>
              Choose another
            </Button>
            <Button
              variant="primary"
              icon={Download}
              busy={save.isPending}
              disabled={file.filled.length === 0}
              onClick={() => save.mutate(path)}
            >
              Save a copy
            </Button>
          </Heading>
          <Tabs
            label="Preview"
            value={tab}
            onChange={setTab}
            tabs={[
              { value: 'filled', label: 'Filled', count: file.filled.length },
              { value: 'unmatched', label: 'Not filled', count: file.unmatched.length },
              { value: 'problems', label: 'Problems', count: file.problems.length },
            ]}
          >
            {tab === 'filled' && <Filled rows={file.filled} />}
            {tab === 'unmatched' && <Unmatched file={file} />}
            {tab === 'problems' && <Problems problems={file.problems} />}
          </Tabs>
        </Page>
      )}
    </TheirFile>
  );
}

function Filled({ rows }: { rows: FilledRow[] }) {
  const price = (row: FilledRow, heading: string) =>
    row.prices.find(({ column }) => column === heading);
  const prices = PRICES.filter(({ heading }) => rows.some((row) => price(row, heading)));
  const columns = prices.map(({ heading, short }): Column<FilledRow> => ({
    header: short,
    numeric: true,
    width: 130,
    cell: (row) => {
      const change = price(row, heading);
      return (
        change && (
          <>
            {formatMoney(change.new)}{' '}
            <Text small tone="muted" className={styles.before}>
              was {formatMoney(change.old)} ({formatPercent(change.change, { signed: true })})
            </Text>
          </>
        )
      );
    },
  }));
  return (
    <DataTable
      fill
      label="Filled"
      rows={rows}
      empty="No row matches this list. See “Not filled” for the reasons."
      columns={[
        { header: 'Row', numeric: true, width: 56, cell: ({ row }) => row },
        {
          header: 'Product',
          cell: ({ product, offer_id }) => (
            <>
              <span className={styles.clipped} title={product}>
                {product}
              </span>{' '}
              <Text small tone="muted">
                {offer_id}
              </Text>
            </>
          ),
        },
        { header: 'Level', width: 130, cell: ({ level }) => level },
        ...columns,
      ]}
    />
  );
}

function Unmatched({ file }: { file: PriceFileFill }) {
  return (
    <DataTable
      fill
      label="Not filled"
      rows={file.unmatched}
      empty="Every row of the file has new prices."
      columns={[
        { header: 'Row', numeric: true, width: 56, cell: ({ row }) => row },
        { header: 'MPN', width: 120, cell: ({ mpn }) => mpn },
        { header: 'Column', width: 150, cell: ({ column }) => column },
        { header: 'Why it stays as it is', cell: ({ reason }) => reason },
      ]}
    />
  );
}
