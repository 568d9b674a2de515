import { Plus, Trash2 } from 'lucide-react';
import { Button, Chips, DateInput, IconButton, Row, Stack, Text, TextInput } from '@/components';
import type { Redemption } from '@/ipc';
import { ProductPicker } from '@/shell';
import { changeAt, removeAt, type FormProps } from './form';

interface HistoryProps extends FormProps {
  /** Products' names by their ids. */
  names: Record<string, string | undefined>;
  onName: (product: string, name: string) => void;
}

const UNUSED: Redemption = { code: '', product: null, date: null, on_switch: false };

/** What rules out an introductory or a one-time code, and what keeps a reusable one. */
export function HistoryFields({ customer, set, names, onName }: HistoryProps) {
  const { once_owned, used_codes } = customer;
  const name = (product: string) => names[product] || product;
  const change = (place: number, changes: Partial<Redemption>) =>
    set({ used_codes: changeAt(used_codes, place, changes) });

  return (
    <Stack gap={4}>
      <Stack gap={2}>
        <Row gap={3}>
          <ProductPicker
            label="Add a product once owned"
            except={once_owned}
            onPick={(product) => {
              onName(product.id, product.name);
              set({ once_owned: [...once_owned, product.id] });
            }}
          />
          <Text tone="muted">An introductory code does not apply to these.</Text>
        </Row>
        <Chips
          items={once_owned.map((id) => ({ id, name: name(id) }))}
          onRemove={(id) => set({ once_owned: once_owned.filter((other) => other !== id) })}
        />
      </Stack>
      <Stack gap={2}>
        <Row gap={3}>
          <Button
            size="sm"
            icon={Plus}
            onClick={() => set({ used_codes: [...used_codes, UNUSED] })}
          >
            Add a used code
          </Button>
          <Text tone="muted">A code works once, unless it is reusable and was used in time.</Text>
        </Row>
        {used_codes.map((used, place) => (
          <Row key={place} align="start">
            <TextInput
              aria-label={`Used code ${place + 1}`}
              placeholder="Promo code"
              autoFocus={used === UNUSED}
              width={220}
              value={used.code}
              onChange={(code) => change(place, { code })}
            />
            <DateInput
              aria-label={`Day of use ${place + 1}`}
              width={140}
              value={used.date}
              onChange={(date) => change(place, { date })}
            />
            <Row>
              <IconButton
                icon={Trash2}
                label={`Remove used code ${place + 1}`}
                onClick={() => set({ used_codes: removeAt(used_codes, place) })}
              />
              <Text tone="muted">{used.product && `for ${name(used.product)}`}</Text>
            </Row>
          </Row>
        ))}
      </Stack>
    </Stack>
  );
}
