import { Download } from 'lucide-react';
import { Button, Screen, SegmentedControl, toast, toastError } from '@/components';
import { fileName, pickSavePath, useJob, WORKBOOK, WORKBOOK_OR_CSV } from '@/ipc';
import { decimalMark, worded } from '@/locale';
import { choices, choose, spanOf, type Choices } from './choices';
import { Earnings } from './Earnings';
import { ForecastView } from './ForecastView';
import { Retention } from './Retention';
import { Risk } from './Risk';

const VIEWS = [
  { value: 'earnings', label: 'Earnings' },
  { value: 'renewals', label: 'Kept and lost' },
  { value: 'forecast', label: 'Forecast' },
  { value: 'risk', label: 'At risk' },
] as const;

export function ReportsScreen() {
  const chosen = choices.useValue();
  const View = { earnings: Earnings, renewals: Retention, forecast: ForecastView, risk: Risk }[
    chosen.view
  ];
  return (
    <Screen
      flush
      title="Reports"
      context={
        <SegmentedControl
          label="Report"
          options={VIEWS}
          value={chosen.view}
          onChange={(view) => choose({ view })}
        />
      }
      actions={<ExportReport chosen={chosen} />}
    >
      <View chosen={chosen} />
    </Screen>
  );
}

function ExportReport({ chosen }: { chosen: Choices }) {
  const job = useJob('export_report', {
    refreshes: [],
    onSuccess: (leftOut, { request }) =>
      toast([`Saved ${fileName(request.path)}.`, ...leftOut.map(worded)].join(' ')),
  });

  async function save() {
    const span = spanOf(chosen);
    const name = `Report ${span.from} to ${span.to}.xlsx`;
    // A CSV file holds only the earnings.
    const kinds = chosen.view === 'earnings' ? WORKBOOK_OR_CSV : WORKBOOK;
    const path = await pickSavePath('Export the reports', name, kinds);
    const { by } = chosen;
    // Only its own view notices when the chosen list is no longer the newest.
    const list = chosen.view === 'risk' ? chosen.list : null;
    if (path)
      job.start({ request: { path, span, by, list, decimal_comma: decimalMark() === ',' } });
  }

  return (
    <>
      {job.isPending && (
        <Button variant="ghost" onClick={job.cancel}>
          Cancel
        </Button>
      )}
      <Button
        variant="primary"
        icon={Download}
        busy={job.isPending}
        onClick={() => void save().catch(toastError)}
      >
        Export
      </Button>
    </>
  );
}
