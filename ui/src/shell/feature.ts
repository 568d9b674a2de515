import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { DialogId, DialogProps, ScreenId, ScreenProps } from './navigation';

export interface PaletteEntry {
  label: string;
  /** Shown beside the label, and searched. */
  detail?: string;
  /** Further words that find it. */
  keywords?: string;
  /** The heading it stands under. "Actions", unless given. */
  group?: string;
  icon?: LucideIcon;
  run: () => void;
}

export interface SettingsSection {
  id: string;
  title: string;
  /** Sections stand in rising order. */
  order: number;
  component: ComponentType;
}

/** What a folder under `features/` adds to the app: the default export of its `index.ts`. */
export interface Feature {
  screens?: { [S in ScreenId]?: ComponentType<ScreenProps<S>> };
  dialogs?: { [D in DialogId]?: ComponentType<DialogProps<D>> };
  settings?: SettingsSection[];
  actions?: PaletteEntry[];
  /** A hook for palette entries that come from data. It runs only while the palette is open. */
  usePaletteEntries?: (search: string) => PaletteEntry[];
}
