import type { Connection, ConnectionDraft, Service } from '@/ipc';

export const VENDORS: Record<Service['kind'], string> = { adobe: 'Adobe', appxite: 'AppXite' };

/** A secret left `null` keeps the one that is saved. */
export const NO_SECRETS = { client_secret: null, appxite_key: null, appxite_token: null };

export function newDraft(service: Service): ConnectionDraft {
  return { name: '', previous_name: null, service, secrets: NO_SECRETS, session_only: false };
}

/** A saved connection, ready to be tested or changed. */
export function draftOf({ name, service }: Connection): ConnectionDraft {
  return { ...newDraft(service), name, previous_name: name };
}
