import { CalendarDays } from 'lucide-react';
import { useState } from 'react';
import {
  EmptyState,
  Loaded,
  MasterDetail,
  Screen,
  SegmentedControl,
  useAutoSave,
} from '@/components';
import {
  call,
  queryClient,
  refresh,
  useCommand,
  usePreference,
  type PriceFileSettings,
} from '@/ipc';
import { ListPicker, NoList, useList, type ScreenProps } from '@/shell';
import { CheckTask } from './CheckTask';
import { ExportTask } from './ExportTask';
import { FillTask } from './FillTask';
import { KnownValues } from './KnownValues';
import { SettingsPanel } from './SettingsPanel';
import { useChoices } from './useChoices';
import { useTheirFile } from './useTheirFile';

type Task = NonNullable<ScreenProps<'price-files'>['params']['task']>;

const TASKS = [
  { value: 'fill', label: 'Fill my file' },
  { value: 'export', label: 'New file' },
  { value: 'check', label: 'Check a file' },
] as const;

export function PriceFilesScreen({ params }: ScreenProps<'price-files'>) {
  const settings = useCommand('price_file_settings', {});
  return (
    <Loaded query={settings}>
      {(stored) => <PriceFiles stored={stored} asked={params.task} />}
    </Loaded>
  );
}

async function remember(settings: PriceFileSettings) {
  // The next visit starts from the cached answer, even if it comes before the store has replied.
  queryClient.setQueryData(['price_file_settings', {}], settings);
  await call('set_price_file_settings', { settings });
  await refresh(['check_price_file']);
}

function PriceFiles({ stored, asked }: { stored: PriceFileSettings; asked?: Task }) {
  const [lastTask, rememberTask] = usePreference<Task>('price-file-task', 'fill');
  const [task, setTask] = useState(asked ?? lastTask);
  const { draft: settings, update } = useAutoSave(stored, remember);
  const { list, query } = useList();
  const [path, choose] = useTheirFile();
  const choices = useChoices(list?.id, settings);

  return (
    <Screen
      flush
      title="Price files"
      context={task !== 'check' && list && <ListPicker />}
      actions={
        <>
          <SegmentedControl<Task>
            label="Task"
            value={task}
            options={TASKS}
            onChange={(next) => {
              setTask(next);
              rememberTask(next);
            }}
          />
          <KnownValues
            value={settings.vocabulary}
            onChange={(vocabulary) => update({ vocabulary })}
          />
        </>
      }
    >
      {task === 'check' ? (
        <CheckTask path={path} choose={choose} />
      ) : list ? (
        <MasterDetail
          width={312}
          master={
            <SettingsPanel task={task} settings={settings} update={update} choices={choices} />
          }
        >
          {choices.request === null ? (
            <EmptyState icon={CalendarDays} title="No effective date">
              Type the day from which the new prices hold.
            </EmptyState>
          ) : task === 'fill' ? (
            <FillTask path={path} choose={choose} request={choices.request} />
          ) : (
            <ExportTask request={choices.request} />
          )}
        </MasterDetail>
      ) : (
        <Loaded query={query}>
          {() => <NoList>A price file takes its prices from a list.</NoList>}
        </Loaded>
      )}
    </Screen>
  );
}
