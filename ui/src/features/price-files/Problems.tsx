import { Badge, DataTable, TONE_ICONS } from '@/components';
import type { PriceFileProblem } from '@/ipc';
import { formatCount, worded } from '@/locale';

/** The check's verdict in a few words. */
export function Verdict({ problems }: { problems: readonly PriceFileProblem[] }) {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const tone = errors > 0 ? 'danger' : problems.length > 0 ? 'warning' : 'success';
  const words = {
    danger: `${formatCount(errors, 'error')} would stop the import`,
    warning: `Passes with ${formatCount(problems.length, 'warning')}`,
    success: 'Passes the check',
  };
  return (
    <Badge tone={tone} icon={TONE_ICONS[tone]}>
      {words[tone]}
    </Badge>
  );
}

export function Problems({ problems }: { problems: readonly PriceFileProblem[] }) {
  return (
    <DataTable
      fill
      label="Problems"
      rows={problems}
      empty="The file meets every rule that CloudBlue publishes."
      columns={[
        { header: 'Row', numeric: true, width: 56, cell: ({ row }) => row },
        {
          header: 'Severity',
          width: 100,
          cell: ({ severity }) => {
            const tone = severity === 'error' ? 'danger' : 'warning';
            return (
              <Badge tone={tone} icon={TONE_ICONS[tone]}>
                {severity === 'error' ? 'Error' : 'Warning'}
              </Badge>
            );
          },
        },
        { header: 'Column', width: 170, cell: ({ column }) => column ?? 'Whole file' },
        { header: 'Problem', cell: (problem) => worded(problem) },
      ]}
    />
  );
}
