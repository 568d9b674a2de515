import { ListChecks } from 'lucide-react';
import { useState } from 'react';
import { Button, Columns, Dialog, Field, TextArea, TextInput } from '@/components';
import type { PriceFileVocabulary } from '@/ipc';

interface KnownValuesProps {
  value: PriceFileVocabulary;
  onChange: (value: PriceFileVocabulary) => void;
}

const LISTS = [
  ['fee_types', 'Fee types'],
  ['rating_attributes', 'Rating attributes'],
  ['level_hints', 'Price level hints'],
] as const;

/** The button and dialog for the values that the user's own platform uses. */
export function KnownValues({ value, onChange }: KnownValuesProps) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button variant="ghost" icon={ListChecks} onClick={() => setOpen(true)}>
        Known values
      </Button>
      {open && (
        <Dialog
          title="Known values"
          description="CloudBlue does not publish these. Copy them from a file that your platform exported. Any other value gives a warning."
          onClose={close}
          onSubmit={close}
          footer={
            <Button type="submit" variant="primary">
              Done
            </Button>
          }
        >
          <Columns>
            <Field label="Attribute for three-year commitments">
              <TextInput
                value={value.commitment_attribute}
                onChange={(commitment_attribute) => onChange({ ...value, commitment_attribute })}
              />
            </Field>
            <Field label="Attribute for consumables">
              <TextInput
                value={value.consumable_attribute}
                onChange={(consumable_attribute) => onChange({ ...value, consumable_attribute })}
              />
            </Field>
          </Columns>
          <Columns count={3}>
            {LISTS.map(([key, label]) => (
              <Field key={key} label={label} hint="One on each line.">
                <TextArea
                  rows={7}
                  value={value[key].join('\n')}
                  onChange={(text) => onChange({ ...value, [key]: text.split('\n') })}
                />
              </Field>
            ))}
          </Columns>
        </Dialog>
      )}
    </>
  );
}
