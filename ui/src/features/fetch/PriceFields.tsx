import { Checkbox, Columns, DateInput, Field, Select, type Option } from '@/components';
import { environment, type Result } from '@/ipc';
import { formatMonth } from '@/locale';
import { NO_PRICE_FILTERS, recentMonths, type PriceChoices } from './choices';
import { MoreChoices, OptionalText } from './MoreChoices';

const LIST_TYPES: Option<PriceChoices['list_type']>[] = [
  { value: 'STANDARD', label: 'Standard' },
  { value: '3YC', label: '3-year commitment' },
  { value: 'STD-LGA', label: 'Large agencies' },
];

const VERSIONS: Option<PriceChoices['api']>[] = [
  { value: 'v3', label: 'v3 (current)' },
  { value: 'v1', label: 'v1 (older)' },
];

interface PriceFieldsProps {
  value: PriceChoices;
  regions: Result<'regions'>;
  onChange: (value: PriceChoices) => void;
}

export function PriceFields({ value, regions, onChange }: PriceFieldsProps) {
  const { filters } = value;
  const set = (change: Partial<PriceChoices>) => onChange({ ...value, ...change });
  const filter = (name: keyof typeof filters) => ({
    value: filters[name],
    onChange: (text: string | null) => set({ filters: { ...filters, [name]: text } }),
  });
  // What the command line fetched last may be a region or a currency that Adobe has since added.
  const codes = new Set([...regions.map(({ code }) => code), value.region]);
  const currencies = new Set([...regions.flatMap((region) => region.currencies), value.currency]);
  const region = (code: string) => regions.find((known) => known.code === code);

  function chooseRegion(code: string) {
    const usual = region(code)?.currencies ?? [];
    set({
      region: code,
      currency: usual.find((it) => it === value.currency) ?? usual[0] ?? value.currency,
    });
  }

  return (
    <>
      <Columns>
        <Field label="Region">
          <Select
            value={value.region}
            onChange={chooseRegion}
            options={[...codes].map((code) => ({ value: code, label: region(code)?.name ?? code }))}
          />
        </Field>
        <Field label="Currency">
          <Select
            value={value.currency}
            onChange={(currency) => set({ currency })}
            options={[...currencies].map((code) => ({ value: code, label: code }))}
          />
        </Field>
        <Field label="Month">
          <Select
            value={value.month}
            onChange={(month) => set({ month })}
            options={recentMonths(environment().today).map((month) => ({
              value: month,
              label: formatMonth(month),
            }))}
          />
        </Field>
        <Field label="List type">
          <Select
            value={value.list_type}
            options={LIST_TYPES}
            onChange={(list_type) => set({ list_type })}
          />
        </Field>
      </Columns>
      <MoreChoices
        label="Offer filters and options"
        filters={filters}
        onClear={() => set({ filters: NO_PRICE_FILTERS })}
      >
        <OptionalText label="Offer ID" {...filter('offer_id')} />
        <OptionalText
          label="Product family"
          placeholder="Its exact name"
          {...filter('product_family')}
        />
        <Field label="First order date after">
          <DateInput {...filter('first_order_date')} />
        </Field>
        <Field label="Last order date from">
          <DateInput {...filter('last_order_date')} />
        </Field>
        <OptionalText label="Discount code" {...filter('discount_code')} />
        <OptionalText
          label="Store as"
          placeholder="A name of its own"
          value={value.name}
          onChange={(name) => set({ name })}
        />
        <Field label="Interface">
          <Select
            value={value.api}
            options={VERSIONS}
            onChange={(api) => set({ api, filters: { ...filters, sku: null } })}
          />
        </Field>
        {value.api === 'v1' ? (
          <OptionalText label="SKU" {...filter('sku')} />
        ) : (
          <div style={{ alignSelf: 'end', paddingBottom: 6 }}>
            <Checkbox
              label="Include barcodes"
              checked={value.barcodes}
              onChange={(barcodes) => set({ barcodes })}
            />
          </div>
        )}
      </MoreChoices>
    </>
  );
}
