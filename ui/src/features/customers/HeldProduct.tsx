import { Stack, Text } from '@/components';
import type { Subscription } from '@/ipc';
import { specialTerms } from './wording';

/** A subscription's product, over its language and whatever is unusual about it. */
export function HeldProduct({ held }: { held: Subscription }) {
  const [name, ...marks] = (held.name || held.offer_id).split(' · ');
  return (
    <Stack gap={0}>
      {name}
      <Text small tone="muted">
        {[...marks, specialTerms(held)].filter(Boolean).join(' · ')}
      </Text>
    </Stack>
  );
}
