import { useState } from 'react';
import { MasterDetail, MasterList, Page, Screen, Stack } from '@/components';
import type { ScreenProps } from '@/shell';
import { settingsSections } from '@/shell/features';

export function SettingsScreen({ params }: ScreenProps<'settings'>) {
  const [chosen, setChosen] = useState(params.section);
  const section = settingsSections.find(({ id }) => id === chosen) ?? settingsSections[0];
  return (
    <Screen flush title="Settings">
      <MasterDetail
        width={200}
        master={
          <MasterList
            label="Sections"
            items={settingsSections}
            selected={section?.id}
            onSelect={setChosen}
          />
        }
      >
        <Page key={section?.id}>
          <Stack gap={8} style={{ maxWidth: 860, padding: '4px 12px' }}>
            {section && <section.component />}
          </Stack>
        </Page>
      </MasterDetail>
    </Screen>
  );
}
