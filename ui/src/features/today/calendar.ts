import { toast } from '@/components';
import { call, fileName, pickSavePath } from '@/ipc';
import { formatCount } from '@/locale';

const CALENDAR = [{ name: 'Calendar', extensions: ['ics'] }];

/** Asks where to save the deadlines of everyone's customers, or of one owner's. */
export async function exportCalendar(owner: string | null): Promise<void> {
  const name = owner ? `Deadlines ${owner}.ics` : 'Deadlines.ics';
  const path = await pickSavePath('Export the deadlines', name, CALENDAR);
  if (!path) return;
  const count = await call('export_calendar', { owner, path });
  toast(`Saved ${formatCount(count, 'deadline')} to ${fileName(path)}.`);
}
