import { ClipboardCopy, Mail } from 'lucide-react';
import { Banner, Button, Dialog, ErrorBanner, Field, TextArea, TextInput } from '@/components';
import { call, fileName, useWork, type DraftPart, type MailDraft, type QuoteView } from '@/ipc';
import { worded } from '@/locale';

interface Props {
  view: QuoteView;
  draft: MailDraft;
  /** The draft is now with another program. `news` says so. */
  onHandedOver: (news: string) => void;
  onClose: () => void;
}

const NEWS: Record<DraftPart, string> = {
  mail: 'The draft is open in your mail program.',
  folder: 'Copied the text. Attach the PDF from the folder that has opened.',
};

const unchanged = () => {};

/** Shows a quote's e-mail, and the two ways to get it into a mail program. */
export function MailDialog({ view, draft, onHandedOver, onClose }: Props) {
  const open = useWork(
    async ({ part, copying }: { part: DraftPart; copying?: Promise<void> }) => {
      await copying;
      await call('open_quote_mail', { id: view.id, part });
    },
    { quiet: true, refreshes: [], onSuccess: (_, { part }) => onHandedOver(NEWS[part]) },
  );
  // WebKit lets a page copy only during the click.
  const copy = () =>
    open.mutate({ part: 'folder', copying: navigator.clipboard.writeText(draft.text) });
  const busy = (part: DraftPart) => open.isPending && open.variables.part === part;

  return (
    <Dialog
      title={`E-mail ${view.number}`}
      description={`A draft with ${fileName(draft.pdf)} attached. You edit and send it in your mail program.`}
      onClose={onClose}
      footer={
        <>
          <Button icon={ClipboardCopy} busy={busy('folder')} onClick={copy}>
            Copy the text and show the PDF
          </Button>
          <Button
            autoFocus
            variant="primary"
            icon={Mail}
            busy={busy('mail')}
            onClick={() => open.mutate({ part: 'mail' })}
          >
            Open in mail program
          </Button>
        </>
      }
    >
      <ErrorBanner error={open.error} />
      {view.export_warnings.map((warning, place) => (
        <Banner key={place} tone="warning">
          {worded(warning)}
        </Banner>
      ))}
      <Field label="To">
        <TextInput
          readOnly
          placeholder="The customer has no e-mail address"
          value={draft.to.join(', ')}
          onChange={unchanged}
        />
      </Field>
      <Field label="Subject">
        <TextInput readOnly value={draft.subject} onChange={unchanged} />
      </Field>
      <Field label="Text">
        <TextArea readOnly rows={10} value={draft.text} onChange={unchanged} />
      </Field>
    </Dialog>
  );
}
