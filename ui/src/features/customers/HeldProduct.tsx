import { Stack, Text } from '@/components';
import type { Subscription } from '@/ipc';
import { specialTerms } from './wording';

/** A subscription's product, over whatever is unusual about it. */
export function HeldProduct({ held }: { held: Subscription }) {
  return (
    <Stack gap={0}>
      {held.name || held.offer_id}
      <Text small tone="muted">
        {specialTerms(held)}
      </Text>
    </Stack>
  );
}
