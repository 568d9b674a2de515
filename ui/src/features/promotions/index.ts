import { TicketPercent, TicketPlus } from 'lucide-react';
import { useCommand } from '@/ipc';
import { load, navigate, openDialog, useList, type Feature, type PaletteEntry } from '@/shell';

function usePaletteEntries(): PaletteEntry[] {
  const { list } = useList();
  const promotions = useCommand('listed_promotions', { demo: list?.demo ?? false }).data ?? [];
  const byCode = new Map(promotions.map(({ terms }) => [terms.code, terms.name]));
  return [...byCode].map(([code, name]) => ({
    group: 'Promotions',
    label: code,
    detail: name,
    icon: TicketPercent,
    run: () => navigate('promotions', { code }),
  }));
}

export default {
  screens: { promotions: load(() => import('./PromotionsScreen'), 'PromotionsScreen') },
  dialogs: { promotion: load(() => import('./PromotionDialog'), 'PromotionDialog') },
  actions: [
    {
      label: 'Add a promotion',
      keywords: 'promo code e-mail discount type',
      icon: TicketPlus,
      run: () => openDialog('promotion', { onSaved: (code) => navigate('promotions', { code }) }),
    },
  ],
  usePaletteEntries,
} satisfies Feature;
