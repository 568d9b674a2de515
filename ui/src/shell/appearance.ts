import { useLayoutEffect } from 'react';
import { environment, usePreference } from '@/ipc';
import { setLocale } from '@/locale';

export type Theme = 'system' | 'light' | 'dark';

export const useTheme = () => usePreference<Theme>('theme', 'system');

/** The locale chosen in Settings; `null` follows the system. */
export const useLocaleChoice = () => usePreference<string | null>('locale', null);

/** Applies the theme and the locale. */
export function useAppearance(): void {
  const [theme] = useTheme();
  const locale = useLocaleChoice()[0] ?? environment().locale;
  setLocale(locale);

  useLayoutEffect(() => {
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const apply = () => {
      const system = dark.matches ? 'dark' : 'light';
      document.documentElement.dataset.theme = theme === 'system' ? system : theme;
    };
    apply();
    dark.addEventListener('change', apply);
    return () => dark.removeEventListener('change', apply);
  }, [theme]);
}
