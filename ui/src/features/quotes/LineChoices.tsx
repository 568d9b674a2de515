import { Field, Row, Select } from '@/components';
import { deploymentName } from '@/features/customers/wording';
import type { DraftLine, QuoteView } from '@/ipc';
import { formatNumber, productOf } from '@/locale';

function choicesFor({ choices, draft }: QuoteView, line: DraftLine) {
  const offered = choices.high_growth.find((choice) => choice.line === line.number)?.minimums ?? [];
  // An upgrade stays in the deployment of its subscription.
  const held = draft.kind === 'upgrade' ? [] : choices.subscriptions;
  const deployments = new Map(held.flatMap(({ deployment: it }) => (it ? [[it.id, it]] : [])));
  return {
    minimums: offered.length > 0 || line.high_growth !== null ? offered : null,
    deployments:
      deployments.size > 0 || (line.deployment !== null && draft.kind !== 'upgrade')
        ? [...deployments.values()]
        : null,
  };
}

export function hasLineChoices(view: QuoteView, line: DraftLine): boolean {
  const { minimums, deployments } = choicesFor(view, line);
  return minimums !== null || deployments !== null;
}

interface Props {
  view: QuoteView;
  line: DraftLine;
  place: number;
  onChange: (changes: Partial<DraftLine>) => void;
}

const offerName = (minimum: number) => `${formatNumber(minimum)}+ seats`;

/** A line's high-growth offer and deployment, for the customers who can have one. */
export function LineChoices({ view, line, place, onChange }: Props) {
  const { minimums, deployments } = choicesFor(view, line);
  const disabled = !view.editable;
  const theirs = view.choices.subscriptions.find(
    ({ offer_id }) => productOf(offer_id) === productOf(line.product),
  )?.high_growth;
  return (
    <Row wrap gap={4}>
      {deployments && (
        <Field inline label="Deployment">
          <Select
            aria-label={`Deployment, line ${place}`}
            disabled={disabled}
            placeholder={line.deployment ?? undefined}
            options={[
              { value: null, label: 'At home' },
              ...deployments.map((it) => ({ value: it.id, label: deploymentName(it) })),
            ]}
            value={line.deployment}
            // What was typed in one currency does not hold in another.
            onChange={(deployment) => onChange({ deployment, unit_price: null, unit_cost: null })}
          />
        </Field>
      )}
      {minimums && (
        <Field inline label="High-growth offer">
          <Select
            aria-label={`High-growth offer, line ${place}`}
            disabled={disabled}
            placeholder={line.high_growth === null ? undefined : offerName(line.high_growth)}
            options={[
              { value: null, label: theirs ? `Theirs (${offerName(theirs)})` : 'None' },
              ...minimums.map((value) => ({ value, label: offerName(value) })),
            ]}
            value={line.high_growth}
            onChange={(high_growth) => onChange({ high_growth })}
          />
        </Field>
      )}
    </Row>
  );
}
