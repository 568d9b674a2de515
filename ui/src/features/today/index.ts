import { CalendarArrowDown } from 'lucide-react';
import { toastError } from '@/components';
import { load, type Feature } from '@/shell';
import { exportCalendar } from './calendar';

export const todayModule = () => import('./TodayScreen');

export default {
  screens: { today: load(todayModule, 'TodayScreen') },
  actions: [
    {
      label: 'Export the deadlines as a calendar',
      keywords: 'ics outlook reminder today',
      icon: CalendarArrowDown,
      run: () => void exportCalendar(null).catch(toastError),
    },
  ],
} satisfies Feature;
