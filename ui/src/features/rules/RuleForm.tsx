import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import {
  Columns,
  DecimalInput,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Field,
  Select,
} from '@/components';
import { useCommand, useWork, type Rule } from '@/ipc';
import { CustomerCombobox, useCustomerGroup, useCustomerSearch, useList } from '@/shell';
import { CurrencyPicker } from './CurrencyPicker';
import { hasCopies, saveRules } from './saveRules';
import { firstSubject, scopes, type RuleStart } from './subject';
import { SubjectFields } from './SubjectFields';

const KINDS: { value: Rule['kind']; label: string; description: string }[] = [
  { value: 'markup', label: 'Markup', description: 'Added to your cost.' },
  { value: 'margin', label: 'Margin', description: 'Your share of the customer price.' },
  { value: 'off-street', label: 'Off street', description: 'Taken off Adobe’s street price.' },
  { value: 'fixed', label: 'Fixed price', description: 'For one licence and a full term.' },
];

/** Adds a rule for each chosen product, a family or everything, or changes a stored one. */
export function RuleForm({ start, onClose }: { start: RuleStart; onClose: () => void }) {
  const stored = start.stored?.rule;
  const fixed = stored?.rule.kind === 'fixed' ? stored.rule.value : undefined;
  const { list } = useList();
  const policy = useCommand('policy', {}).data;
  const demo = useCustomerGroup();
  const hasCustomers = useCustomerSearch(demo, '').stored > 0;

  const [subject, setSubject] = useState(firstSubject(start));
  const [customer, setCustomer] = useState(stored?.customer ?? start.customer ?? null);
  const [kind, setKind] = useState(stored?.rule.kind ?? 'markup');
  const [figure, setFigure] = useState(
    stored?.rule.kind === 'fixed' ? stored.rule.value.price : (stored?.rule.value ?? null),
  );
  const [ownCurrency, setCurrency] = useState(fixed?.currency);
  const currency = ownCurrency ?? policy?.sell_currency ?? list?.currency ?? 'USD';

  const isCopied = async () => stored !== undefined && (await hasCopies(stored, list?.id));
  const copied = useQuery({ queryKey: ['rule_copies', stored], queryFn: isCopied, gcTime: 0 }).data;

  const save = useWork(
    async () => {
      const chosen = scopes(subject);
      if (chosen.length === 0) throw new Error(`Choose the ${subject.kind} that the rule is for.`);
      if (figure === null)
        throw new Error(`Type the ${kind === 'fixed' ? 'price' : 'percentage'}.`);
      const rule: Rule =
        kind === 'fixed' ? { kind, value: { price: figure, currency } } : { kind, value: figure };
      await saveRules(
        chosen.map((scope) => ({ customer, scope, rule })),
        stored ? [stored] : [],
        (subject.otherNames ?? (await isCopied())) ? list?.id : undefined,
      );
    },
    { quiet: true, onSuccess: onClose },
  );

  return (
    <Dialog
      title={stored ? 'Change the rule' : 'New pricing rule'}
      onClose={onClose}
      onSubmit={() => save.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save rule
        </DialogButtons>
      }
    >
      <SubjectFields copied={copied ?? false} subject={subject} onChange={setSubject} />
      {(hasCustomers || customer !== null) && (
        <Field label="Customer">
          <CustomerCombobox
            demo={demo}
            none="Every customer"
            value={customer}
            onChange={setCustomer}
          />
        </Field>
      )}
      <Columns count={kind === 'fixed' ? 3 : 2}>
        <Field label="Sell at" hint={KINDS.find(({ value }) => value === kind)?.description}>
          <Select
            options={KINDS}
            value={kind}
            onChange={(next) => {
              // A percentage is no price, and a price no percentage.
              if ((next === 'fixed') !== (kind === 'fixed')) setFigure(null);
              setKind(next);
            }}
          />
        </Field>
        <Field label={kind === 'fixed' ? 'Price' : 'Percentage'}>
          <DecimalInput
            live
            autoFocus={stored !== undefined || start.products !== undefined}
            suffix={kind === 'fixed' ? undefined : '%'}
            value={figure}
            onChange={setFigure}
          />
        </Field>
        {kind === 'fixed' && (
          <Field label="Currency">
            <CurrencyPicker value={currency} onChange={(code) => setCurrency(code ?? undefined)} />
          </Field>
        )}
      </Columns>
      <ErrorBanner error={save.error} />
    </Dialog>
  );
}
