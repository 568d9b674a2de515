import { useState } from 'react';
import { Button, loadSoon, Popover, useNarrow } from '@/components';
import type { PromotionListProps } from './PromotionList';

const PromotionList = loadSoon(() => import('./PromotionList'), 'PromotionList');

/** Opens the list of promotions, to choose a code from. */
export function AvailablePromotions(props: PromotionListProps) {
  const narrow = useNarrow();
  const [open, setOpen] = useState(false);
  return (
    <Popover
      flush
      label="Available promotions"
      width={520}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button variant="ghost" aria-label="View available promotions">
          {narrow ? 'Promotions' : 'View available promotions'}
        </Button>
      }
    >
      <PromotionList
        {...props}
        onChoose={(code) => {
          setOpen(false);
          props.onChoose(code);
        }}
      />
    </Popover>
  );
}
