import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { DecimalInput, Field, IconButton, Row, Select, Text } from '@/components';
import type { Policy, Rule } from '@/ipc';
import { formatMoney } from '@/locale';
import { navigate } from '@/shell';

type Kind = Exclude<Rule['kind'], 'fixed'>;

const KINDS: { value: Kind; label: string }[] = [
  { value: 'markup', label: 'Markup' },
  { value: 'margin', label: 'Margin' },
  { value: 'off-street', label: 'Off street' },
];

/** The rule for every offer that has none of its own. */
export function DefaultRule({
  policy,
  onChange,
}: {
  policy: Policy;
  onChange: (rule: Rule | null) => void;
}) {
  const rule = policy.rules.find((it) => it.customer === null && it.scope.kind === 'all')?.rule;
  const [nextKind, setNextKind] = useState<Kind>('markup');
  const fixed = rule?.kind === 'fixed' ? rule.value : undefined;
  const percent = rule?.kind === 'fixed' ? undefined : rule;
  const kind = percent?.kind ?? nextKind;
  const others = policy.rules.length - (rule ? 1 : 0);

  return (
    <Row gap={1.5} align="start">
      <Field inline label="Default rule">
        {fixed ? (
          <Text>{formatMoney(fixed.price, fixed.currency)}, fixed</Text>
        ) : (
          <Select
            width={104}
            options={KINDS}
            value={kind}
            onChange={(next) => {
              setNextKind(next);
              if (percent) onChange({ kind: next, value: percent.value });
            }}
          />
        )}
      </Field>
      {!fixed && (
        <DecimalInput
          aria-label="Rule percentage"
          placeholder="None"
          suffix="%"
          width={80}
          value={percent?.value ?? null}
          onChange={(value) => onChange(value === null ? null : { kind, value })}
        />
      )}
      <IconButton
        icon={SlidersHorizontal}
        label={others > 0 ? `All pricing rules (${others} more)` : 'All pricing rules'}
        onClick={() => navigate('settings', { section: 'rules' })}
      />
    </Row>
  );
}
