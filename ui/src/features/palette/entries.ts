import { matches } from '@/components';
import { navigate, type PaletteEntry } from '@/shell';
import { features, settingsSections } from '@/shell/features';
import { SCREENS } from '@/shell/screens';

/** How many of a group stand in the palette, where the group comes from the user's data. */
const MOST_PER_GROUP = 6;

/** The entries that match a search, under their headings. The closest match comes first. */
export function useEntries(search: string): [string, PaletteEntry[]][] {
  const fixed: PaletteEntry[] = [
    ...SCREENS.map(({ id, title, icon }) => ({
      group: 'Screens',
      label: title,
      icon,
      run: () => navigate(id),
    })),
    ...features.flatMap((feature) => feature.actions ?? []),
    ...settingsSections.map(({ id, title }) => ({
      group: 'Settings',
      label: title,
      keywords: 'settings',
      icon: SCREENS.at(-1)?.icon,
      run: () => navigate('settings', { section: id }),
    })),
  ];
  // The features never change while the app runs, so their hooks are called in a fixed order.
  const fromData = features.flatMap((feature) => feature.usePaletteEntries?.(search) ?? []);

  const wanted = search.trim().toLowerCase();
  const leads = (entry: PaletteEntry) => Number(entry.label.toLowerCase().startsWith(wanted));
  const found = [...fixed, ...fromData]
    .filter(({ label, detail, keywords }) => matches([label, detail, keywords].join(' '), search))
    .sort((a, b) => leads(b) - leads(a));

  const groups = new Map<string, PaletteEntry[]>();
  for (const entry of found) {
    const heading = entry.group ?? 'Actions';
    const group = groups.get(heading) ?? [];
    if (fixed.includes(entry) || group.length < MOST_PER_GROUP) group.push(entry);
    groups.set(heading, group);
  }
  return [...groups];
}
