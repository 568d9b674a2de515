import { Button, DataTable, Row, Section, SegmentedControl } from '@/components';
import type { ShareAnswers, ShareQuestion, ShareSide } from '@/ipc';
import { RECORD_COLUMNS, Sentences } from './cells';

const SIDES: { value: ShareSide | undefined; label: string }[] = [
  { value: 'mine', label: 'Keep mine' },
  { value: 'theirs', label: 'Take theirs' },
];

interface QuestionsProps {
  questions: ShareQuestion[];
  answers: ShareAnswers['each'];
  onAnswer: (answers: ShareAnswers['each']) => void;
}

/** The records that were changed on both sides, each with a choice. */
export function Questions({ questions, answers, onAnswer }: QuestionsProps) {
  const answerAll = (side: ShareSide) =>
    onAnswer(Object.fromEntries(questions.map(({ id }) => [id, side])));
  return (
    <Section
      title="Changed by both of you"
      description="Choose whose version stands. For a customer, that decides only the details shown here. All else is merged."
      actions={
        questions.length > 1 && (
          <Row>
            <Button size="sm" onClick={() => answerAll('mine')}>
              Keep all of mine
            </Button>
            <Button size="sm" onClick={() => answerAll('theirs')}>
              Take all of theirs
            </Button>
          </Row>
        )
      }
    >
      <DataTable<ShareQuestion>
        label="Changed by both of you"
        rows={questions}
        rowKey={({ id }) => id}
        columns={[
          ...RECORD_COLUMNS,
          { header: 'If you take theirs', cell: (it) => <Sentences notes={it.differences} /> },
          {
            header: 'Whose version',
            width: 210,
            cell: ({ id, name }) => (
              <SegmentedControl
                label={`Whose version of ${name}`}
                options={SIDES}
                value={answers[id]}
                onChange={(side) => side && onAnswer({ [id]: side })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}
