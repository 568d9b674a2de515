import { useState } from 'react';
import {
  Button,
  Card,
  Columns,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  RadioGroup,
  Row,
  Section,
  Stack,
  Text,
  TextInput,
  toast,
} from '@/components';
import { useAction, useCommand, type ProxySetting } from '@/ipc';
import { worded } from '@/locale';

/** The errors that stand at a field. */
const FAULTS = { address: 'invalid-proxy', user: 'invalid-proxy-user', password: 'secrets-needed' };

const KINDS: { value: ProxySetting['kind']; label: string; description?: string }[] = [
  {
    value: 'system',
    label: 'The system’s proxy, if there is one',
    description: 'Not one that a setup script (PAC) chooses, or that wants a login',
  },
  { value: 'named', label: 'This proxy' },
  { value: 'none', label: 'No proxy' },
];

function described(setting: ProxySetting): string {
  if (setting.kind !== 'named')
    return KINDS.find(({ value }) => value === setting.kind)?.label ?? '';
  return setting.user ? `${setting.address}, as ${setting.user}` : setting.address;
}

export function ProxySettings() {
  const { data: saved, error } = useCommand('proxy', {});
  const [editing, setEditing] = useState(false);
  return (
    <Section title="Proxy" description="How connections get out of your office’s network.">
      <ErrorBanner error={error} />
      <Card>
        <Row>
          <Stack grow>
            <Text>{saved && described(saved)}</Text>
          </Stack>
          <Button onClick={() => setEditing(true)}>Change the proxy</Button>
        </Row>
      </Card>
      {editing && (
        <ProxyDialog saved={saved ?? { kind: 'system' }} onClose={() => setEditing(false)} />
      )}
    </Section>
  );
}

function ProxyDialog({ saved, onClose }: { saved: ProxySetting; onClose: () => void }) {
  const before = saved.kind === 'named' ? saved : { address: '', user: '' };
  const [kind, setKind] = useState(saved.kind);
  const [address, setAddress] = useState(before.address);
  const [user, setUser] = useState(before.user);
  const [password, setPassword] = useState('');
  const save = useAction('set_proxy', {
    quiet: true,
    onSuccess: () => {
      toast('The proxy setting is saved.');
      onClose();
    },
  });
  const setting: ProxySetting = kind === 'named' ? { kind, address, user } : { kind };
  const keepsPassword = user !== '' && user === before.user && address === before.address;
  const errorAt = (field: keyof typeof FAULTS) =>
    save.error?.code === FAULTS[field] ? worded(save.error) : null;
  const isAtField = Object.values(FAULTS).includes(save.error?.code ?? '');
  return (
    <Dialog
      title="Proxy"
      onClose={onClose}
      onSubmit={() => save.mutate({ draft: { setting, password: password || null } })}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save
        </DialogButtons>
      }
    >
      <RadioGroup label="Proxy" value={kind} onChange={setKind} options={KINDS} />
      {kind === 'named' && (
        <>
          <Field label="Address" error={errorAt('address')} hint="Your IT department knows it.">
            <TextInput value={address} placeholder="proxy.example:8080" onChange={setAddress} />
          </Field>
          <Columns>
            <Field
              label="User name"
              error={errorAt('user')}
              hint="Only if the proxy wants a login."
            >
              <TextInput value={user} onChange={setUser} />
            </Field>
            <Field
              label="Password"
              error={errorAt('password')}
              hint="Kept in this computer’s keychain."
            >
              <TextInput
                type="password"
                placeholder={keepsPassword ? 'Saved. Type only to replace it' : undefined}
                value={password}
                onChange={setPassword}
              />
            </Field>
          </Columns>
        </>
      )}
      {!isAtField && <ErrorBanner error={save.error} />}
    </Dialog>
  );
}
