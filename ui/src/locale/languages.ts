import type { Language } from '@/ipc';

const NAMES: Record<Language, string> = {
  en: 'English',
  de: 'German',
  fr: 'French',
  es: 'Spanish',
  it: 'Italian',
  nl: 'Dutch',
  pt: 'Portuguese',
  ja: 'Japanese',
};

/** The languages that a customer's documents can be written in. */
export const LANGUAGES = Object.entries(NAMES).map(([value, label]) => ({
  value: value as Language,
  label,
}));

export const languageName = (language: Language): string => NAMES[language];
