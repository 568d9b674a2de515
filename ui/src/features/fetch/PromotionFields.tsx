import { Checkbox, CountryPicker, DateInput, Field, Select } from '@/components';
import { NO_PROMOTION_FILTERS, type PromotionChoices } from './choices';
import { MoreChoices, OptionalText } from './MoreChoices';

const CATEGORIES = [
  { value: '', label: 'Any' },
  { value: 'STANDARD', label: 'Standard' },
  { value: 'INTRO', label: 'New customers' },
];

interface PromotionFieldsProps {
  value: PromotionChoices;
  onChange: (value: PromotionChoices) => void;
}

export function PromotionFields({ value, onChange }: PromotionFieldsProps) {
  const { filters } = value;
  const set = (change: Partial<typeof filters>) =>
    onChange({ ...value, filters: { ...filters, ...change } });
  return (
    <>
      <Field
        label="Buyer’s country"
        hint="Promotions differ by country. Fetch once for each that you sell in."
      >
        <CountryPicker
          value={value.country}
          onChange={(country) => country && onChange({ ...value, country })}
        />
      </Field>
      <MoreChoices
        label="Promotion filters"
        filters={filters}
        onClear={() => set(NO_PROMOTION_FILTERS)}
      >
        <OptionalText label="Code" value={filters.code} onChange={(code) => set({ code })} />
        <Field label="Category">
          <Select
            value={filters.categories.length === 1 ? filters.categories[0] : ''}
            options={CATEGORIES}
            onChange={(category) => set({ categories: category ? [category] : [] })}
          />
        </Field>
        <Field label="Available from">
          <DateInput value={filters.start_date} onChange={(start_date) => set({ start_date })} />
        </Field>
        <Field label="Available until">
          <DateInput value={filters.end_date} onChange={(end_date) => set({ end_date })} />
        </Field>
        <OptionalText
          label="Offer IDs, with commas"

          value={filters.offer_ids.join(',')}
          onChange={(text) => set({ offer_ids: text?.split(/[\s,;]+/) ?? [] })}
        />
        <OptionalText
          label="Adobe’s promotion ID"
          value={filters.id}
          onChange={(id) => set({ id })}
        />
        <div style={{ gridColumn: '1 / -1' }}>
          <Checkbox
            label="Leave out reusable ones that have ended"
            checked={filters.skip_reusable}
            onChange={(skip_reusable) => set({ skip_reusable })}
          />
        </div>
      </MoreChoices>
    </>
  );
}
