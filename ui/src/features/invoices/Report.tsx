import { useState } from 'react';
import { Banner, Button, Notes, Page, RemedyButton, Stat, Stats, Tabs } from '@/components';
import type { InvoiceReport, InvoiceRequest } from '@/ipc';
import { formatCount, formatMoney, formatNumber, formatPercent, worded } from '@/locale';
import { useList } from '@/shell';
import { Lines } from './Lines';
import { Parties } from './Parties';
import { Problems } from './Problems';

type Tab = 'problems' | 'lines' | 'resellers' | 'customers';

const isZero = (amount: string) => !/[1-9]/.test(amount);

interface ReportProps {
  report: InvoiceReport;
  request: InvoiceRequest;
  onChange: (request: InvoiceRequest) => void;
}

/** The headline figures of a checked invoice, over its problems, lines and totals. */
export function Report({ report, request, onChange }: ReportProps) {
  const { list } = useList();
  const { currency, problems } = report;
  const [tab, setTab] = useState<Tab>(problems.length > 0 ? 'problems' : 'lines');
  const rateMissing = report.notes.find(({ code }) => code === 'rate-missing');
  const otherMonths = report.notes.some(({ code }) => code === 'months-differ');
  const unchecked = request.list === null && request.connection === null;
  return (
    <Page>
      <Stats>
        <Stat
          label="Billed by Adobe"
          value={formatMoney(report.total, currency)}
          hint={`${formatCount(report.lines.length, 'line')}, before tax`}
        />
        <Stat
          label="Problems"
          value={problems.length > 0 ? formatNumber(problems.length) : 'None'}
          tone={problems.length > 0 ? 'danger' : otherMonths ? 'warning' : 'success'}
          hint={
            problems.length > 0
              ? 'To take up with Adobe'
              : otherMonths
                ? 'But the list is another month’s'
                : 'Every line and total adds up'
          }
        />
        <Stat
          label="Overcharged"
          value={formatMoney(report.overcharged, currency)}
          tone={isZero(report.overcharged) ? undefined : 'danger'}
          hint="Duplicates included"
        />
        <Stat
          label="Undercharged"
          value={formatMoney(report.undercharged, currency)}
          tone={isZero(report.undercharged) ? undefined : 'warning'}
        />
        <Stat
          label="To bill on"
          value={formatMoney(report.bill_on, report.bill_on_currency)}
          hint={
            report.margin === null
              ? 'At your rules'
              : `${formatPercent(report.margin)} margin at your rules`
          }
        />
      </Stats>
      {unchecked && (
        <Banner
          action={
            list?.currency === currency && (
              <Button size="sm" onClick={() => onChange({ ...request, list: list.id })}>
                Compare with {list.name}
              </Button>
            )
          }
        >
          Unit prices are taken as billed. The price list of the invoice’s month checks them too.
        </Banner>
      )}
      {rateMissing && (
        <Banner tone="warning" action={<RemedyButton code={rateMissing.code} />}>
          {worded(rateMissing)}
        </Banner>
      )}
      <Notes notes={report.notes.filter((note) => note !== rateMissing)} />
      <Tabs
        label="Report"
        value={tab}
        onChange={setTab}
        tabs={[
          { value: 'problems', label: 'Problems', count: problems.length },
          { value: 'lines', label: 'Lines', count: report.lines.length },
          { value: 'resellers', label: 'Resellers', count: report.resellers.length },
          { value: 'customers', label: 'Customers', count: report.customers.length },
        ]}
      >
        {tab === 'problems' && <Problems report={report} />}
        {tab === 'lines' && <Lines lines={report.lines} />}
        {(tab === 'resellers' || tab === 'customers') && <Parties report={report} by={tab} />}
      </Tabs>
    </Page>
  );
}
