import { Banner, Button, ErrorBanner, Page } from '@/components';
import { MappingControls } from '@/features/import/MappingControls';
import { Obstacle } from '@/features/import/Obstacle';
import { Review } from '@/features/import/Review';
import type { ImportChoices, InvoiceView, MappingView } from '@/ipc';
import { formatCount, formatMoney } from '@/locale';
import type { Check } from './useInvoice';

interface FileColumnsProps {
  view: InvoiceView;
  mapping: MappingView;
  choices: ImportChoices;
  busy: boolean;
  error: unknown;
  check: Check;
  showColumns: (shown: boolean) => void;
}

/** The file beside the meaning of its columns, with whatever is still open about it. */
export function FileColumns({ view, mapping, choices, check, ...props }: FileColumnsProps) {
  const { obstacle, summary } = view;
  const onChange = (choices: ImportChoices) => check({ options: { choices } });
  // Whoever uses the controls may have more to choose, so the report waits until it is asked for.
  function onControl(choices: ImportChoices) {
    props.showColumns(true);
    onChange(choices);
  }
  const onCurrency = (currency: string) => check({ options: { currency } });
  return (
    <Page>
      <Review
        busy={props.busy}
        mapping={mapping}
        report={{ rows: [], count: 0 }}
        result={null}
        controls={<MappingControls {...{ mapping, choices }} onChange={onControl} />}
        messages={
          <>
            <ErrorBanner error={props.error} />
            {obstacle && <Obstacle {...{ obstacle, mapping, choices, onChange, onCurrency }} />}
            {summary && (
              <Banner
                action={
                  <Button size="sm" variant="primary" onClick={() => props.showColumns(false)}>
                    Show the report
                  </Button>
                }
              >
                {formatCount(summary.lines, 'line')} for{' '}
                {formatMoney(summary.total, summary.currency)}. Your choices hold for the next
                invoice too.
              </Banner>
            )}
          </>
        }
      />
    </Page>
  );
}
