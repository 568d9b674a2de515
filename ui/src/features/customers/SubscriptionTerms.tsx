import {
  bringIntoView,
  Card,
  Checkbox,
  Columns,
  CountryPicker,
  Field,
  IntegerInput,
  Select,
  Text,
  TextInput,
  useTypedText,
} from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import type { Deployment, Subscription } from '@/ipc';
import { formatNumber, HIGH_GROWTH_MINIMUMS } from '@/locale';
import { changeAt, type FormProps } from './form';
import { subscriptionName } from './wording';

const OFFERS = [
  { value: null, label: 'None' },
  ...HIGH_GROWTH_MINIMUMS.map((value) => ({ value, label: `${formatNumber(value)}+ seats` })),
];

interface Props extends FormProps {
  held: Subscription;
  place: number;
}

/** What few subscriptions have. */
export function SubscriptionTerms({ customer: { subscriptions }, set, held, place }: Props) {
  const { deployment } = held;
  const change = (changes: Partial<Subscription>) =>
    set({ subscriptions: changeAt(subscriptions, place, changes) });

  const typed = useTypedText((text) => {
    const id = text.trim();
    const known = subscriptions.find((other) => other.deployment?.id === id)?.deployment;
    change({
      deployment: id ? (known ?? { country: null, currency: null, ...deployment, id }) : null,
    });
    return undefined;
  });

  /** A deployment has one country and one currency, whichever of its subscriptions they are given at. */
  function changeDeployment(changes: Partial<Deployment>) {
    set({
      subscriptions: subscriptions.map((other) =>
        other.deployment && other.deployment.id === deployment?.id
          ? { ...other, deployment: { ...other.deployment, ...changes } }
          : other,
      ),
    });
  }

  return (
    <Card
      ref={bringIntoView}
      role="group"
      aria-label={`Special terms of ${subscriptionName(held)}`}
    >
      <Text strong>{subscriptionName(held)}</Text>
      <Columns count={5}>
        <Field label="High-growth offer">
          <Select
            options={OFFERS}
            value={held.high_growth}
            onChange={(high_growth) => change({ high_growth })}
          />
        </Field>
        <Field label="Seats renewed early">
          <IntegerInput
            placeholder="None"
            value={held.renewed_quantity || null}
            onChange={(seats) => change({ renewed_quantity: seats ?? 0 })}
          />
        </Field>
        <Field label="Deployment" hint="Its ID, or a name.">
          <TextInput
            {...typed.handlers}
            placeholder="At home"
            value={typed.text ?? deployment?.id ?? ''}
            onChange={typed.type}
          />
        </Field>
        {(deployment !== null || Boolean(typed.text?.trim())) && (
          <>
            <Field label="Its country">
              <CountryPicker
                none="Not given"
                value={deployment?.country ?? null}
                onChange={(country) => changeDeployment({ country })}
              />
            </Field>
            <Field label="Its currency">
              <CurrencyPicker
                none="As at home"
                value={deployment?.currency ?? null}
                onChange={(currency) => changeDeployment({ currency })}
              />
            </Field>
          </>
        )}
      </Columns>
      <Checkbox
        label="Lapsed at the last anniversary, and open to a late renewal"
        checked={held.lapsed}
        onChange={(lapsed) => change({ lapsed })}
      />
    </Card>
  );
}
