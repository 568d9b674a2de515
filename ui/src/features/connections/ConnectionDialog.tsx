import { useState } from 'react';
import {
  Banner,
  Button,
  Columns,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Select,
  Spacer,
  TextInput,
  toast,
} from '@/components';
import {
  useAction,
  useCommand,
  type Connection,
  type ConnectionDraft,
  type Result,
  type Service,
} from '@/ipc';
import { worded } from '@/locale';
import { openDialog, type DialogProps } from '@/shell';
import { draftOf, newDraft, NO_SECRETS, VENDORS } from './draft';
import { ServiceFields } from './ServiceFields';

type Preset = Result<'service_presets'>[number];

/** Adds a connection, or changes the one named. */
export function ConnectionDialog({ params, onClose }: DialogProps<'connection'>) {
  const presets = useCommand('service_presets', {});
  const connections = useCommand('connections', {});
  const [first] = presets.data ?? [];
  if (!presets.data || !connections.data || !first) {
    const error = presets.error ?? connections.error;
    return (
      error && (
        <Dialog title="Connection" onClose={onClose}>
          <ErrorBanner error={error} />
        </Dialog>
      )
    );
  }
  const saved = connections.data.find(({ name }) => name === params.name);
  const initial = saved ? draftOf(saved) : newDraft(first.service);
  return (
    <ConnectionForm presets={presets.data} saved={saved} initial={initial} onClose={onClose} />
  );
}

/** The vendors' own addresses, then one choice for each vendor whose address is typed. */
function serviceChoices(presets: Preset[]) {
  const typed = Object.values(
    Object.fromEntries(presets.map(({ service }) => [service.kind, service])),
  );
  return [
    ...presets.map((preset) => ({ ...preset, typed: false })),
    ...typed.map((service) => ({
      label: `${VENDORS[service.kind]} at another address`,
      service:
        service.kind === 'adobe' ? { ...service, url: '', token_url: '' } : { ...service, url: '' },
      typed: true,
    })),
  ];
}

const addresses = (service: Service) =>
  [service.kind, service.url, service.kind === 'adobe' && service.token_url].join();

interface FormProps {
  presets: Preset[];
  saved: Connection | undefined;
  initial: ConnectionDraft;
  onClose: () => void;
}

function ConnectionForm({ presets, saved, initial, onClose }: FormProps) {
  const [draft, setDraft] = useState(initial);
  const [choices] = useState(() => serviceChoices(presets));
  const [choice, setChoice] = useState(() =>
    choices.find(({ service, typed }) =>
      typed
        ? service.kind === initial.service.kind
        : addresses(service) === addresses(initial.service),
    ),
  );
  const test = useAction('test_connection', { quiet: true, refreshes: [] });
  const save = useAction('save_connection', {
    quiet: true,
    onSuccess: ({ name }) => {
      if (initial.previous_name === null)
        return openDialog('fetch', { connection: name, show: true });
      toast(`${name} saved.`);
      onClose();
    },
  });
  const suggestedName = choice?.typed === false ? choice.label : VENDORS[draft.service.kind];
  const named = { ...draft, name: draft.name.trim() || suggestedName };

  function update(change: Partial<ConnectionDraft>) {
    setDraft({ ...draft, ...change });
    test.reset();
    save.reset();
  }

  function choose(next: typeof choice) {
    if (!next) return;
    setChoice(next);
    // Each service has credentials of its own, and one's must not be sent to another.
    update({ service: next.service, secrets: NO_SECRETS });
  }

  function submit(sessionOnly: boolean) {
    test.reset();
    save.mutate({ draft: { ...named, session_only: sessionOnly } });
  }

  function runTest() {
    save.reset();
    test.mutate({ draft: named });
  }

  return (
    <Dialog
      title={initial.previous_name === null ? 'Add a connection' : `Edit ${initial.name}`}
      onClose={onClose}
      onSubmit={() => save.isPending || submit(false)}
      footer={
        <>
          <Button busy={test.isPending} onClick={runTest}>
            Test
          </Button>
          <Spacer />
          <DialogButtons onCancel={onClose} busy={save.isPending}>
            Save
          </DialogButtons>
        </>
      }
    >
      <Columns>
        <Field label="Service">
          <Select
            value={choice}
            onChange={choose}
            options={choices.map((value) => ({ value, label: value.label }))}
          />
        </Field>
        <Field label="Name">
          <TextInput
            value={draft.name}
            placeholder={suggestedName}
            onChange={(name) => update({ name })}
          />
        </Field>
      </Columns>
      <ServiceFields
        draft={draft}
        onChange={update}
        typedAddress={choice?.typed ?? true}
        secretsSaved={
          saved !== undefined &&
          saved.secrets !== 'missing' &&
          addresses(saved.service) === addresses(draft.service)
        }
      />
      {test.data && <Banner tone="success">{test.data}</Banner>}
      <ErrorBanner error={test.error} />
      {save.error?.code === 'keychain-unavailable' ? (
        <Banner
          tone="warning"
          action={
            <Button autoFocus size="sm" onClick={() => submit(true)}>
              Hold until Pricedesk closes
            </Button>
          }
        >
          {worded(save.error)}
        </Banner>
      ) : (
        <ErrorBanner error={save.error} />
      )}
    </Dialog>
  );
}
