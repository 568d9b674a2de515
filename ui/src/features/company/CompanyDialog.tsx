import { useState } from 'react';
import { Dialog, DialogButtons, ErrorBanner } from '@/components';
import { useAction, type Company } from '@/ipc';
import { CompanyFields } from './CompanyFields';

interface Props {
  stored: Company;
  onSaved: () => void;
  onClose: () => void;
}

/** Asks for the letterhead when the first quote is about to go out without one. */
export function CompanyDialog({ stored, onSaved, onClose }: Props) {
  const [company, setCompany] = useState(stored);
  const save = useAction('set_company', { quiet: true, onSuccess: onSaved });
  return (
    <Dialog
      title="Who is this quote from?"
      description="The name is enough. You can change all this in Settings, with your terms and tax."
      onClose={onClose}
      onSubmit={() => save.mutate({ company })}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save and export
        </DialogButtons>
      }
    >
      <CompanyFields
        company={company}
        onChange={(changes) => setCompany({ ...company, ...changes })}
      />
      <ErrorBanner error={save.error} />
    </Dialog>
  );
}
