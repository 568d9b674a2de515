import { Columns, DataTable, Facts, Stack, Text } from '@/components';
import { useCommand, type CustomerDetail } from '@/ipc';
import { formatMoney, languageName } from '@/locale';
import { addressLines, productName, taxName } from './wording';
import styles from './Customers.module.css';

const lines = (text: string) => text && <span className={styles.lines}>{text}</span>;

/** Whom the customer's documents go to, and how they are billed. */
export function Details({ detail: { customer, names, renewal } }: { detail: CustomerDetail }) {
  const { profile } = customer;
  const supplier = useCommand('suppliers', {}).data?.find(({ id }) => id === customer.supplier);
  const contact = [
    ['Contact', profile.contact],
    ['E-mail', profile.email],
    ['Address', lines(addressLines(profile.address).join('\n'))],
    ['Owner', profile.owner],
    ['Notes', lines(profile.notes)],
  ] as const;
  const billing = [
    ['Customer no.', profile.number],
    ['Usual supplier', supplier?.name],
    ['VAT ID', profile.vat_id],
    ['Language', profile.language && languageName(profile.language)],
    ['Currency', profile.currency],
    ['Tax', profile.tax && taxName(profile.tax)],
    ['Sentence', profile.tax?.sentence],
  ] as const;
  const groups = [contact, billing].filter((group) => group.some(([, value]) => value));
  return (
    <Stack gap={4}>
      {groups.length === 0 && (
        <Text tone="muted">
          No details yet. Edit the customer to give their quotes an address, a language and a tax.
        </Text>
      )}
      <Columns>
        {groups.map((items) => (
          <Facts key={items[0][0]} items={items} />
        ))}
      </Columns>
      {profile.last_prices.length > 0 && (
        <DataTable
          label="Last year’s prices"
          rows={profile.last_prices}
          columns={[
            { header: 'Product', cell: (last) => productName(customer, names, last.product) },
            {
              header: 'Last year’s price',
              numeric: true,
              cell: (last) => formatMoney(last.unit_price, last.currency ?? renewal?.currency),
            },
          ]}
        />
      )}
    </Stack>
  );
}
