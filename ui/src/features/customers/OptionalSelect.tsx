import { Select } from '@/components';

/** A choice that may be left open. A value that Adobe has added since shows as its code. */
export function OptionalSelect(props: {
  none: string;
  options: { value: string; label: string }[];
  value: string | null;
  onChange: (value: string | null) => void;
}) {
  const { none, options, value, onChange } = props;
  return (
    <Select
      options={[{ value: null, label: none }, ...options]}
      placeholder={value ?? undefined}
      value={value}
      onChange={onChange}
    />
  );
}
