import { Columns, Field, Select, TextInput } from '@/components';
import type { ConnectionDraft } from '@/ipc';

const ENVIRONMENTS = [
  { value: null, label: 'The account’s default' },
  { value: 'Production', label: 'Production' },
  { value: 'Sandbox', label: 'Sandbox' },
];

interface ServiceFieldsProps {
  draft: ConnectionDraft;
  onChange: (change: Partial<ConnectionDraft>) => void;
  /** The addresses are the user's own, and not the vendor's usual ones. */
  typedAddress: boolean;
  secretsSaved: boolean;
}

/** What Adobe or AppXite needs to know who is calling. */
export function ServiceFields({ draft, onChange, typedAddress, secretsSaved }: ServiceFieldsProps) {
  const { service, secrets } = draft;

  const secret = (label: string, name: keyof typeof secrets, hint?: string) => (
    <Field label={label} hint={hint}>
      <TextInput
        type="password"
        placeholder={secretsSaved ? 'Saved. Type only to replace it' : undefined}
        value={secrets[name] ?? ''}
        onChange={(text) => onChange({ secrets: { ...secrets, [name]: text || null } })}
      />
    </Field>
  );
  const address = (
    <Field label="API address">
      <TextInput
        placeholder="https://"
        value={service.url}
        onChange={(url) => onChange({ service: { ...service, url } })}
      />
    </Field>
  );

  if (service.kind === 'adobe') {
    const set = (change: Partial<typeof service>) =>
      onChange({ service: { ...service, ...change } });
    return (
      <>
        {typedAddress && (
          <Columns>
            {address}
            <Field label="Token address">
              <TextInput
                placeholder="https://"
                value={service.token_url}
                onChange={(token_url) => set({ token_url })}
              />
            </Field>
          </Columns>
        )}
        <Field label="Client ID">
          <TextInput value={service.client_id} onChange={(client_id) => set({ client_id })} />
        </Field>
        {secret(
          'Client secret',
          'client_secret',
          'Both are in the Adobe Developer Console, under your project’s OAuth Server-to-Server credential.',
        )}
      </>
    );
  }

  const set = (change: Partial<typeof service>) => onChange({ service: { ...service, ...change } });
  return (
    <>
      {typedAddress && address}
      <Field
        label="Platform address"
        hint="Where you sign in to your distributor’s AppXite portal."
      >
        <TextInput
          placeholder="https://"
          value={service.referer}
          onChange={(referer) => set({ referer })}
        />
      </Field>
      <Columns>
        {secret('Subscription key', 'appxite_key', 'From AppXite’s developer portal.')}
        {secret('Token', 'appxite_token', 'Of a distributor or seller admin.')}
        <Field label="Environment">
          <Select
            value={service.environment}
            options={ENVIRONMENTS}
            onChange={(environment) => set({ environment })}
          />
        </Field>
        <Field label="Language">
          <TextInput
            placeholder="Optional, such as en-US"
            value={service.language ?? ''}
            onChange={(text) => set({ language: text || null })}
          />
        </Field>
      </Columns>
    </>
  );
}
