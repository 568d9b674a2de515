import { useQuery } from '@tanstack/react-query';
import { errorMessage, type Option } from '@/components';
import { call, type QuoteView } from '@/ipc';
import { worded } from '@/locale';

/** The products that Adobe lets a subscription move to, and what to say of them. */
export function useUpgradePaths(view: QuoteView, product: string | null) {
  const { customer } = view.draft;
  const args =
    customer !== null && product !== null && view.editable ? { customer, product } : null;
  const { data, error, isFetching } = useQuery({
    queryKey: ['upgrade_paths', args],
    queryFn: () => args && call('upgrade_paths', args),
    // Adobe is asked once for each visit, and not again after every edit.
    staleTime: 'static',
    gcTime: 0,
  });
  const options = data?.targets?.map(({ product, name, partial }): Option<string> => ({
    value: product,
    label: name || product,
    description: `Adobe’s path, for ${partial ? 'some or all seats' : 'all seats only'}`,
  }));

  function hint() {
    if (args && isFetching) return 'Asking Adobe for its paths…';
    if (error) return errorMessage(error);
    if (options?.length === 0) return 'Adobe has no path from this product.';
    if (options) return 'Adobe’s paths come first.';
    const [note] = data?.notes ?? [];
    return note ? worded(note) : 'A dearer product, at the same level.';
  }
  return { options, hint: hint() };
}
