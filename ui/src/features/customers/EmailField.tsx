import { useEffect, useState } from 'react';
import { Field, TextInput } from '@/components';
import { useCommand } from '@/ipc';

/** How long typing has to rest before the address is judged, in milliseconds. */
const PAUSE = 700;

interface Props {
  value: string;
  onChange: (value: string) => void;
}

/** One or more e-mail addresses. A mistake is named, and keeps nothing from being saved. */
export function EmailField({ value, onChange }: Props) {
  const [rested, setRested] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setRested(value), PAUSE);
    return () => clearTimeout(timer);
  }, [value]);
  const fault = useCommand('email_fault', { text: rested }, { keepPrevious: true }).data;
  return (
    <Field label="E-mail" error={fault}>
      {/* A box of one line would drop an imported line break, and join two addresses. */}
      <TextInput inputMode="email" value={value.replaceAll('\n', '; ')} onChange={onChange} />
    </Field>
  );
}
