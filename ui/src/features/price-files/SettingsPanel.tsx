import {
  Checkbox,
  Combobox,
  CountryPicker,
  DateInput,
  Field,
  IntegerInput,
  SegmentedControl,
  Stack,
  Text,
  TextInput,
} from '@/components';
import { useCommand, type PriceFileMode, type PriceFileSettings } from '@/ipc';
import { useList } from '@/shell';
import styles from './PriceFiles.module.css';
import { RuleField } from './RuleField';
import type { Choices } from './useChoices';
import { MODES, PRICES } from './wording';

interface SettingsProps {
  settings: PriceFileSettings;
  update: (changes: Partial<PriceFileSettings>) => void;
}

/** Everything that decides a file's rows. */
export function SettingsPanel(
  props: SettingsProps & { task: 'fill' | 'export'; choices: Choices },
) {
  const { task, settings, update, choices } = props;
  return (
    <section aria-label="Price file settings" className={styles.panel}>
      {task === 'export' && <ModeFields settings={settings} update={update} />}
      <Stack>
        {PRICES.map(({ key, heading }) => (
          <RuleField
            key={key}
            label={heading}
            without={task === 'fill' ? 'Leave as it is' : 'Empty'}
            value={settings.prices[key]}
            onChange={(rule) => update({ prices: { ...settings.prices, [key]: rule } })}
          />
        ))}
        {task === 'fill' && (
          <Checkbox
            label="Fill monthly rows too"
            hint="With a twelfth of the yearly price."
            checked={settings.monthly_twelfth}
            onChange={(monthly_twelfth) => update({ monthly_twelfth })}
          />
        )}
      </Stack>
      <MonthFields choices={choices} />
    </section>
  );
}

function ModeFields({ settings, update }: SettingsProps) {
  const { mode } = settings;
  const modes = (Object.keys(MODES) as PriceFileMode[]).map((value) => ({
    value,
    ...MODES[value],
  }));
  return (
    <Stack>
      <Stack gap={1} align="start">
        <SegmentedControl
          label="Mode"
          value={mode}
          options={modes}
          onChange={(mode) => update({ mode })}
        />
        <Text small tone="muted">
          {MODES[mode].description}
        </Text>
      </Stack>
      <div className={styles.pair}>
        {mode === 'direct' && (
          <Field label="Service plan ID">
            <IntegerInput
              live
              value={settings.plan_id}
              onChange={(plan_id) => update({ plan_id })}
            />
          </Field>
        )}
        {mode === 'template' && (
          <Field label="Service template ID">
            <IntegerInput
              live
              value={settings.template_id}
              onChange={(template_id) => update({ template_id })}
            />
          </Field>
        )}
        {mode !== 'direct' && (
          <Field label="Vendor ID">
            <TextInput value={settings.vendor_id} onChange={(vendor_id) => update({ vendor_id })} />
          </Field>
        )}
      </div>
    </Stack>
  );
}

function MonthFields({ choices }: { choices: Choices }) {
  const { list } = useList();
  const known = useCommand('listed_promotions', { demo: list?.demo ?? false }).data ?? [];
  const names = new Map(known.map(({ terms }) => [terms.code, terms.name]));
  const codes = [...names].map(([code, name]) => ({ value: code, label: code, description: name }));
  return (
    <Stack>
      <div className={styles.pair}>
        <Field label="Effective date">
          <DateInput value={choices.effective} onChange={choices.setEffective} />
        </Field>
        <Field label="Promo code">
          <Combobox<string | null>
            value={choices.code}
            onChange={choices.setCode}
            options={[{ value: null, label: 'None' }, ...codes]}
          />
        </Field>
      </div>
      {choices.code !== null && (
        <Field label="Buyers’ country">
          <CountryPicker value={choices.country} onChange={choices.setCountry} />
        </Field>
      )}
    </Stack>
  );
}
