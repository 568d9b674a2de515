import { CalendarArrowDown } from 'lucide-react';
import { toastError } from '@/components';
import { load, type Feature } from '@/shell';
import { exportCalendar } from './calendar';
import { screenModule } from './opening';

export default {
  screens: { today: load(screenModule, 'TodayScreen') },
  actions: [
    {
      label: 'Export the deadlines as a calendar',
      keywords: 'ics outlook reminder today',
      icon: CalendarArrowDown,
      run: () => void exportCalendar(null).catch(toastError),
    },
  ],
} satisfies Feature;
