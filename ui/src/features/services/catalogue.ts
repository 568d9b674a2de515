import { EditedRecord } from '@/edits';
import { merge } from '@/edits/merge';
import { call, same, type OwnService } from '@/ipc';

const read = async () => ({ services: await call('services', {}) });

/** The reseller's own services. */
export const catalogue = new EditedRecord<{ services: OwnService[] }>({
  key: ['services'],
  read,
  // The command replaces them all, so the change is made on what is stored by now.
  async write({ before, after }) {
    const stored = await read();
    return {
      services: await call('set_services', merge({ before: before ?? stored, after }, stored)),
    };
  },
  draftOf: (stored) => stored,
  describe: () => 'the change to your services',
});

/** Stores a service, in place of `old` if that is given. */
export async function keepService(service: OwnService, old?: OwnService, news?: string) {
  await catalogue.load();
  await catalogue.commit(
    ({ services }) => ({
      services: services.some((it) => same(it, old))
        ? services.map((it) => (same(it, old) ? service : it))
        : [...services, service],
    }),
    news,
  );
}

/** Whether a service's amounts hold in a quote of this currency. */
export const holdsIn = (service: OwnService, currency: string) =>
  service.currency === null || service.currency === currency;

export const CHARGES = [
  { value: false, label: 'Once' },
  { value: true, label: 'Yearly' },
];
