import { CalendarDays } from 'lucide-react';
import { useState } from 'react';
import { EmptyState, Loaded, MasterDetail, Screen, SegmentedControl } from '@/components';
import { EditedRecord, Editing, merge } from '@/edits';
import { call, usePreference, type PriceFileSettings } from '@/ipc';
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

const settingsRecord = new EditedRecord<PriceFileSettings>({
  key: ['price_file_settings'],
  read: () => call('price_file_settings', {}),
  async write({ before, after }) {
    const stored = await call('price_file_settings', {});
    const settings = merge({ before: before ?? stored, after }, stored);
    await call('set_price_file_settings', { settings });
    return settings;
  },
  draftOf: (settings) => settings,
  describe: () => 'the change to the price file’s settings',
  refreshes: ['check_price_file'],
});

export function PriceFilesScreen({ params }: ScreenProps<'price-files'>) {
  return (
    <Editing record={settingsRecord}>
      {({ draft }) => <PriceFiles settings={draft} asked={params.task} />}
    </Editing>
  );
}

function PriceFiles({ settings, asked }: { settings: PriceFileSettings; asked?: Task }) {
  const [lastTask, rememberTask] = usePreference<Task>('price-file-task', 'fill');
  const [task, setTask] = useState(asked ?? lastTask);
  const update = settingsRecord.type;
  const { list, query } = useList();
  const [path, choose] = useTheirFile();
  const choices = useChoices(list?.id, settings);

  return (
    <Screen
      flush
      title="Price files"
      context={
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
          {task !== 'check' && list && <ListPicker />}
        </>
      }
      actions={
        <KnownValues
          value={settings.vocabulary}
          onChange={(vocabulary) => update({ vocabulary })}
        />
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
