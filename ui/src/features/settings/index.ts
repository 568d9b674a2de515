import { Moon, Sun, SunMoon } from 'lucide-react';
import { setPreference } from '@/ipc';
import { load, type Feature } from '@/shell';

export default {
  screens: { settings: load(() => import('./SettingsScreen'), 'SettingsScreen') },
  settings: [
    {
      id: 'appearance',
      title: 'Appearance',
      order: 80,
      component: load(() => import('./Appearance'), 'Appearance'),
    },
  ],
  actions: [
    { label: 'Use the light theme', icon: Sun, run: () => setPreference('theme', 'light') },
    { label: 'Use the dark theme', icon: Moon, run: () => setPreference('theme', 'dark') },
    { label: 'Use the system theme', icon: SunMoon, run: () => setPreference('theme', 'system') },
  ],
} satisfies Feature;
