import { Download, KeyRound } from 'lucide-react';
import { useState } from 'react';
import { Button, DataTable, EmptyState, Loaded, Page, Tabs, toast } from '@/components';
import {
  call,
  fileName,
  pickSavePath,
  useCommand,
  useWork,
  WORKBOOK,
  type PriceFileExport,
  type PriceFileRequest,
} from '@/ipc';
import { formatCount, formatDate, formatMoney, formatNumber, worded } from '@/locale';
import { Heading } from './Heading';
import styles from './PriceFiles.module.css';
import { Problems } from './Problems';
import { PRICES } from './wording';

/** A new price file from the list in use: its preview, and the button that writes it. */
export function ExportTask({ request }: { request: PriceFileRequest }) {
  const query = useCommand('export_price_file', { request, out: null }, { keepPrevious: true });
  const [tab, setTab] = useState<'rows' | 'left-out' | 'problems'>('rows');
  const save = useWork(
    async () => {
      const out = await pickSavePath(
        'Export the price file',
        `CloudBlue prices ${request.effective}.xlsx`,
        WORKBOOK,
      );
      if (out === null) return;
      const { rows } = await call('export_price_file', { request, out });
      toast(`Saved ${fileName(out)} with ${formatCount(rows.length, 'row')}.`, { tone: 'success' });
    },
    { refreshes: ['check_price_file', 'fill_price_file'] },
  );

  if (query.error?.code.endsWith('-id-missing')) {
    return (
      <EmptyState icon={KeyRound} title="One ID from your platform">
        {worded(query.error)} Type it on the left. Pricedesk remembers it for next month.
      </EmptyState>
    );
  }
  return (
    <Loaded query={query} label="Working out the prices…">
      {(file) => (
        <Page>
          <Heading
            title="New price file"
            detail={`${file.currency} · from ${formatDate(request.effective)}`}
            file={file}
          >
            <Button
              variant="primary"
              icon={Download}
              busy={save.isPending}
              disabled={file.rows.length === 0}
              onClick={() => save.mutate(undefined)}
            >
              Export
            </Button>
          </Heading>
          <Tabs
            label="Preview"
            value={tab}
            onChange={setTab}
            tabs={[
              { value: 'rows', label: 'Rows', count: file.rows.length },
              { value: 'left-out', label: 'Left out', count: file.left_out.length },
              { value: 'problems', label: 'Problems', count: file.problems.length },
            ]}
          >
            {tab === 'rows' && <Rows file={file} />}
            {tab === 'left-out' && <LeftOut file={file} />}
            {tab === 'problems' && <Problems problems={file.problems} />}
          </Tabs>
        </Page>
      )}
    </Loaded>
  );
}

function Rows({ file: { rows } }: { file: PriceFileExport }) {
  return (
    <DataTable
      fill
      label="Rows"
      rows={rows}
      empty="No offer of this list can go into a price file. See “Left out” for the reasons."
      columns={[
        {
          header: 'Product',
          cell: ({ product }) => (
            <span className={styles.clipped} title={product}>
              {product}
            </span>
          ),
        },
        { header: 'MPN', width: 112, cell: ({ mpn }) => mpn },
        { header: 'From', numeric: true, width: 64, cell: (row) => formatNumber(row.lower_limit) },
        { header: 'Attribute', width: 112, cell: (row) => row.rating_attribute },
        { header: 'Hint', width: 48, cell: (row) => row.level_hint },
        ...PRICES.map(
          ({ short }, place) =>
            rows[0]?.prices[place] != null && {
              header: short,
              numeric: true,
              width: 96,
              cell: (row: (typeof rows)[number]) => formatMoney(row.prices[place]),
            },
        ),
      ]}
    />
  );
}

function LeftOut({ file }: { file: PriceFileExport }) {
  return (
    <DataTable
      fill
      label="Left out"
      rows={file.left_out}
      empty="Every offer of the list has a row."
      columns={[
        { header: 'Offer ID', width: 150, cell: (offer) => offer.offer_id },
        { header: 'Product', width: 230, cell: (offer) => offer.product },
        { header: 'Reason', cell: (offer) => offer.reason },
      ]}
    />
  );
}
