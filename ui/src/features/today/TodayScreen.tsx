import { Building2, CalendarArrowDown, CircleCheck, FolderOpen, Plus } from 'lucide-react';
import {
  Button,
  DemoBadge,
  EmptyState,
  Loaded,
  LoadingState,
  Notes,
  Page,
  Row,
  Screen,
  Section,
  Select,
  Text,
} from '@/components';
import { UnreadableRecords } from '@/features/backup/UnreadableRecords';
import { environment, useWork, type Look, type TodaysTasks, type Urgency } from '@/ipc';
import { formatCount, formatDate } from '@/locale';
import { navigate, openDialog } from '@/shell';
import { exportCalendar } from './calendar';
import { TaskItem } from './TaskItem';
import { markTasks, useTasks } from './tasks';
import styles from './Today.module.css';

const URGENCIES: [Urgency, string][] = [
  ['now', 'Now'],
  ['soon', 'Soon'],
  ['later', 'Later'],
];

/** What needs the user, each thing with its next step. */
export function TodayScreen() {
  const { query, owner, setOwner, isGone } = useTasks();
  const save = useWork(() => exportCalendar(owner), { refreshes: [] });
  const { owners = [], demo, is_blank = true } = query.data ?? {};
  const everyone = { value: null, label: 'Any owner' };
  return (
    <Screen
      flush
      title="Today"
      context={
        <>
          <Text tone="muted">{formatDate(environment().today)}</Text>
          {demo && <DemoBadge />}
        </>
      }
      actions={
        <>
          {owners.length > 0 && (
            <Select<string | null>
              aria-label="Owner"
              width={160}
              options={[everyone, ...owners.map((value) => ({ value, label: value }))]}
              value={owner}
              onChange={setOwner}
            />
          )}
          {!is_blank && (
            <Button
              icon={CalendarArrowDown}
              busy={save.isPending}
              onClick={() => save.mutate(undefined)}
            >
              Export the calendar
            </Button>
          )}
        </>
      }
    >
      {isGone ? (
        <LoadingState />
      ) : (
        <Loaded query={query}>{(tasks) => <Tasks tasks={tasks} owner={owner} />}</Loaded>
      )}
    </Screen>
  );
}

function Tasks({ tasks, owner }: { tasks: Look<TodaysTasks>; owner: string | null }) {
  const { rows, done, list, notes } = tasks;
  const count = formatCount(done.length, 'task');
  return (
    <>
      <UnreadableRecords kind="customer" />
      <UnreadableRecords kind="quote" />
      <Page>
        <Notes notes={notes} />
        {tasks.is_whole && rows.length === 0 && <NothingToDo isBlank={tasks.is_blank} />}
        {URGENCIES.map(([urgency, title]) => {
          const own = rows.filter((row) => row.urgency === urgency);
          return (
            own.length > 0 && (
              <div key={urgency} className={styles.column} data-urgency={urgency}>
                <Section title={title}>
                  <ul className={styles.list}>
                    {own.map((row) => (
                      <TaskItem
                        key={row.id}
                        row={row}
                        scope={{ list, owner }}
                        first={row === rows[0]}
                      />
                    ))}
                  </ul>
                </Section>
              </div>
            )
          );
        })}
        {!tasks.is_whole && <LoadingState label="Looking through the rest…" />}
        {tasks.is_whole && done.length > 0 && (
          <Row className={styles.column}>
            <Text tone="muted">{count} ticked off.</Text>
            <Button variant="link" onClick={() => markTasks(done, false, `Brought back ${count}.`)}>
              Bring back
            </Button>
          </Row>
        )}
      </Page>
    </>
  );
}

function NothingToDo({ isBlank }: { isBlank: boolean }) {
  if (isBlank) {
    const actions = (
      <>
        <Button variant="primary" icon={FolderOpen} onClick={() => openDialog('import-customers')}>
          Import customers
        </Button>
        <Button icon={Plus} onClick={() => openDialog('customer')}>
          Add a customer
        </Button>
      </>
    );
    return (
      <EmptyState icon={Building2} title="Nothing to keep track of yet" actions={actions}>
        Once there are customers or quotes, their renewals, deadlines and follow-ups show here.
      </EmptyState>
    );
  }
  const newQuote = (
    <Button icon={Plus} onClick={() => navigate('quotes', { create: true })}>
      New quote
    </Button>
  );
  return (
    <EmptyState icon={CircleCheck} title="Nothing needs you today" actions={newQuote}>
      Renewals show here two months ahead, and deadlines and follow-ups as they come near.
    </EmptyState>
  );
}
