import { Building2, CalendarClock, Plus } from 'lucide-react';
import {
  load,
  navigate,
  openDialog,
  useCustomerGroup,
  useCustomerSearch,
  type Feature,
} from '@/shell';

export default {
  screens: { customers: load(() => import('./CustomersScreen'), 'CustomersScreen') },
  dialogs: { customer: load(() => import('./CustomerDialog'), 'CustomerDialog') },
  actions: [
    { label: 'Add a customer', icon: Plus, run: () => openDialog('customer') },
    {
      label: 'Show coming renewals',
      keywords: 'anniversary due margin',
      icon: CalendarClock,
      run: () => navigate('customers', { renewals: true }),
    },
  ],
  usePaletteEntries: (search) =>
    useCustomerSearch(useCustomerGroup(), search).found.map(({ id, name, number, adobe_id }) => ({
      group: 'Customers',
      icon: Building2,
      label: name,
      detail: [number, adobe_id].filter(Boolean).join(' · ') || undefined,
      run: () => navigate('customers', { customer: id }),
    })),
} satisfies Feature;
