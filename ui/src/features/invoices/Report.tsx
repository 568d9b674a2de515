import { useState } from 'react';
import { Banner, Button, Notes, Page, RemedyButton, Tabs, toast } from '@/components';
import { useAction, type InvoiceRequest, type InvoiceSummary, type InvoiceTable } from '@/ipc';
import { worded } from '@/locale';
import { useList } from '@/shell';
import { Headlines } from './Headlines';
import { Lines } from './Lines';
import { Parties } from './Parties';
import { Problems } from './Problems';
import type { Check } from './useInvoice';

const TABS: [InvoiceTable, string][] = [
  ['problems', 'Problems'],
  ['lines', 'Lines'],
  ['resellers', 'Resellers'],
  ['customers', 'Customers'],
];

interface ReportProps {
  summary: InvoiceSummary;
  request: InvoiceRequest;
  check: Check;
}

/** The headline figures of a checked invoice, over its problems, lines and totals. */
export function Report({ summary, request, check }: ReportProps) {
  const { list } = useList();
  const [tab, setTab] = useState<InvoiceTable>(summary.problems > 0 ? 'problems' : 'lines');
  const forget = useAction('forget_invoice', {
    refreshes: [],
    onSuccess: (count, { name }) => {
      toast(
        count > 1
          ? `${count} invoices were called ${name}, and all are forgotten. Check again those that still hold.`
          : `Invoice ${name} is forgotten. Checking it again brings it back.`,
      );
      check();
    },
  });
  const adobe = summary.form === 'adobe';
  const rateMissing = summary.notes.find(({ code }) => code === 'rate-missing');
  const unchecked = request.list === null && request.connection === null && !summary.sales;
  const earlier = summary.problems > 0 ? summary.sales?.earlier[0] : undefined;
  const tabs = TABS.filter(([value]) => adobe || value !== 'resellers');
  return (
    <Page>
      <Headlines summary={summary} />
      {unchecked && (
        <Banner
          action={
            list?.currency === summary.currency && (
              <Button size="sm" onClick={() => check({ request: { list: list.id } })}>
                Compare with {list.name}
              </Button>
            )
          }
        >
          Unit prices are taken as billed. The price list of the invoice’s month checks them too.
        </Banner>
      )}
      {earlier && (
        <Banner
          action={
            <Button
              size="sm"
              busy={forget.isPending}
              onClick={() => forget.mutate({ name: earlier })}
            >
              Forget it
            </Button>
          }
        >
          Invoice {earlier} has billed some of the same sales. If it was cancelled, forget it.
        </Banner>
      )}
      {rateMissing && (
        <Banner tone="warning" action={<RemedyButton code={rateMissing.code} />}>
          {worded(rateMissing)}
        </Banner>
      )}
      <Notes notes={summary.notes.filter((note) => note !== rateMissing)} />
      <Tabs
        label="Report"
        value={tab}
        onChange={setTab}
        tabs={tabs.map(([value, label]) => ({ value, label, count: summary[value] }))}
      >
        {tab === 'problems' && <Problems summary={summary} />}
        {tab === 'lines' && <Lines summary={summary} />}
        {(tab === 'resellers' || tab === 'customers') && (
          <Parties key={tab} summary={summary} by={tab} />
        )}
      </Tabs>
    </Page>
  );
}
