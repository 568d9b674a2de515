import { Combobox, Facts, Field, Section, SegmentedControl } from '@/components';
import { environment } from '@/ipc';
import { formatDate, formatMoney, formatPercent } from '@/locale';
import { useLocaleChoice, useTheme, type Theme } from '@/shell/appearance';

const THEMES: { value: Theme; label: string }[] = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

const TAGS =
  'cs-CZ da-DK de-AT de-CH de-DE en-AU en-CA en-GB en-IE en-IN en-NZ en-SG en-US en-ZA es-ES ' +
  'es-MX et-EE fi-FI fr-BE fr-CA fr-CH fr-FR hu-HU it-IT ja-JP ko-KR lt-LT lv-LV nb-NO nl-BE ' +
  'nl-NL pl-PL pt-BR pt-PT ro-RO sv-SE tr-TR uk-UA zh-CN zh-TW';

const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

const LOCALES = [
  { value: null, label: 'Same as the system' },
  ...TAGS.split(' ')
    .map((tag) => ({ value: tag, label: names.of(tag) ?? tag }))
    .sort((a, b) => a.label.localeCompare(b.label)),
];

export function Appearance() {
  const [theme, setTheme] = useTheme();
  const [locale, setLocale] = useLocaleChoice();
  const { today, version, data_dir } = environment();
  const sample = [formatMoney('1234.50', 'EUR'), formatPercent('16.67'), formatDate(today)];
  return (
    <>
      <Section title="Theme" description="System follows your computer between light and dark.">
        <SegmentedControl label="Theme" value={theme} onChange={setTheme} options={THEMES} />
      </Section>
      <Section title="Numbers and dates" description="How they are shown, and how you type them.">
        <Field label="Format" width={300} hint={sample.join(' · ')}>
          <Combobox value={locale} onChange={setLocale} options={LOCALES} />
        </Field>
      </Section>
      <Section title="About Pricedesk">
        <Facts
          items={[
            ['Version', version],
            ['Data folder', data_dir],
          ]}
        />
      </Section>
    </>
  );
}
