import { FlaskConical, Tag } from 'lucide-react';
import { toastError } from '@/components';
import { useCommand } from '@/ipc';
import { navigate, startDemo, useList, type Feature } from '@/shell';
import { PricesScreen } from './PricesScreen';

function useProducts(search: string) {
  const { list } = useList();
  const args = list && search.trim() ? { list: list.id, search, count: 6 } : null;
  const products = useCommand('find_products', args, { keepPrevious: args !== null }).data ?? [];
  return products.map(({ product_description, product_id, offer_id, family }) => ({
    group: 'Products',
    label: product_description,
    detail: product_id,
    keywords: `${offer_id} ${family}`,
    icon: Tag,
    run: () => navigate('prices', { search: product_id }),
  }));
}

export default {
  // The home screen is not loaded on demand.
  screens: { prices: PricesScreen },
  actions: [
    {
      label: 'Try the demo',
      icon: FlaskConical,
      run: () => void startDemo().then(() => navigate('prices'), toastError),
    },
  ],
  usePaletteEntries: useProducts,
} satisfies Feature;
