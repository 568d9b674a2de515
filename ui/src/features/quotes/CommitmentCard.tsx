import type { Ref } from 'react';
import { Card, Facts, Field, IntegerInput, Notes, Row, Stack, Text } from '@/components';
import { described } from '@/features/prices/Marks';
import { formatCount, formatDate, formatMoney, worded } from '@/locale';
import type { Editor } from './useEditor';

interface Props {
  editor: Editor;
  minimum: Ref<HTMLInputElement>;
}

/** The commitment that the order begins or raises: its minimum, its term and the prices that it locks. */
export function CommitmentCard({ editor: { draft, view, set }, minimum }: Props) {
  const { commitment, currency, faults, lines, notes } = view.quote;
  const fault = faults.find(({ code }) => code.startsWith('commit'));
  const locked = lines.filter((line) => line.locked_price !== null);
  const prices = locked.map((line) => (
    <span key={line.number}>
      {described(line.product, line.marks)}:{' '}
      <Text strong>{formatMoney(line.locked_price, line.currency ?? currency)}</Text> a year each
    </span>
  ));
  return (
    <Card role="group" aria-label="Commitment">
      <Row align="start" gap={6}>
        {draft.commit !== null && (
          <Field label="Minimum" width={140}>
            <IntegerInput
              ref={minimum}
              suffix="licences"
              disabled={!view.editable}
              {...(fault && { 'aria-invalid': true })}
              value={draft.commit}
              onChange={(commit) => set({ commit: commit ?? view.choices.least_commitment })}
            />
          </Field>
        )}
        <Stack grow gap={2}>
          {fault && (
            <Text role="alert" tone="danger">
              {worded(fault)}
            </Text>
          )}
          {commitment && (
            <Facts
              items={[
                [
                  'Accepted for',
                  draft.commit === null &&
                    commitment.licences !== null &&
                    `${formatCount(commitment.licences, 'licence')}, which this order reaches`,
                ],
                ['Commitment', `${formatDate(commitment.start)} to ${formatDate(commitment.end)}`],
                ['Locked prices', prices.length > 0 && <Stack gap={0}>{prices}</Stack>],
              ]}
            />
          )}
          <Notes notes={notes.filter(({ code }) => code === 'commitment-new')} />
        </Stack>
      </Row>
    </Card>
  );
}
