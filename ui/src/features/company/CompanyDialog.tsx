import { useState } from 'react';
import { Dialog, DialogButtons, ErrorBanner } from '@/components';
import { useWork, type Company } from '@/ipc';
import { companyRecord, isAtField } from './company';
import { CompanyFields } from './CompanyFields';

interface Props {
  stored: Company;
  onSaved: () => void;
  onClose: () => void;
}

/** Asks for the company's details when the first quote is about to go out without them. */
export function CompanyDialog({ stored, onSaved, onClose }: Props) {
  const [typed, setTyped] = useState<Partial<Company>>({});
  const save = useWork(() => companyRecord.load().then(() => companyRecord.commit(typed)), {
    quiet: true,
    onSuccess: onSaved,
  });
  return (
    <Dialog
      title="Who is this quote from?"
      description="The name is enough. You can change all this in Settings, with your terms and tax."
      onClose={onClose}
      onSubmit={() => save.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save and export
        </DialogButtons>
      }
    >
      <CompanyFields
        company={{ ...stored, ...typed }}
        error={save.error}
        onChange={(changes) => setTyped((earlier) => ({ ...earlier, ...changes }))}
      />
      <ErrorBanner error={isAtField(save.error) ? null : save.error} />
    </Dialog>
  );
}
